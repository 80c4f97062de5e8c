package org.toroa.projection.output;

import java.util.List;
import java.util.function.Supplier;
import org.toroa.models.cube.Cube;
import org.toroa.models.method.OutputTables;
import org.toroa.models.method.Results;
import org.toroa.projection.report.Run;
import org.toroa.projection.risk.Projection;

/** @deprecated Toroa itself uses {@link ResultFiles}. */
@Deprecated
public final class Outputs {
    private Outputs() {}

    /** A {@code bulky} file is kept only while its revision is recent or pinned. */
    public record Output(String name, boolean bulky, Supplier<byte[]> content) {}

    public static List<Output> of(Run run, Projection projection, Cube cube) {
        Results results = new Results(new OutputTables());
        new Consequences(projection, run.sampling(), cube).addTo(results);
        return ResultFiles.all(run.edition(projection.assessment(), results)).stream()
                .map(file -> new Output(file.output().name(), file.output().bulky(), file.content()))
                .toList();
    }
}
