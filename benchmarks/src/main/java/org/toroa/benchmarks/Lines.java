package org.toroa.benchmarks;

import java.io.BufferedWriter;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** A text file being written, with the same line ends on every system. */
final class Lines implements AutoCloseable {
    private final BufferedWriter out;
    private final String separator;

    Lines(Path file, String separator, String header) throws IOException {
        Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
        out = Files.newBufferedWriter(file);
        this.separator = separator;
        out.write(header.replace(",", separator) + "\n");
    }

    static Lines csv(Path file, String header) throws IOException {
        return new Lines(file, ",", header);
    }

    void row(Object... cells) throws IOException {
        for (int i = 0; i < cells.length; i++) {
            out.write(i == 0 ? "" : separator);
            out.write(cells[i] instanceof Double number ? tenDigits(number) : cells[i].toString());
        }
        out.write('\n');
    }

    /** Double.toString differs between JDKs. */
    private static String tenDigits(double number) {
        return new BigDecimal(number)
                .round(new MathContext(10))
                .stripTrailingZeros()
                .toPlainString();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
