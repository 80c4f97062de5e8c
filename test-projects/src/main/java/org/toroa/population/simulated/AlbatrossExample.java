package org.toroa.population.simulated;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.SortedMap;

/** Makes examples/black-browed-albatross, all but its README. */
public final class AlbatrossExample {
    /** The paper's final model, Ix. */
    public static final String MODEL = """
            # Simulated data. No count, rate, map or effort here is real: see README.md.
            kind: population
            name: Black-browed albatross (simulated)
            simulated: true
            first_year: 1950
            last_year: 2011
            season: {first_month: 10, months: 7}
            return_rates: {successful: 0.85, failed: 0.75}
            super_fleets:
              Pelagic: [Pelagic west, Pelagic east]
              Trawl: [Trawl shelf, Trawl plateau]
            model:
              covariates: [sst_incubation]
              same_catchability: {Japanese: Pelagic}
            """;

    /** The ten runs of Supplement 3, numbered as in its text, and some futures. */
    static final String RUNS = """
            covariate_sets: all
            variants:
              i null: {covariates: []}
              ii no illegal: {covariates: [], without: [Illegal]}
              iii no illegal Japan apart: {covariates: [], without: [Illegal], same_catchability: {}}
              iv twice illegal: {covariates: [], effort_times: {Illegal: 2}}
              v half illegal: {covariates: [], effort_times: {Illegal: 0.5}}
              vi no illegal rate: {covariates: [], without_rates: [Illegal]}
              vii larger multiplier: {covariates: [], multiplier: {Illegal: 0.00433}}
              viii Ix: {covariates: [sst_incubation]}
              ix Ix no illegal: {without: [Illegal]}
              x unobserved bycatch: {rates_times: {Japanese: 2, Pelagic: 2, Trawl: 8.66}}
            scenarios:
              no fishing: {effort_times: {Japanese: 0, Pelagic: 0, Demersal: 0, Illegal: 0, Trawl: 0}}
              illegal fishing returns: {effort_as_in: {Illegal: 2001}}
              colder sea: {climate_shift: {sst_incubation: -0.4}}
              warming sea: {climate_trend: {sst_incubation: 0.02}}
            """;

    private AlbatrossExample() {}

    /** By name. The example is colony 0, and the study of coverage has those from 1. */
    public static SortedMap<String, String> files(SimulatedColony colony) {
        SortedMap<String, String> files = colony.setting();
        files.putAll(colony.observations(0));
        files.put("toroa.yaml", MODEL + RUNS);
        return files;
    }

    static String truth(SimulatedColony colony) {
        Text truth = new Text("quantity,value");
        SimulatedColony.parameters().forEach(truth::row);
        Fishery.FLEETS.forEach(fleet -> truth.row("deaths[" + fleet + "]", colony.deaths(fleet)));
        return truth.toString();
    }

    public static void write(Path folder) throws IOException {
        SimulatedColony colony = new SimulatedColony();
        Files.createDirectories(folder.resolve("truth"));
        for (Map.Entry<String, String> file : files(colony).entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
        Files.writeString(folder.resolve("truth/truth.csv"), truth(colony));
    }
}
