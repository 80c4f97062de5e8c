package org.toroa.platform.stage;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apiguardian.api.API;
import org.toroa.models.method.OutputTables;
import org.toroa.models.table.Audience;
import org.toroa.models.table.Output;

/**
 * What one step has made, by the names that an outcome gives it.
 *
 * @param working kept while its revision is recent or pinned
 * @param lasting kept for ever
 * @param audiences by the name of each file of the result
 */
@API(status = API.Status.INTERNAL)
public record Made(
        SortedMap<String, byte[]> working, SortedMap<String, byte[]> lasting, SortedMap<String, Audience> audiences) {
    static final String FILES = "files/";

    /** The files' contents are made here, side by side. */
    public static Made of(Stage stage, List<OutputTables.Made> files) {
        Made made = new Made(new TreeMap<>(), new TreeMap<>(), new TreeMap<>());
        List<byte[]> contents =
                files.parallelStream().map(file -> file.content().get()).toList();
        for (int i = 0; i < files.size(); i++) {
            Output output = files.get(i).output();
            (output.bulky() ? made.working : made.lasting).put(stage.product(FILES + output.name()), contents.get(i));
            made.audiences.put(output.name(), output.audience());
        }
        return made;
    }

    static Optional<String> fileOf(String product) {
        int at = product.indexOf("/" + FILES);
        return at < 0 ? Optional.empty() : Optional.of(product.substring(at + 1 + FILES.length()));
    }
}
