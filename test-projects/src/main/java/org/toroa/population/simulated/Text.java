package org.toroa.population.simulated;

import java.math.BigDecimal;
import java.math.MathContext;

/** A CSV file in memory, the same on every JDK. Numbers keep five digits. */
final class Text {
    private final StringBuilder text = new StringBuilder();

    Text(String header) {
        text.append(header).append('\n');
    }

    void row(Object... cells) {
        for (int i = 0; i < cells.length; i++) {
            text.append(
                    cells[i] instanceof Double number
                            ? new BigDecimal(number)
                                    .round(new MathContext(5))
                                    .stripTrailingZeros()
                                    .toPlainString()
                            : cells[i].toString());
            text.append(i + 1 < cells.length ? ',' : '\n');
        }
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
