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
        header = "List every key of toroa.yaml, or every table of results.",
        footer = "%nExample:%n  toroa settings --schema > toroa.schema.json")
final class SettingsCommand implements Callable<Integer> {
    @Option(names = "--schema", description = "Print a JSON Schema, for an editor, in place of Markdown.")
    private boolean schema;

    @Option(names = "--tables", description = "List the tables of results and their columns, in place of the keys.")
    private boolean tables;

    @Override
    public Integer call() throws IOException {
        if (schema && tables) {
            throw ServerCommand.misuse("The tables have no schema.", "Give --tables or --schema, not both.");
        }
        String page =
                tables ? TablesReference.markdown() : schema ? SettingsSchema.json() : SettingsReference.markdown();
        Terminal.result(page.getBytes(StandardCharsets.UTF_8));
        return ExitStatus.DONE;
    }
}
