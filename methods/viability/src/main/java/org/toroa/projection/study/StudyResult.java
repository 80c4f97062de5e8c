package org.toroa.projection.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.toroa.models.method.Results;
import org.toroa.models.table.CsvTable;
import org.toroa.projection.document.Chapter;
import org.toroa.projection.document.Listing;

/** A method's results, as the first release had them. Toroa itself uses {@link Results}. It is here, and not in compat, for ViabilityTable's sake. */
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
