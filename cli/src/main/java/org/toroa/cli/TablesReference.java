package org.toroa.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.toroa.models.method.Method;
import org.toroa.models.table.Output;
import org.toroa.projection.output.ResultFiles;
import org.toroa.projection.release.Release;

/** docs/tables.md, made from the declared tables. */
final class TablesReference {
    private static final String OPENING = """
            # Tables of results

            This page lists every file that Toroa writes, with its columns in order. `toroa settings --tables` prints it.
            [Results](results.md) says where the files go, and how to read them.

            - `lower` and `upper` are the ends of a 95% interval.
            - A figure that does not exist, or could not be worked out, is blank or `NA`.
            - A column in brackets is there only in the projects that need it.
            - A word in capitals stands for several columns, one for each such thing.
            - `toroa run` writes every table whole. On a server the administrator sees them whole too, and each entry says what
              [the other members see](confidentiality.md#who-sees-what).
            """;

    private final StringBuilder page = new StringBuilder(OPENING);
    /** So that a table of several kinds is described once. */
    private final Set<Output> listed = new HashSet<>();

    private TablesReference() {}

    static String markdown() {
        TablesReference reference = new TablesReference();
        reference.add("Every kind", ResultFiles.OF_EVERY_KIND);
        Method.all().forEach(method -> reference.add(method.kind(), method.outputs()));
        reference.add("A released revision", Release.TABLES);
        return reference.page.toString();
    }

    private void add(String heading, List<Output> tables) {
        page.append("\n## ").append(heading).append('\n');
        List<String> links = tables.stream()
                .filter(listed::contains)
                .map(table -> "[%s](#%s)".formatted(table.name(), table.name().replace(".", "")))
                .toList();
        if (!links.isEmpty()) {
            page.append("\nBesides the tables below, it can write these: %s.\n".formatted(String.join(", ", links)));
        }
        tables.stream().filter(listed::add).forEach(this::add);
    }

    private void add(Output table) {
        page.append("\n### %s\n\n%s\n\n%s%s\n"
                .formatted(
                        table.name(),
                        table.doc(),
                        whoSees(table),
                        table.bulky() ? " A server keeps it only while its revision is recent or pinned." : ""));
        if (!table.columns().isEmpty()) {
            page.append("\n| Columns | Type | Unit |\n|---|---|---|\n");
        }
        List<String> names = new ArrayList<>();
        List<Output.Column> columns = table.columns();
        for (int i = 0; i < columns.size(); i++) {
            Output.Column column = columns.get(i);
            names.add((column.presence() == Output.Presence.OPTIONAL ? "[`%s`]" : "`%s`").formatted(column.name()));
            // Neighbours of one type and unit share a row.
            if (i + 1 == columns.size() || !holds(column).equals(holds(columns.get(i + 1)))) {
                page.append("| %s | %s |\n".formatted(String.join(", ", names), holds(column)));
                names.clear();
            }
        }
    }

    private static String whoSees(Output table) {
        return switch (table.audience()) {
            case MEMBERS -> "Every member sees it.";
            case OWN_FISHERY_GROUPS ->
                "An agency sees the rows of its own fishery groups, as own-" + table.name() + ".";
            case OWN_FILES ->
                "An agency sees the rows of its own files and the project's, as own-" + table.name() + ".";
            case MEMBERS_VERSION -> "Members get a version that shows no agency's files or cells.";
            case ADMINISTRATOR -> "Only the administrator sees it.";
        };
    }

    private static String holds(Output.Column column) {
        String type = switch (column.type()) {
            case TEXT -> "text";
            case WHOLE -> "whole number";
            case NUMBER -> "number";
            case FLAG -> "true or false";
        };
        return type + " | " + column.unit();
    }
}
