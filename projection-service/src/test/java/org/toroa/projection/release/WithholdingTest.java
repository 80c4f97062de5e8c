package org.toroa.projection.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.toroa.projection.release.Withholding.Status.SHOWN;
import static org.toroa.projection.release.Withholding.Status.WITHHELD;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.toroa.models.cube.Cube;
import org.toroa.models.finding.Place;
import org.toroa.models.fishing.Coverage;
import org.toroa.models.fishing.Effort;
import org.toroa.models.fishing.EffortUnit;
import org.toroa.models.fishing.Stratum;
import org.toroa.models.grid.Grid;

class WithholdingTest {
    private static Effort fished(String group, int month, int cell, long microhooks, int stated, String... vessels) {
        return new Effort(
                Place.PROJECT,
                Coverage.TOTAL,
                new Stratum(group, 2020, month, cell),
                EffortUnit.HOOKS,
                microhooks,
                List.of(vessels),
                stated);
    }

    private static List<Withholding.Status> statuses(boolean consent, Effort... rows) {
        Cube cube = new Cube(Grid.DEFAULT, Effort.sum(List.of(rows)), List.of(), List.of());
        return List.copyOf(new Withholding(cube, group -> consent).cells().values());
    }

    @Test
    void onlyVesselsThatAreKnownToDifferAndThatFishedCount() {
        assertThat(statuses(
                        true,
                        fished("A", 1, 1, 5, 0, "x", "y"),
                        fished("A", 2, 1, 5, 0, "z"),
                        fished("A", 1, 2, 5, 3),
                        fished("A", 1, 3, 5, 2),
                        fished("A", 2, 3, 5, 2),
                        fished("A", 1, 4, 5, 0, "x", "y"),
                        fished("A", 2, 4, 5, 0, "x"),
                        fished("A", 3, 4, 0, 0, "z"),
                        fished("A", 1, 5, 5, 0, "x", "y"),
                        fished("B", 1, 5, 5, 0, "z")))
                .containsExactly(SHOWN, SHOWN, WITHHELD, WITHHELD, WITHHELD);
    }

    @Test
    void spellingsOfOneNameAreOneVesselAndUnknownIsNone() {
        assertThat(statuses(
                        true,
                        fished("A", 1, 1, 5, 0, "Kōtuku Nui", "KOTUKU-NUI", "Tui"),
                        fished("A", 1, 2, 5, 0, "007", "7", "Tui", "Unknown", "?")))
                .containsExactly(WITHHELD, WITHHELD);
    }

    @Test
    void anUnknownNumberNeedsConsent() {
        Effort[] rows = {
            fished("A", 1, 0, 5, 2),
            fished("A", 1, 1, 5, 0),
            fished("A", 1, 2, 5, 0),
            fished("A", 2, 2, 5, 0, "x"),
            fished("A", 1, 3, 5, 4),
            fished("A", 2, 3, 5, 0)
        };
        assertThat(statuses(false, rows)).containsExactly(WITHHELD, WITHHELD, WITHHELD, SHOWN);
        assertThat(statuses(true, rows)).containsExactly(WITHHELD, SHOWN, WITHHELD, SHOWN);
    }

    @Test
    void aLoneWithheldCellTakesTheSmallestOtherWithIt() {
        assertThat(statuses(false, fished("A", 1, 1, 9, 3), fished("A", 1, 2, 7, 3), fished("A", 1, 3, 8, 1)))
                .containsExactly(SHOWN, WITHHELD, WITHHELD);
    }
}
