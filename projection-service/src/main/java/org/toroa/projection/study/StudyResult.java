package org.toroa.projection.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.toroa.models.table.CsvTable;
import org.toroa.projection.document.Chapter;
import org.toroa.projection.document.Listing;

/**
 * What a study comes to. Every member of the project may read all of it. Its warnings are in the study's findings.
 *
 * @param summary the findings in plain words, a sentence or two each
 * @param headlines what the command prints
 * @param tables by the name of their file
 * @param convergenceProblems if there are any, the command exits with 3
 * @param facts further fields of run.json: numbers, texts, lists and maps
 */
public record StudyResult(
        List<String> summary,
        List<Listing> headlines,
        List<Chapter> chapters,
        SortedMap<String, CsvTable> tables,
        List<String> convergenceProblems,
        Map<String, Object> facts) {
    /** For the parts of a study to add to. */
    public static StudyResult empty() {
        return new StudyResult(
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new TreeMap<>(),
                new ArrayList<>(),
                new LinkedHashMap<>());
    }

    /** The table of this name, which is begun if it is new. */
    public CsvTable table(String file, String... columns) {
        return tables.computeIfAbsent(file, name -> new CsvTable(columns));
    }
}
