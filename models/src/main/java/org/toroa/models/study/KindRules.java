package org.toroa.models.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.toroa.models.finding.Findings;

/** What one kind of project has in its toroa.yaml, and which files it reads. */
public interface KindRules {
    Key SIMULATED = Key.of("simulated", Shape.FLAG, "Whether any data is simulated. Every result then says so.")
            .orElse(false);

    /** Its name in toroa.yaml. */
    default String kind() {
        return "";
    }

    /** Its own keys, besides those that all kinds have. */
    List<Key> keys();

    /** Takes settings that have the shape of the keys, and reports the faults that show without any table. */
    void check(Node settings, Findings findings);

    /** Its own tables. A file is of the first that holds it. */
    default List<Input> inputs() {
        return List.of();
    }

    default List<String> tables() {
        return inputs().stream().map(Input::table).toList();
    }

    /** The table that a file is, if it is one of this kind's own. */
    default Optional<String> tableOf(String file, Node settings) {
        return inputs().stream()
                .filter(input -> input.holds().test(file, settings))
                .map(Input::table)
                .findFirst();
    }

    default boolean isAgencys(String table) {
        return inputs().stream()
                .anyMatch(input -> input.table().equals(table) && input.sender() == Input.Sender.ANY_AGENCY);
    }

    /** Whether it also has a period and a grid, and reads effort and maps as SEFRA does. */
    default boolean takesFishing() {
        return false;
    }

    /** Whether it also reads observers' captures, and the biology of the birds that they name. */
    default boolean takesCaptures() {
        return false;
    }

    default Shape.Fields shape() {
        return new Shape.Fields(
                Stream.concat(Stream.of(SIMULATED), keys().stream()).toList());
    }
}
