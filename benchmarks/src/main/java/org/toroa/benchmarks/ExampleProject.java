package org.toroa.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes examples/southern-ocean, all but its README. */
final class ExampleProject {
    private static final Ocean OCEAN = new Ocean(5, -55, -25, 150, 200);
    private static final List<String> SPECIES = List.of("DIW", "DIP", "TWD", "DSB", "PCW");
    private static final int FIRST_YEAR = 2021;
    private static final int LAST_YEAR = 2023;
    private static final int TRIPS_A_YEAR = 36;
    private static final int TRIPS_TO_AN_OBSERVER = 3;
    private static final int ALPHA_SOUTH_OF = -40;
    private static final String SETTINGS = """
            # Simulated data. No fleet, map or capture here is real.
            kind: sefra
            name: Southern Ocean (simulated)
            first_year: %s
            last_year: %s

            fishery_groups:
              - {name: Alpha south, flag: Alpha, south_of: %s}

            files:
              effort-*-bravo*.csv:
                columns: {date: fecha, vessel: buque, effort: anzuelos}
                unit: hooks
                date_order: day_first
              captures-bravo*.csv:
                columns: {date: fecha, code: especie}
                date_order: day_first
              effort-observed-charlie*.csv:
                species_columns: {%s}
            """;

    private ExampleProject() {}

    static void write(Path folder, Draws draws) throws IOException {
        List<Population> populations = new ArrayList<>();
        for (String species : SPECIES) {
            Population population = new Population(species, OCEAN, Grounds.within(OCEAN, 6, 12, draws), draws);
            population.writeMap(folder);
            populations.add(population);
        }
        Bycatch bycatch = new Bycatch(List.of("Alpha", "Alpha south", "Bravo", "Charlie", "Delta"), populations, draws);
        List<LonglineSet> sets = new ArrayList<>();
        List<Agencies.Watched> watched = new ArrayList<>();
        for (Fleet fleet : List.of(
                fleet("Alpha", -40, 160),
                fleet("Bravo", -36, 180),
                fleet("Charlie", -44, 178),
                fleet("Delta", -38, 188))) {
            for (int year = FIRST_YEAR; year <= LAST_YEAR; year++) {
                for (int trip = 0; trip < TRIPS_A_YEAR; trip++) {
                    for (LonglineSet set : fleet.trip(year, draws)) {
                        sets.add(set);
                        if (trip % TRIPS_TO_AN_OBSERVER == 0) {
                            int cell = OCEAN.cell(set.lat(), set.lon());
                            watched.add(new Agencies.Watched(
                                    set, bycatch.observe(group(set), set.month(), cell, set.hooks(), draws)));
                        }
                    }
                }
            }
        }

        List<String> codes =
                Stream.concat(SPECIES.stream(), Stream.of("ALZ", "PRX", "BLZ")).toList();
        Agencies agencies = new Agencies(folder, sets, watched);
        agencies.alpha();
        agencies.bravo();
        agencies.charlie(codes);
        agencies.delta();
        writeCodes(folder);
        String columns = codes.stream().map(code -> code + ": " + code).collect(Collectors.joining(", "));
        Files.writeString(
                folder.resolve("toroa.yaml"), SETTINGS.formatted(FIRST_YEAR, LAST_YEAR, ALPHA_SOUTH_OF, columns));
        SortedMap<String, List<LonglineSet>> byGroup =
                new TreeMap<>(sets.stream().collect(Collectors.groupingBy(ExampleProject::group)));
        new Truth(OCEAN, populations, bycatch, byGroup, LAST_YEAR - FIRST_YEAR + 1)
                .write(folder.resolve("truth"), draws);
    }

    private static Fleet fleet(String flag, double lat, double lon) {
        return new Fleet(flag, OCEAN, new Grounds(lat, lon, 2.5, 3, lon), 9, 10);
    }

    private static String group(LonglineSet set) {
        return set.flag().equals("Alpha") && set.lat() < 100 * ALPHA_SOUTH_OF ? "Alpha south" : set.flag();
    }

    /** No other birds live in this ocean, so a bird under a vague code is one of these. */
    private static void writeCodes(Path folder) throws IOException {
        try (Lines out = Lines.csv(folder.resolve("capture-codes.csv"), "code,name,resolution,species")) {
            for (List<String> row : SPECIES.stream()
                    .flatMap(species -> BuiltIn.codesAbove(species).stream())
                    .distinct()
                    .toList()) {
                out.row(
                        row.get(0),
                        row.get(1),
                        row.get(2),
                        SPECIES.stream().filter(row.get(3)::contains).collect(Collectors.joining(" ")));
            }
        }
    }
}
