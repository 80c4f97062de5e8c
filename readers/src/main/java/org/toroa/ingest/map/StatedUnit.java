package org.toroa.ingest.map;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.toroa.models.finding.Words;

/**
 * A raster's unit, from toroa.yaml and the file's own metadata.
 *
 * @param factor turns a value into birds per cell or per km²
 */
// Apache SIS's parser of units refuses both "birds/km^2" and "birds per km2".
record StatedUnit(MapUnit unit, double factor) {
    private static final String LENGTH = "(km|kilomet(?:er|re)s?|m|met(?:er|re)s?)";
    private static final String PER = "(?:/|(?<![a-z])per) ?\\(?([1-9]\\d{0,6})? ?";
    private static final Pattern PER_AREA = Pattern.compile(PER + "(?:" + LENGTH + " ?(?:2|sq)|(?:sq\\.?|square) ?"
            + LENGTH + "(?![a-z])|(ha|hectares?)(?![a-z]))|(?<![a-z])(?:" + LENGTH + " ?-2|(ha) ?-1)");
    private static final Pattern PER_PIXEL = Pattern.compile("(?:/|per) ?(?:grid ?)?(?:cell|pixel)|(?:cell|pixel) ?-1");
    private static final Pattern COUNT =
            Pattern.compile("1|%|birds?|individuals?|counts?|numbers?|proportion|probability|fraction|percent");

    /** @param own the file's words for its unit, or nothing */
    static StatedUnit of(MapInput input, String own) {
        String text = own.strip()
                .toLowerCase(Locale.ROOT)
                .replace('²', '2')
                .replace('⁻', '-')
                .replace('−', '-')
                .replace('_', ' ')
                .replaceAll("[\\^*{}]", "");
        Optional<MapUnit> stated = input.options().unit();
        Optional<StatedUnit> found = parse(text);
        if (found.isPresent()) {
            if (stated.isPresent() && stated.get() != found.get().unit()) {
                throw input.fault(
                        "The file gives its unit as " + Words.quote(own) + ", but toroa.yaml says "
                                + stated.get().setting() + ".",
                        "Set " + found.get().unit().setting() + ", or correct the file.");
            }
            return found.get();
        }
        MapUnit unit = stated.orElse(MapUnit.PER_CELL);
        boolean count = COUNT.matcher(text).matches();
        if (!text.isEmpty() && (count ? unit == MapUnit.PER_KM2 : stated.isEmpty())) {
            input.warn(
                    "The file gives its unit as " + Words.quote(own) + ", and is read as " + unit.setting() + ".",
                    "Check that, and set unit: per_cell or unit: per_km2 for it under files: in toroa.yaml.");
        }
        return new StatedUnit(unit, 1);
    }

    private static Optional<StatedUnit> parse(String text) {
        Matcher area = PER_AREA.matcher(text);
        if (!area.find()) {
            return PER_PIXEL.matcher(text).find() ? Optional.of(new StatedUnit(MapUnit.PER_CELL, 1)) : Optional.empty();
        }
        String name = IntStream.rangeClosed(2, area.groupCount())
                .mapToObj(area::group)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
        double inKm2 = name.startsWith("k") ? 1 : name.startsWith("h") ? 100 : 1e6;
        double many = area.group(1) == null ? 1 : Double.parseDouble(area.group(1));
        return Optional.of(new StatedUnit(MapUnit.PER_KM2, inKm2 / many));
    }
}
