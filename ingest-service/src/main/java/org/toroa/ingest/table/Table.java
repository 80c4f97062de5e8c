package org.toroa.ingest.table;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.toroa.ingest.text.TableReader;
import org.toroa.models.fishing.Coverage;
import org.toroa.models.project.Records;
import org.toroa.models.table.Spelling;

/** The tables of a SEFRA project. A file belongs to the one that its name starts with. */
public enum Table {
    EFFORT_OBSERVED,
    EFFORT_TOTAL,
    CAPTURES,
    DENSITY,
    OVERLAP_OBSERVED,
    OVERLAP_TOTAL,
    SPECIES,
    CAPTURE_CODES,
    PRIORS,
    AVAILABILITY;

    public static Optional<Table> ofFile(String name) {
        return Arrays.stream(values()).filter(table -> table.starts(name)).findFirst();
    }

    public static List<String> names() {
        return Arrays.stream(values()).map(Table::toString).toList();
    }

    /** In lower case, with hyphens between words. */
    public static String plainName(String file) {
        return file.toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
    }

    private boolean starts(String file) {
        return plainName(file).startsWith(toString());
    }

    /** The reader adds its rows and findings to {@code records}. */
    public TableReader reader(Records records) {
        NameHints hints = new NameHints(
                starts(records.file()) ? records.file().substring(toString().length()) : "");
        return switch (this) {
            case EFFORT_OBSERVED -> new EffortReader(records, hints, Coverage.OBSERVED);
            case EFFORT_TOTAL -> new EffortReader(records, hints, Coverage.TOTAL);
            case CAPTURES -> new CapturesReader(records, hints);
            case DENSITY -> new DensityReader(records, hints);
            case OVERLAP_OBSERVED -> new OverlapReader(records, hints, Coverage.OBSERVED);
            case OVERLAP_TOTAL -> new OverlapReader(records, hints, Coverage.TOTAL);
            case SPECIES -> BiologyReader.species(records);
            case CAPTURE_CODES -> BiologyReader.captureCodes(records);
            case PRIORS -> BiologyReader.priors(records);
            case AVAILABILITY -> BiologyReader.availability(records);
        };
    }

    @Override
    public String toString() {
        return Spelling.of(this).replace('_', '-');
    }
}
