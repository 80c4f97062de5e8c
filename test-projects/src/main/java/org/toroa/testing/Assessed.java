package org.toroa.testing;

import java.nio.file.Path;
import java.util.List;
import org.toroa.proto.projection.v1.Result;

/** A finished run. */
public record Assessed(Result result, Path out) {
    public Csv table(String name) {
        return Csv.read(out.resolve(name + ".csv"));
    }

    public Csv risk(String species, String quantity) {
        return table("risk").where("species", species).where("quantity", quantity);
    }

    public List<String> warnings() {
        return result.getWarnings().getFindingsList().stream()
                .map(warning -> warning.getFile() + " " + warning.getRow() + ": " + warning.getCause())
                .toList();
    }
}
