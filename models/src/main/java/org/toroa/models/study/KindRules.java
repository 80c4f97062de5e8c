package org.toroa.models.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.toroa.models.finding.Findings;

/** What one kind of project has in its toroa.yaml, and which files it reads. */
public interface KindRules {
    Key SIMULATED = Key.of("simulated", Shape.FLAG, "Whether any data is simulated. Every result then says so.")
            .orElse(false);

    /** Its own keys, besides those that all kinds have. */
    List<Key> keys();

    /** Takes settings that have the shape of the keys, and reports the faults that show without any table. */
    void check(Node settings, Findings findings);

    /** The names of its own tables. */
    default List<String> tables() {
        return List.of();
    }

    /** The table that a file is, if it is one of this kind's own. */
    Optional<String> tableOf(String file, Node settings);

    /** Whether an agency may send this table. Otherwise only the administrator may, and every member sees its findings. */
    default boolean isAgencys(String table) {
        return false;
    }

    /** Whether it also has a period and a grid, and reads effort and maps as SEFRA does. */
    default boolean takesFishing() {
        return false;
    }

    default Shape.Fields shape() {
        return new Shape.Fields(
                Stream.concat(Stream.of(SIMULATED), keys().stream()).toList());
    }
}
