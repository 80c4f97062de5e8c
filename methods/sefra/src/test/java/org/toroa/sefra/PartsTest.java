package org.toroa.sefra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toroa.models.method.Part;
import org.toroa.models.method.Steps;
import org.toroa.models.method.Work;
import org.toroa.models.sefra.Draws;
import org.toroa.models.sefra.SefraMethod;
import org.toroa.platform.stage.Shelf;
import org.toroa.platform.stage.StoredSteps;
import org.toroa.testing.Project;
import org.toroa.testing.Stages;

/** A step refuses what it cannot be sure of reading rightly. */
class PartsTest {
    private static final Map<String, byte[]> FITTED = new HashMap<>();

    @BeforeAll
    static void fit() throws IOException, InterruptedException {
        FITTED.putAll(StoredSteps.prepare(Stages.read(Project.gridded()), new TreeMap<>())
                .working());
        FITTED.putAll(StoredSteps.fit(open(FITTED)).working());
        assertThat(Steps.project(open(FITTED)).risks()).hasSize(1);
    }

    private static Work open(Map<String, byte[]> products) {
        return StoredSteps.open(new Shelf(products.keySet(), products::get));
    }

    @ParameterizedTest
    @CsvSource({"overlap, assessment", "overlap, cube", "fit, draws", "fit, sampling"})
    void aMissingPartIsAnError(String step, String part) {
        Map<String, byte[]> products = new HashMap<>(FITTED);
        products.remove(step + "/" + part);
        assertThatThrownBy(() -> Steps.project(open(products))).hasMessage("the part " + part + " is missing");
    }

    @ParameterizedTest
    @CsvSource({"overlap, tracks", "fit, trend", "fit/variant-0, trend", "fit, draws@2"})
    void aPartThatIsUnknownOrOfALaterVersionIsAnError(String step, String part) {
        Map<String, byte[]> products = new HashMap<>(FITTED);
        products.put(step + "/" + part, FITTED.get("fit/draws"));
        assertThatThrownBy(() -> open(products))
                .hasMessageContaining("the part " + part + ", which this one cannot read");
    }

    @Test
    void aPartIsStoredAndFoundOnlyUnderItsOwnVersion() throws InterruptedException {
        Part<Draws> later = new Part<>("draws", 2, Draws.class);
        Work work = open(FITTED);
        assertThatThrownBy(() -> work.get(later)).hasMessage("the part draws is missing");

        work.keep(later, work.get(SefraMethod.DRAWS));
        assertThat(StoredSteps.fit(work).working()).containsKey("fit/draws@2");
    }
}
