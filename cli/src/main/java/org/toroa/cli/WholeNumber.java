package org.toroa.cli;

import org.toroa.models.finding.Words;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the numbers of options. The calls take a revision or version of 0 as "none", so a user may not give it. */
final class WholeNumber {
    private WholeNumber() {}

    static final class FromZero implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            return from(0, text);
        }
    }

    static final class FromOne implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            return from(1, text);
        }
    }

    static long from(long least, String text) {
        if (!text.matches("\\d{1,18}") || Long.parseLong(text) < least) {
            throw new TypeConversionException(Words.quote(text) + " is not a whole number of " + least + " or more.");
        }
        return Long.parseLong(text);
    }
}
