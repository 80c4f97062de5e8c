package org.toroa.recapture.files;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.method.InputFile;
import org.toroa.models.recapture.HistoryColumns;
import org.toroa.models.study.DataTable;
import org.toroa.models.study.DataTable.Line;

/** Reads a file of encounter histories or sightings, in whichever layout it has, into the columns of {@link HistoryColumns}. */
public final class HistoryFile {
    private HistoryFile() {}

    public static DataTable read(InputFile file) throws IOException {
        Findings findings = file.findings();
        Optional<List<Line>> ofProgram = ProgramText.read(file);
        List<Line> lines = ofProgram.isPresent() ? ofProgram.get() : file.cells();
        List<String> given = file.header();
        Optional<Line> header = given.isEmpty()
                ? lines.stream().findFirst().filter(first -> HistoryHeader.isOne(first, lines))
                : Optional.of(new Line(0, given));
        List<Line> rows = lines.stream()
                .filter(line -> header.isEmpty() || !plain(line).equals(plain(header.get())))
                .toList();
        Place place = Place.row(file.name(), header.map(Line::row).orElse(0L));
        if (rows.isEmpty()) {
            throw BadInputException.of(place, "The file has no histories.", "Add them, or remove the file.");
        }
        int width = header.map(line -> trimmed(line).size())
                .orElseGet(() -> commonest(rows, line -> trimmed(line).size()));
        List<Line> whole = new ArrayList<>();
        for (Line row : rows) {
            if (row.cells().size() < width || trimmed(row).size() > width) {
                findings.error(
                        Place.row(file.name(), row.row()),
                        "The row has " + Words.count(trimmed(row).size(), "value") + ", and "
                                + (header.isPresent() ? "the header " : "most rows ") + width + ".",
                        "Give every history the same length, with one value for each column.");
            } else {
                whole.add(new Line(row.row(), row.cells().subList(0, width)));
            }
        }
        if (whole.isEmpty()) {
            findings.stopOnErrors();
        }
        HistoryLayout layout = header.isPresent()
                ? HistoryHeader.layout(trimmed(header.get()), place, findings)
                : new Headerless(whole).layout(place, findings);
        return layout.table(whole, place, findings);
    }

    private static List<String> plain(Line line) {
        return trimmed(line).stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
    }

    private static List<String> trimmed(Line line) {
        int width = line.cells().size();
        while (width > 0 && line.cells().get(width - 1).isEmpty()) {
            width--;
        }
        return line.cells().subList(0, width);
    }

    /** Of equals, the largest. */
    static <T> int commonest(List<T> items, ToIntFunction<T> measure) {
        return items.stream()
                .collect(Collectors.groupingBy(measure::applyAsInt, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .orElseThrow()
                .getKey();
    }
}
