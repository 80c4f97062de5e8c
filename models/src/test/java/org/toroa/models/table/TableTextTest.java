package org.toroa.models.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableTextTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0",
        "1, 1",
        "100, 100",
        "0.99996, 1",
        "-0.012345678, -0.01235",
        "1234567.8, 1234568",
        "9.99951, 10",
        "1.5e-30, 1.5E-30",
        "1e20, 1E+20",
        "NaN, NA",
        "Infinity, NA"
    })
    void fourSignificantDigits(double value, String text) {
        assertThat(Decimals.significant(value, 4)).isEqualTo(text);
    }

    @Property(seed = "1")
    void roundingIsWithinHalfAUnitOfTheLastDigit(
            @ForAll @LongRange(min = -999_999_999_999_999L, max = 999_999_999_999_999L) long digits,
            @ForAll @IntRange(min = -45, max = 10) int exponent) {
        double value = Double.parseDouble(digits + "e" + exponent);
        assertThat(Double.parseDouble(Decimals.significant(value, 8)))
                .isCloseTo(value, within(Math.abs(value) * 5.0001e-8));
        assertThat(Double.parseDouble(Decimals.exact(value))).isEqualTo(value);
    }

    @Test
    void textStaysTextInASpreadsheet() {
        CsvTable table = new CsvTable("name", "value");
        table.row("=1+1", -2.5);
        table.row("@a,\"b\"", new BigDecimal("-1.50"));
        assertThat(new String(table.toBytes(), StandardCharsets.UTF_8))
                .isEqualTo("name,value\n'=1+1,-2.5\n\"'@a,\"\"b\"\"\",-1.5\n");
        assertThat(CsvTable.unguard("'=1+1")).isEqualTo("=1+1");
        assertThat(CsvTable.unguard("'s-Gravenhage")).isEqualTo("'s-Gravenhage");
    }

    @Test
    void aSmallFigureIsNeverShownAsZero() {
        assertThat(Figures.ratio(0.0004, 0.00002, 0.014)).isEqualTo("0.0004 (0.00002 to 0.014)");
        assertThat(Figures.birds(3.667, 0.083, 1234.5)).isEqualTo("3.7 (0.083 to 1,235)");
    }
}
