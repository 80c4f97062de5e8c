package org.toroa.ingest.effort;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.toroa.ingest.text.Column;
import org.toroa.ingest.text.FileOptions;
import org.toroa.ingest.text.FileSetting;
import org.toroa.ingest.text.Header;
import org.toroa.ingest.text.Row;
import org.toroa.ingest.text.TableReader;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.RowList;
import org.toroa.models.finding.Words;
import org.toroa.models.fishing.Coverage;
import org.toroa.models.fishing.EffortUnit;
import org.toroa.models.project.Records;

/** Reads a commission's effort. Its user cannot mend such a file, so a row with no usable effort is set aside. */
public final class LayoutReader implements TableReader {
    private final Layout layout;
    private final Records records;
    private final Coverage coverage;
    private final FileOptions options;
    private final String unnamedFleet;
    private final EffortSums sums;
    private final List<String> wantedGears;
    private final SortedSet<String> gears = new TreeSet<>();
    private final RowList unsized = new RowList();

    public LayoutReader(
            Layout layout, Records records, Coverage coverage, FileOptions options, Optional<String> namedFleet) {
        this.layout = layout;
        this.records = records;
        this.coverage = coverage;
        this.options = options;
        unnamedFleet = namedFleet.orElse(layout.name());
        sums = new EffortSums(records.grid());
        wantedGears = options.list(FileSetting.GEAR).stream()
                .map(gear -> gear.toUpperCase(Locale.ROOT))
                .toList();
    }

    @Override
    public List<Column> columns() {
        return Stream.concat(layout.signature().stream(), layout.optional().stream())
                .toList();
    }

    @Override
    public boolean accept(Header header) {
        return header.require(records.findings(), layout.signature().toArray(Column[]::new));
    }

    @Override
    public void read(Row row) {
        layout.read(row, this).filter(read -> row.isSound()).ifPresent(read -> {
            Extent extent = read.extent();
            if (!wantedGears.isEmpty() && !wantedGears.contains(read.gear())) {
                row.setAside("gear other than " + Words.either(wantedGears));
            } else if (!extent.square().isOnEarth()) {
                row.setAside("a square beyond a pole");
            } else {
                String fleet = options.text(FileSetting.FISHERY_GROUP)
                        .orElse(extent.fisheryGroup().isEmpty() ? unnamedFleet : extent.fisheryGroup());
                sums.of(new Extent(fleet, extent.first(), extent.months(), extent.square()), row)
                        .add(read.microhooks());
                gears.add(read.gear());
                row.isOf(extent.first().getYear(), "");
            }
        });
    }

    @Override
    public void finish() {
        records.effort().addAll(sums.sorted(coverage, EffortUnit.HOOKS));
        Place file = Place.file(records.file());
        if (unsized.count() > 0) {
            records.findings()
                    .warn(
                            unsized.in(file.file()),
                            Words.count(unsized.count(), "row") + " with no size of square, taken as 5° or less.",
                            "Add ICCAT's SquareTypeCode column, so that any larger square is spread.");
        }
        if (gears.size() > 1 && wantedGears.isEmpty()) {
            records.findings()
                    .warn(
                            file,
                            "Hooks of several gears are added together: " + Words.all(gears) + ".",
                            "To keep only longlines, " + FileSetting.GEAR.ask("a list of these") + ".");
        }
        if (records.effort().isEmpty() && !records.findings().hasErrors()) {
            records.findings()
                    .error(
                            file,
                            "No row of this " + layout.name() + " file has effort in hooks that can be used.",
                            "Give the commission's longline file. Days, sets and trips are never added to hooks.");
        }
    }

    /** For ICCAT's files that give none. A 1° square and a 5° one with the same corner lie in the same 5° cell. */
    double unstatedSize(Row row) {
        OptionalDouble stated = options.number(FileSetting.CELL_DEGREES);
        if (stated.isPresent()) {
            return stated.getAsDouble();
        }
        if (records.grid().degrees() % 5 != 0) {
            throw BadInputException.of(
                    row.place(),
                    "The file does not give the size of its squares, which matters on this grid.",
                    "Add ICCAT's SquareTypeCode column, or " + FileSetting.CELL_DEGREES.ask("1 or 5") + ".");
        }
        unsized.add(row.place().row());
        return 1;
    }
}
