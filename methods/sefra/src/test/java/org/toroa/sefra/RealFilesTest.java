package org.toroa.sefra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.toroa.testing.Assessed;
import org.toroa.testing.Csv;
import org.toroa.testing.Project;

/** Real maps and real effort, under their own names, through the four services. The observer data is made up. */
@EnabledIfEnvironmentVariable(named = "TOROA_PUBLIC_DATA", matches = ".+")
class RealFilesTest {
    @Test
    void yellowNosedAlbatrossesAgainstIccatsLonglines(@TempDir Path folder) throws Exception {
        Path data = Path.of(System.getenv("TOROA_PUBLIC_DATA"));
        new Project(Map.of())
                .with("toroa.yaml", """
                        kind: sefra
                        first_year: 2012
                        last_year: 2019
                        files:
                          "*.tif": {table: density, species: Atlantic yellow-nosed albatross, unit: per_cell}
                          "*Q1.tif": {months: [1, 2, 3]}
                          "*Q2.tif": {months: [4, 5, 6]}
                          "*Q3.tif": {months: [7, 8, 9]}
                          "*Q4.tif": {months: [10, 11, 12]}
                        """)
                .with("effort-observed.csv", "flag,year,month,lat,lon,effort\nICCAT,2015,5,-32.5,-47.5,50\n")
                .with("captures.csv", "flag,code,status,n_captures\nICCAT,DCR,dead,9\nICCAT,DCR,alive,3\n")
                .writeTo(folder);
        String effort = "ICCAT_longline_effort_data2021.csv";
        Files.copy(data.resolve("effort").resolve(effort), folder.resolve(effort));
        try (DirectoryStream<Path> maps = Files.newDirectoryStream(data.resolve("maps"), "*.tif")) {
            for (Path map : maps) {
                Files.copy(map, folder.resolve(map.getFileName()));
            }
        }
        Assessed run = Sefra.assess(folder);

        assertThat(Csv.read(data.resolve("maps/expected-overlap.csv")).rows())
                .hasSize(12)
                .allSatisfy(expected -> assertThat(run.table("overlap-total")
                                .where("month", expected.get("month"))
                                .sum("overlap"))
                        .isCloseTo(Csv.number(expected, "overlap"), withinPercentage(0.1)));
        Csv rows = run.table("inputs").where("file", effort);
        assertThat(rows.where("status", "read").value("rows")).isEqualTo(43_620);
        assertThat(rows.where("status", "used").value("rows")
                        + rows.where("reason", "outside the period").value("rows"))
                .isEqualTo(43_620);
    }
}
