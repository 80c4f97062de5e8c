package org.toroa.models.study;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Words;
import org.toroa.models.project.Records;
import org.toroa.models.project.Settings;

/**
 * A project of any kind but SEFRA, on its way through the stages. Each may add warnings, and records for the next.
 *
 * @param records as JSON, by the name of their class. They are working data, which no later Toroa reads
 */
public record Study(
        Settings project,
        List<DataTable> tables,
        Findings findings,
        SortedMap<String, String> inputSha256,
        SortedMap<String, String> records) {
    private static final Gson JSON =
            new GsonBuilder().serializeSpecialFloatingPointValues().create();

    /** Takes records whose settings are among them. */
    public static Study of(Settings project, List<Records> files, SortedMap<String, String> inputSha256) {
        Findings findings = new Findings();
        files.forEach(file -> findings.addAll(file.findings()));
        return new Study(project, Records.rows(files, Records::tables), findings, inputSha256, new TreeMap<>());
    }

    public Node settings() {
        return project.own();
    }

    /** The same, but with findings of its own, for a step whose warnings another gives. Errors are still thrown. */
    public Study quiet() {
        return new Study(project, tables, new Findings(), inputSha256, records);
    }

    public long seed() {
        return project.sampler().seed();
    }

    /** From every file. */
    public List<DataTable> tables(String name) {
        return tables.stream().filter(table -> table.name().equals(name)).toList();
    }

    /** Of the files that a setting names, in its order. A name that matches none is reported as missing. */
    public List<DataTable> tablesNamedBy(Node files) {
        List<DataTable> found = new ArrayList<>();
        for (Node name : files.items()) {
            List<DataTable> matches = tables.stream()
                    .filter(table -> name.names(sentAs(table.place().file())))
                    .toList();
            if (matches.isEmpty()) {
                findings.missing(
                        name.place(),
                        "The project has no table " + Words.quote(name.text()) + ".",
                        "Put a CSV or xlsx file of that name beside toroa.yaml. On a server, send it with or after toroa.yaml.");
            }
            matches.stream().filter(table -> !found.contains(table)).forEach(found::add);
        }
        return found;
    }

    /** What comes before an agency's file names; empty for the project's own. Two agencies may use one name for different things. */
    public static String senderOf(String file) {
        return file.substring(
                0, file.replaceFirst("(?s)/.*", "").length() - sentAs(file).length());
    }

    /** Without its agency, or the sheet or member within it. */
    public static String sentAs(String file) {
        return file.replaceFirst("(?s)/.*", "").replaceFirst("^[^:]*: ", "");
    }

    /** Takes a record of numbers, texts, enums, arrays, lists, maps and other such records; no Optional or interface. */
    public void keep(Record record) {
        records.put(record.getClass().getName(), JSON.toJson(record));
    }

    public <T extends Record> Optional<T> kept(Class<T> type) {
        return Optional.ofNullable(records.get(type.getName())).map(json -> JSON.fromJson(json, type));
    }
}
