package org.toroa.ingest.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A table as people and spreadsheets save it. */
class SavedFormsTest {
    private static final String CLEAN = """
            fishery_group,year,month,lat,lon,effort
            Réunion,2020,1,-32.5,57.5,1.234
            Réunion,2020,2,-32.5,57.5,1200
            """;

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false", "windows-1252, false"})
    void anyCommonEncoding(String charset, boolean marked) {
        byte[] bytes = ((marked ? "\uFEFF" : "") + CLEAN).getBytes(Charset.forName(charset));
        assertThat(Checked.of(Checked.source("effort-total.csv", bytes)).canonical())
                .isEqualTo(CLEAN);
    }

    @SuppressWarnings("StringConcatToTextBlock") // Line ends and spaces are what is under test.
    @ParameterizedTest
    @ValueSource(
            strings = {
                "sep=;\r\nfishery_group;year;month;lat;lon;effort\r\nRéunion;2020;1;-32,5;57,5;1,234\r\n"
                        + "Réunion;2020;2;-32,5;57,5;1200",
                "Fishery Group\tYear\tMonth\tLatitude\tLongitude\tEffort\rRéunion\t2020\t01\t\u221232.5\t57.5\t1.234\r"
                        + "Re\u0301union\t2020.0\t2\t-32.5\t57.5\t1.2e3\r",
                "Effort by year,,,,,\n\nfishery_group,year,month,lat,lon,effort,,\n,,,,,\n"
                        + " Réunion , 2020 ,1,-32.5,57.5,1.234\u00a0,,\nfishery_group,year,month,lat,lon,effort,,\n"
                        + "Réunion,2020,2,-32.5,57.5,1200\n\n",
                "\"\",\"fishery_group\",\"year\",\"month\",\"lat\",\"lon\",\"effort\"\n"
                        + "\"1\",\"Réunion\",2020,1,-32.5,57.5,1.234\n\"2\", \"Réunion\",2020,2,-32.5,57.5,1200\n"
            })
    void anyCommonLayout(String saved) {
        Checked reading = Checked.of("Effort_Total.CSV", saved);
        assertThat(reading.canonical()).isEqualTo(CLEAN);
        assertThat(reading.warnings()).isEmpty();
    }

    @Test
    void anEncodingThatCannotBeToldNeedsItsSetting() {
        String japanese = CLEAN.replace("Réunion", "日本丸");
        byte[] bytes = japanese.getBytes(Charset.forName("windows-31j"));
        assertThat(Checked.of(Checked.source("effort-total.csv", bytes))
                        .errors()
                        .get(0))
                .contains("encoding (cp932");
        assertThat(Checked.of(Checked.source("effort-total.csv", bytes), "encoding=cp932")
                        .canonical())
                .isEqualTo(japanese);
    }

    @Test
    void anEmptyArchiveOrAnEndlessRowIsRefused() {
        assertThat(Checked.of("captures.csv", "PK\u0003\u0004").errors().get(0))
                .contains("holds nothing that can be read");
        assertThat(Checked.of("effort-total.csv", CLEAN + "x".repeat(3 << 20)).errors())
                .singleElement()
                .asString()
                .contains("row 4", "longer than 1,048,576 bytes");
    }

    @Property(seed = "1", tries = 2000)
    void aDamagedFileGivesRecordsOrFindingsAndNeverAnException(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(CLEAN);
        String damage = ",;\t\"\n\r.-e09 \u0000é";
        for (int edit = 0; edit <= random.nextInt(4); edit++) {
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(3), String.valueOf(damage.charAt(random.nextInt(damage.length()))));
        }
        Checked reading = Checked.of("effort-total.csv", text.toString());
        assertThat(reading.errors().size() + reading.parts().get(0).effort().size())
                .isPositive();
    }
}
