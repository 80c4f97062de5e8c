package org.toroa.ingest.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.SortedMap;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@EnabledIfEnvironmentVariable(named = "TOROA_PUBLIC_DATA", matches = ".+")
class PublicMapsTest {
    /** The totals and the largest cells are as GDAL 3.6 reads them. */
    @ParameterizedTest
    @CsvSource({
        "1, 34345.1909, -37.5, -7.5",
        "2, 34461.4512, -22.5, 12.5",
        "3, 32679.9118, -22.5, 12.5",
        "4, 29668.1842, -37.5, -7.5"
    })
    void realMapsReadAsGdalReadsThem(int quarter, double total, double lat, double lon) throws IOException {
        String name = "Atlantic Yellow-nosed Albatross_Gough_Q" + quarter + ".tif";
        Maps maps = new Maps();
        maps.files.put(name, Files.readAllBytes(Path.of(System.getenv("TOROA_PUBLIC_DATA"), "maps", name)));
        SortedMap<Integer, Double> birds = maps.only(name);
        assertThat(birds).hasSize(72 * 18);
        assertThat(Maps.total(birds)).isCloseTo(total, within(1e-4));
        assertThat(birds.get(Maps.GRID.cell(lat, lon))).isEqualTo(Collections.max(birds.values()));
        assertThat(maps.warnings()).isEmpty();
    }
}
