package org.toroa.ingest.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;

/** Which of a table's columns a file has, and where. */
public final class Header {
    private static final Pattern WORD_BREAKS = Pattern.compile("[\\s.-]+");

    private final Place place;
    private final List<String> names;
    private final List<Column> known;
    private final Map<Column, Integer> positions = new HashMap<>();

    Header(Place place, List<String> cells, List<Column> known) {
        this.place = place;
        this.known = known;
        names = cells.stream().map(Header::plain).toList();
        for (Column column : known) {
            column.names().stream()
                    .filter(names::contains)
                    .findFirst()
                    .ifPresent(name -> positions.put(column, names.indexOf(name)));
        }
    }

    private static String plain(String cell) {
        return WORD_BREAKS.matcher(Row.clean(cell).toLowerCase(Locale.ROOT)).replaceAll("_");
    }

    public Place place() {
        return place;
    }

    public boolean has(Column column) {
        return positions.containsKey(column);
    }

    /** Returns false, and reports each column that is missing. */
    public boolean require(Findings findings, Column... columns) {
        boolean complete = true;
        for (Column column : columns) {
            if (!has(column)) {
                complete = false;
                findings.error(
                        place,
                        "There is no column " + Words.quote(column.name()) + ".",
                        Words.nearest(column.name(), unread())
                                .map(near -> "If " + Words.quote(near) + " is that column, rename it.")
                                .orElse("Add it to the header, and fill it in."));
            }
        }
        return complete;
    }

    /** As the file has it. */
    public String nameOf(Column column) {
        return has(column) ? names.get(position(column)) : column.name();
    }

    int position(Column column) {
        return positions.getOrDefault(column, -1);
    }

    int recognised() {
        return positions.size();
    }

    /** Blank names at the end do not count. */
    int width() {
        int width = names.size();
        while (width > 0 && names.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** As in files that were joined end to end. */
    boolean isRepeatedBy(List<String> cells) {
        int last = width() - 1;
        return cells.size() > last
                && Row.clean(cells.get(last)).length() == names.get(last).length()
                && cells.stream().map(Header::plain).toList().equals(names);
    }

    /** A column that is nearly a known one is an error: passing over it would lose what it says. */
    void checkOtherColumns(Findings findings) {
        for (int position : positions.values().stream().sorted().toList()) {
            if (names.lastIndexOf(names.get(position)) != position) {
                findings.error(place.column(names.get(position)), "This column appears twice.", "Keep one of them.");
            }
        }
        List<String> absent =
                known.stream().filter(column -> !has(column)).map(Column::name).toList();
        List<String> others = new ArrayList<>();
        for (String name : unread()) {
            Optional<String> near = Words.nearest(name, absent);
            if (near.isPresent()) {
                findings.error(
                        place.column(name),
                        "This is not a known column, but is close to " + Words.quote(near.get()) + ".",
                        "Correct its name or, if it is something else, remove it.");
            } else {
                others.add(Words.quote(name));
            }
        }
        if (!others.isEmpty()) {
            findings.warn(place, "These columns are not read: " + Words.all(others) + ".", "");
        }
    }

    private List<String> unread() {
        return names.stream()
                .filter(name -> !name.isEmpty() && !positions.containsValue(names.indexOf(name)))
                .toList();
    }
}
