package org.toroa.models.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.DoubleConsumer;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Words;
import org.toroa.models.project.FileName;
import org.toroa.models.project.Settings;
import org.toroa.models.study.DataTable;
import org.toroa.models.study.Node;

/**
 * A project on its way through the steps. Each may add warnings, parts for the next, and tables of results.
 *
 * @param inputSha256 by file name
 * @param threads how many the step may use. No figure may depend on it
 * @param progress is told the share of the step that is done
 */
public record Work(
        Settings project,
        Findings findings,
        SortedMap<String, String> inputSha256,
        Parts parts,
        OutputTables outputs,
        int threads,
        DoubleConsumer progress) {
    /** The files of the kind's own tables, as they were read. */
    public record Tables(List<DataTable> all) {}

    public static final Part<Tables> TABLES = new Part<>("tables", 1, Tables.class);

    /** Why a variant has no fit. */
    public static final Part<Findings> FAILURE = new Part<>("failure", 1, Findings.class);

    /** The keys that the kind declares. */
    public Node settings() {
        return project.own();
    }

    public long seed() {
        return project.sampler().seed();
    }

    public <T> void keep(Part<T> part, T content) {
        parts.keep(part, content);
    }

    public <T> Optional<T> find(Part<T> part) {
        return parts.find(part);
    }

    public <T> T get(Part<T> part) {
        return find(part).orElseThrow(() -> new IllegalStateException("the part " + part.name() + " is missing"));
    }

    /** The same, but with findings of its own, for a step whose warnings another gives. Errors are still thrown. */
    public Work quiet() {
        return new Work(project, new Findings(), inputSha256, parts, outputs, threads, progress);
    }

    /** A sensitivity run, by its place in the settings. It has settings and parts of its own. */
    public Work variant(int variant) {
        return new Work(
                project.variants().get(variant).settings(),
                new Findings(),
                inputSha256,
                parts.ofVariant(variant),
                outputs,
                threads,
                done -> {});
    }

    /** From every file. */
    public List<DataTable> tables(String name) {
        return get(TABLES).all.stream()
                .filter(table -> table.name().equals(name))
                .toList();
    }

    /** Of the files that a setting names, in its order. A name that matches none is reported as missing. */
    public List<DataTable> tablesNamedBy(Node files) {
        List<DataTable> found = new ArrayList<>();
        for (Node name : files.items()) {
            List<DataTable> matches = get(TABLES).all.stream()
                    .filter(table ->
                            name.names(FileName.of(table.place().file()).sentAs()))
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
}
