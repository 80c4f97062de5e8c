package org.toroa.ingest.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import org.toroa.ingest.map.MapUnit;
import org.toroa.ingest.text.FileSetting;
import org.toroa.models.biology.Density;
import org.toroa.models.finding.Place;
import org.toroa.models.grid.CellValues;

/** What a map's settings and name say of it, whatever its format; and its rows on the project's grid. */
public record MapRows(Reading reading) {
    public Optional<String> species() {
        return reading.options()
                .text(FileSetting.SPECIES)
                .or(reading.hints()::species)
                .map(name -> reading.codes().apply(name.toUpperCase(Locale.ROOT)));
    }

    /** Month 0 stands for all year. */
    public List<Integer> months() {
        List<String> stated = reading.options().list(FileSetting.MONTHS);
        return stated.isEmpty()
                ? reading.hints().months()
                : stated.stream().map(Integer::valueOf).distinct().toList();
    }

    public Optional<MapUnit> unit() {
        return reading.options().choice(FileSetting.UNIT, MapUnit.class);
    }

    /** Takes no areas for those of the ellipsoid. */
    public void add(
            Place place,
            String species,
            int month,
            SortedMap<Integer, Double> birds,
            SortedMap<Integer, Double> areasKm2) {
        reading.records()
                .density()
                .add(new Density(
                        place,
                        species,
                        month,
                        reading.options().number(FileSetting.WEIGHT).orElse(0),
                        CellValues.of(birds),
                        areasKm2.isEmpty() ? Optional.empty() : Optional.of(CellValues.of(areasKm2))));
    }
}
