package org.toroa.models.study;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.toroa.compat.Studies;
import org.toroa.models.finding.Findings;
import org.toroa.models.method.StoredFiles;
import org.toroa.models.method.Work;
import org.toroa.models.project.FileName;
import org.toroa.models.project.Records;
import org.toroa.models.project.Settings;

/** @deprecated Toroa itself uses {@link Work}. */
@Deprecated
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

        return new Study(
                project,
                Records.rows(files, Records::tables),
                StoredFiles.findings(files),
                inputSha256,
                new TreeMap<>());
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
        return Studies.work(this).tables(name);
    }

    /** Of the files that a setting names, in its order. A name that matches none is reported as missing. */
    public List<DataTable> tablesNamedBy(Node files) {
        return Studies.work(this).tablesNamedBy(files);
    }

    /** What comes before an agency's file names; empty for the project's own. Two agencies may use one name for different things. */
    public static String senderOf(String file) {
        return FileName.of(file).prefix();
    }

    /** Without its agency, or the sheet or member within it. */
    public static String sentAs(String file) {
        return FileName.of(file).sentAs();
    }

    /** Takes a record of numbers, texts, enums, arrays, lists, maps and other such records; no Optional or interface. */
    public void keep(Record record) {
        records.put(record.getClass().getName(), JSON.toJson(record));
    }

    public <T extends Record> Optional<T> kept(Class<T> type) {
        return Optional.ofNullable(records.get(type.getName())).map(json -> JSON.fromJson(json, type));
    }
}
