package org.toroa.ingest.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toroa.models.fishing.Effort;
import org.toroa.models.project.Account;

/** Simulated rows in each commission's layout. */
class LayoutsTest {
    private static final String IOTC = "Fleet,Gear,Year,MonthStart,MonthEnd,Grid,Effort,EffortUnits\n";
    private static final String ICCAT =
            "YearC,TimePeriodID,SquareTypeCode,QuadID,Lat,Lon,Eff1,Eff1Type,Eff2,Eff2Type,DSetTypeID,CatchUnit,FlagCode\n";

    /** A slash stands for a line break. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            YY,MM,flag_id,lat_short,lon_short,HHOOKS/2020,3,NZ,35S,180W,25 | NZ,2020,3,-32.5,-177.5,2.5
            YY,MM,LAT5,LON5,HHOOKS/2020,3,00N,175E,25 | WCPFC,2020,3,2.5,177.5,2.5
            Year,Month,Flag,LatC5,LonC5,Hooks/2020,3,JPN,-37.50,-147.50,2500 | JPN,2020,3,-37.5,-147.5,2.5
            YEAR,MONTH,COUNTRY CODE,LATITUDE,LONGITUDE,NUMBER OF HOOKS/2020,3,JP,-35,-180,2500 | JP,2020,3,-37.5,-177.5,2.5
            Fleet,Year,MonthStart,MonthEnd,Grid,Effort,EffortUnits/AUS  ,2020,3,3,5235140,2500,HOOKS | AUS,2020,3,-37.5,142.5,2.5
            Year,TimePeriodID,Lat,Lon,QuadID,Eff1Type,Effort/2020,3,0,35,3,NO.HOOKS,2500 | ICCAT,2020,3,-2.5,-37.5,2.5
            Year,TimePeriodID,Lat,Lon,QuadID,Eff1Type,Effort/2020,3,34,4,4,NO.HOOKS,2500 | ICCAT,2020,3,32.5,-2.5,2.5
            fishing_fleet,time_start,time_end,geographic_identifier,measurement_unit,measurement_value/AUS,2020-03-01,2020-03-31,6330010,HOOKS,2500 | AUS,2020,3,-32.5,-12.5,2.5
            """)
    void eachLayoutIsKnownByItsHeader(String file, String row) {
        assertThat(Checked.of("download.csv", file.replace('/', '\n')).rows()).containsExactly(row);
    }

    @Test
    void quartersAndLargerSquaresAreSpreadEvenly() {
        assertThat(Checked.of("x.csv", ICCAT + "2020,14,5x10,2,30,0,9,D.FISH,600,NO.HOOKS,.w,kg,ZAF\n")
                        .rows())
                .containsExactly(
                        "ZAF,2020,4,-32.5,2.5,0.1",
                        "ZAF,2020,4,-32.5,7.5,0.1",
                        "ZAF,2020,5,-32.5,2.5,0.1",
                        "ZAF,2020,5,-32.5,7.5,0.1",
                        "ZAF,2020,6,-32.5,2.5,0.1",
                        "ZAF,2020,6,-32.5,7.5,0.1");
        assertThat(Checked.of("x.csv", "yy,qtr,lat5,lon5,hhooks\n2020,4,35S,175E,750\n", "grid_degrees=1")
                        .rows())
                .hasSize(75)
                .contains("WCPFC,2020,10,-34.5,175.5,1", "WCPFC,2020,12,-30.5,179.5,1");
    }

    @Property(seed = "1", tries = 100)
    void spreadingConservesEveryMillionthOfAHook(
            @ForAll @LongRange(max = 999_999_999_999L) long hooks,
            @ForAll @IntRange(min = 1, max = 6) int size,
            @ForAll @IntRange(min = 1, max = 12) int lastMonth,
            @ForAll @IntRange(max = 3) int grid) {
        List<Effort> effort = Checked.of(
                        "x.csv",
                        IOTC + "A,LL,2020,1," + lastMonth + "," + size + "231047," + hooks + ",HOOKS\n",
                        "grid_degrees=" + List.of(1, 2, 5, 30).get(grid))
                .effort();
        assertThat(effort.stream().mapToLong(Effort::microhooks).sum()).isEqualTo(hooks * 1_000_000);
        assertThat(effort).allMatch(row -> row.microhooks() >= 0);
    }

    @Test
    void whatIsNotHooksIsSetAsideAndCounted() {
        Checked iotc = Checked.of("x.csv", IOTC + """
                A,LL,2020,1,1,6235140,1000,HOOKS
                A,LL,2020,1,1,6235140,7,FDAYS
                A,LL,2020,2,2,6235140,7,FDAYS
                A,LL,2020,1,1,F57,1000,HOOKS
                A,LL,2020,1,1,6235140,,HOOKS
                A,HAND,2020,1,1,6235140,20,HOOKS
                """, "gear=LL");
        assertThat(iotc.rows()).containsExactly("A,2020,1,-37.5,142.5,1");
        Account account = iotc.parts().get(0).accounts().get(0);
        assertThat(account.rowsRead()).isEqualTo(6);
        assertThat(account.rowsKept()).isEqualTo(1);
        assertThat(iotc.warnings())
                .hasSize(4)
                .contains("x.csv, rows 3-4: 2 rows set aside: effort in \"FDAYS\", which is not hooks.");
    }

    @Test
    void iccatsRowsInWeightAndInNumberCountOnce() {
        String row = "2020,1,5x5,3,30,45,4000,NO.HOOKS,NA,NA,";
        assertThat(Checked.of("x.csv", ICCAT + row + "nw,kg,URY\n" + row + "nw,nr,URY\n" + row + "n.,nr,URY\n")
                        .rows())
                .containsExactly("URY,2020,1,-32.5,-47.5,8");
    }

    @Test
    void squaresOfNoStatedSizeAreRefusedWhereTheSizeMatters() {
        String file = "Year,TimePeriodID,Lat,Lon,QuadID,Eff1Type,Effort\n2020,3,30,35,3,NO.HOOKS,2500\n";
        assertThat(Checked.of("x.csv", file, "grid_degrees=1").errors().get(0)).contains("cell_degrees");
        assertThat(Checked.of("x.csv", file, "grid_degrees=1", "cell_degrees=5").rows())
                .hasSize(25);
    }
}
