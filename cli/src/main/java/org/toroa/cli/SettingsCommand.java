package org.toroa.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Callable;
import org.toroa.ingest.settings.SettingsReference;
import org.toroa.ingest.settings.SettingsSchema;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "settings",
        header = "List every key of toroa.yaml.",
        footer = "%nExample:%n  toroa settings --schema > toroa.schema.json")
final class SettingsCommand implements Callable<Integer> {
    @Option(names = "--schema", description = "Print a JSON Schema, for an editor, in place of Markdown.")
    private boolean schema;

    @Override
    public Integer call() throws IOException {
        Terminal.result(
                (schema ? SettingsSchema.json() : SettingsReference.markdown()).getBytes(StandardCharsets.UTF_8));
        return ExitStatus.DONE;
    }
}
