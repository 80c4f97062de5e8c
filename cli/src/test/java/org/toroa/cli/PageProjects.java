package org.toroa.cli;

import java.util.Map;
import org.toroa.testing.Project;

/** The simulated projects of the browser's tests. */
final class PageProjects {
    static final String NAME = "<img src=x> & </title></main> simulated";
    static final String FLEET = "=</script><b>A</b>";

    /** With no fishing. Its map lacks the cell at 57.5°S, and has no birds in the one at 52.5°S. */
    static final Project START =
            new Project(Map.of()).with("toroa.yaml", """
                    kind: sefra
                    name: "%s"
                    first_year: 2020
                    last_year: 2021
                    sampler: {draws: 500}
                    agencies: {NORTH: ["%s"], SOUTH: [B]}
                    what_if:
                      dateline: {close: {cells: [{lat: -42.5, lon: -177.5}]}}
                    """.formatted(NAME, FLEET)).with("density.csv", """
                    species,lat,lon,value
                    DIW,-42.5,177.5,30
                    DIW,-42.5,-177.5,10
                    DIW,-47.5,177.5,60
                    DIW,-47.5,172.5,20
                    DIW,-52.5,162.5,0
                    """);

    static final Project NORTH = new Project(Map.of())
            .with(
                    "effort-observed.csv",
                    "fishery_group,year,month,lat,lon,effort\n%1$s,2020,1,-42.5,177.5,10\n%1$s,2021,7,-42.5,-177.5,5\n"
                            .formatted(FLEET))
            .with("effort-total.csv", """
                    fishery_group,year,month,lat,lon,effort,n_vessels
                    %1$s,2020,1,-42.5,177.5,100,4
                    %1$s,2021,7,-42.5,-177.5,90,4
                    """.formatted(FLEET))
            .with(
                    "captures.csv",
                    "fishery_group,code,n_captures,n_captures_alive,n_captures_dead\n" + FLEET + ",DIW,40,10,30\n");

    /** One vessel fished two of its cells, so a release withholds them. */
    static final Project SOUTH = new Project(Map.of())
            .with("effort-observed.csv", "fishery_group,year,month,lat,lon,effort\nB,2020,3,-47.5,177.5,10\n")
            .with("effort-total.csv", """
                    fishery_group,year,month,lat,lon,effort,n_vessels
                    B,2020,3,-47.5,177.5,80,5
                    B,2021,4,-47.5,172.5,30,1
                    B,2021,4,-52.5,162.5,20,5
                    B,2021,5,-57.5,152.5,10,1
                    """)
            .with("captures.csv", "fishery_group,code,n_captures,n_captures_alive,n_captures_dead\nB,DIW,25,5,20\n");

    static final int FLEETS = 50;

    private PageProjects() {}

    /** One of examples/, less any long search. Those of recapture are all long, so "ringing" stands in. */
    static Project example(String name) {
        if (name.equals("ringing")) {
            return new Project(
                    Map.of(
                            "toroa.yaml",
                                    "{kind: recapture, simulated: true, histories: birds.inp, models: {yearly: {phi: time}, steady: {}}}",
                            "birds.inp",
                                    "1111 30;\n1110 12;\n1101 9;\n1011 8;\n1100 15;\n1010 4;\n1000 22;\n0111 35;\n0110 14;\n0101 9;\n0100 20;\n0011 44;\n0010 25;\n"));
        }
        Project whole = Project.of(Project.ROOT.resolve("examples").resolve(name));
        return name.equals("black-browed-albatross")
                ? whole.replacing("toroa.yaml", "^(covariate_sets|variants|  [ivx]+ ).*\n", "")
                        .appending("toroa.yaml", "search: {starts: 1, profile: false}")
                : whole;
    }

    /** Ten times the example's fleets, all round the world on a 1° grid. Its chains are too short to converge. */
    static Project large() {
        StringBuilder map = new StringBuilder("species,lat,lon,value\n");
        String header = "fishery_group,year,month,lat,lon,effort\n";
        StringBuilder total = new StringBuilder(header);
        StringBuilder observed = new StringBuilder(header);
        StringBuilder captures = new StringBuilder("fishery_group,code,n_captures,n_captures_alive,n_captures_dead\n");
        for (int column = 0; column < 360; column++) {
            for (int row = 0; row < 30; row++) {
                String cell = (row - 54.5) + "," + (column + 0.5) + ",";
                String fishing = "Fleet " + (column * FLEETS / 360) + ",2020," + (row % 12 + 1) + "," + cell;
                map.append("DIW,").append(cell).append(1 + row).append('\n');
                total.append(fishing).append(1 + column % 7).append('\n');
                observed.append(row == 15 ? fishing + "1\n" : "");
            }
        }
        for (int fleet = 0; fleet < FLEETS; fleet++) {
            captures.append("Fleet ").append(fleet).append(",DIW,1,0,1\n");
        }
        return new Project(Map.of(
                "toroa.yaml",
                        "kind: sefra\nname: simulated\nfirst_year: 2020\nlast_year: 2020\ngrid_degrees: 1\nsampler: {draws: 40, warmup: 60}\n",
                "density.csv", map.toString(),
                "effort-total.csv", total.toString(),
                "effort-observed.csv", observed.toString(),
                "captures.csv", captures.toString()));
    }
}
