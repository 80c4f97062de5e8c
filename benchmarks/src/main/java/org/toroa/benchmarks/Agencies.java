package org.toroa.benchmarks;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes the example's records, each simulated agency in a form of its own. */
record Agencies(Path folder, List<LonglineSet> sets, List<Watched> watched) {
    /** A set that an observer watched. */
    record Watched(LonglineSet set, List<Bycatch.Bird> birds) {
        long count(String code) {
            return birds.stream().filter(bird -> bird.code().equals(code)).count();
        }
    }

    private static final DateTimeFormatter DAY_FIRST = DateTimeFormatter.ofPattern("dd/MM/uuuu", Locale.ROOT);

    /** Toroa's own columns, and a row for each code in a set. */
    void alpha() throws IOException {
        effort("Alpha", ".csv", ",", LonglineSet.HEADER, LonglineSet::plain);
        String header = "flag,date,lat,lon,code,n_captures,n_captures_alive,n_captures_dead";
        try (Lines out = Lines.csv(folder.resolve("captures-alpha.csv"), header)) {
            for (Watched haul : watchedOf("Alpha")) {
                LonglineSet set = haul.set();
                for (String code :
                        haul.birds().stream().map(Bycatch.Bird::code).distinct().toList()) {
                    long alive = haul.birds().stream()
                            .filter(new Bycatch.Bird(code, true)::equals)
                            .count();
                    out.row(
                            set.flag(),
                            set.date(),
                            set.lat() / 100.0,
                            set.signedLon() / 100.0,
                            code,
                            haul.count(code),
                            alive,
                            haul.count(code) - alive);
                }
            }
        }
    }

    /** Semicolons, decimal commas, day-first dates, Spanish headings, and one row a bird. */
    void bravo() throws IOException {
        effort(
                "Bravo",
                ".csv",
                ";",
                "flag,fecha,lat,lon,buque,anzuelos",
                set -> bravoPlace(set) + ";" + set.vessel() + ";" + set.hooks());
        try (Lines out =
                new Lines(folder.resolve("captures-bravo.csv"), ";", "flag,fecha,lat,lon,especie,status,n_captures")) {
            for (Watched haul : watchedOf("Bravo")) {
                for (Bycatch.Bird bird : haul.birds()) {
                    out.row(bravoPlace(haul.set()), bird.code(), bird.alive() ? "alive" : "dead", 1);
                }
            }
        }
    }

    private static String bravoPlace(LonglineSet set) {
        String position = LonglineSet.degrees(set.lat()) + ";" + LonglineSet.degrees(set.signedLon());
        return set.flag() + ";" + DAY_FIRST.format(set.date()) + ";" + position.replace('.', ',');
    }

    /** Degrees and minutes, and an observers' sheet with a column for each code and no life status. */
    void charlie(List<String> codes) throws IOException {
        total("Charlie", ".csv", ",", LonglineSet.HEADER, Agencies::withMinutes);
        String header = LonglineSet.HEADER + "," + String.join(",", codes);
        try (Lines out = Lines.csv(folder.resolve("effort-observed-charlie.csv"), header)) {
            for (Watched haul : watchedOf("Charlie")) {
                out.row(
                        withMinutes(haul.set()),
                        codes.stream()
                                .map(code -> haul.count(code) == 0 ? "" : "" + haul.count(code))
                                .collect(Collectors.joining(",")));
            }
        }
    }

    private static String withMinutes(LonglineSet set) {
        return String.join(
                ",",
                set.flag(),
                set.vessel(),
                set.date().toString(),
                minutes(set.lat(), "N", "S"),
                minutes(set.signedLon(), "E", "W"),
                "" + set.hooks());
    }

    private static String minutes(int hundredths, String positive, String negative) {
        int size = Math.abs(hundredths);
        return size / 100 + "°" + BigDecimal.valueOf(size % 100 * 6L, 1) + "'" + (hundredths < 0 ? negative : positive);
    }

    /** Tabs, thousands of hooks, longitudes from 0 to 360, and captures by year alone. */
    void delta() throws IOException {
        effort(
                "Delta",
                ".tsv",
                "\t",
                "flag,year,month,latitude,longitude,effort",
                set -> String.join(
                        "\t",
                        set.flag(),
                        "" + set.date().getYear(),
                        "" + set.month(),
                        LonglineSet.degrees(set.lat()),
                        LonglineSet.degrees(set.lon()),
                        BigDecimal.valueOf(set.hooks(), 3).toPlainString()));
        SortedMap<String, Integer> counts = new TreeMap<>();
        for (Watched haul : watchedOf("Delta")) {
            for (Bycatch.Bird bird : haul.birds()) {
                counts.merge(
                        haul.set().date().getYear() + "\t" + bird.code() + "\t" + (bird.alive() ? "alive" : "dead"),
                        1,
                        Integer::sum);
            }
        }
        try (Lines out = new Lines(folder.resolve("captures-delta.tsv"), "\t", "flag,year,code,status,n_captures")) {
            for (Map.Entry<String, Integer> count : counts.entrySet()) {
                out.row("Delta", count.getKey(), count.getValue());
            }
        }
    }

    private void effort(
            String flag, String extension, String separator, String header, Function<LonglineSet, String> form)
            throws IOException {
        total(flag, extension, separator, header, form);
        try (Lines out = new Lines(file("effort-observed-", flag, extension), separator, header)) {
            for (Watched haul : watchedOf(flag)) {
                out.row(form.apply(haul.set()));
            }
        }
    }

    private void total(
            String flag, String extension, String separator, String header, Function<LonglineSet, String> form)
            throws IOException {
        try (Lines out = new Lines(file("effort-total-", flag, extension), separator, header)) {
            for (LonglineSet set : sets) {
                if (set.flag().equals(flag)) {
                    out.row(form.apply(set));
                }
            }
        }
    }

    private Path file(String table, String flag, String extension) {
        return folder.resolve(table + flag.toLowerCase(Locale.ROOT) + extension);
    }

    private List<Watched> watchedOf(String flag) {
        return watched.stream().filter(haul -> haul.set().flag().equals(flag)).toList();
    }
}
