package org.toroa.platform.wire;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.toroa.models.biology.Availability;
import org.toroa.models.biology.CaptureCode;
import org.toroa.models.biology.Density;
import org.toroa.models.biology.Species;
import org.toroa.models.biology.SpeciesPrior;
import org.toroa.models.biology.Trait;
import org.toroa.models.finding.Place;
import org.toroa.models.grid.CellValues;
import org.toroa.models.table.Spelling;
import org.toroa.proto.sefra.v1.RecordsProto;

/** The biological tables' rows to and from their messages. */
final class BiologyWire {
    private BiologyWire() {}

    static RecordsProto.Species write(Species row) {
        return RecordsProto.Species.newBuilder()
                .setRow(row.place().row())
                .setCode(row.code())
                .setCommonName(row.commonName())
                .setScientificName(row.scientificName())
                .setGenus(row.genus())
                .setFamily(row.family())
                .setSpeciesGroup(row.speciesGroup())
                .build();
    }

    static Species read(String file, RecordsProto.Species row) {
        return new Species(
                Place.row(file, row.getRow()),
                row.getCode(),
                row.getCommonName(),
                row.getScientificName(),
                row.getGenus(),
                row.getFamily(),
                row.getSpeciesGroup());
    }

    static RecordsProto.CaptureCode write(CaptureCode row) {
        return RecordsProto.CaptureCode.newBuilder()
                .setRow(row.place().row())
                .setCode(row.code())
                .setName(row.name())
                .setResolution(Spelling.of(row.rank()))
                .addAllSpecies(row.species())
                .build();
    }

    static CaptureCode read(String file, RecordsProto.CaptureCode row) {
        return new CaptureCode(
                Place.row(file, row.getRow()),
                row.getCode(),
                row.getName(),
                Spelling.read(CaptureCode.Rank.class, row.getResolution()),
                List.copyOf(row.getSpeciesList()));
    }

    static RecordsProto.SpeciesPrior write(SpeciesPrior row) {
        return RecordsProto.SpeciesPrior.newBuilder()
                .setRow(row.place().row())
                .setSpecies(row.species())
                .setParameter(row.trait().toString())
                .setDistribution(row.family().toString())
                .setPar1(row.par1())
                .setPar2(row.par2())
                .build();
    }

    static SpeciesPrior read(String file, RecordsProto.SpeciesPrior row) {
        return new SpeciesPrior(
                Place.row(file, row.getRow()),
                row.getSpecies(),
                Spelling.read(Trait.class, row.getParameter()),
                Spelling.read(SpeciesPrior.Family.class, row.getDistribution()),
                row.getPar1(),
                row.getPar2());
    }

    static RecordsProto.Availability write(Availability row) {
        return RecordsProto.Availability.newBuilder()
                .setRow(row.place().row())
                .setSpecies(row.species())
                .setMonth(row.month())
                .setPNest(row.pNest())
                .setPSouthern(row.pSouthern())
                .build();
    }

    static Availability read(String file, RecordsProto.Availability row) {
        return new Availability(
                Place.row(file, row.getRow()), row.getSpecies(), row.getMonth(), row.getPNest(), row.getPSouthern());
    }

    static RecordsProto.Density write(Density map) {
        RecordsProto.Density.Builder message = RecordsProto.Density.newBuilder()
                .setRow(map.place().row())
                .setSpecies(map.species())
                .setMonth(map.month())
                .setWeight(map.weight())
                .setBirds(write(map.birds()));
        map.areasKm2().ifPresent(areas -> message.setAreasKm2(write(areas)));
        return message.build();
    }

    static Density read(String file, RecordsProto.Density map) {
        return new Density(
                Place.row(file, map.getRow()),
                map.getSpecies(),
                map.getMonth(),
                map.getWeight(),
                read(map.getBirds()),
                map.hasAreasKm2() ? Optional.of(read(map.getAreasKm2())) : Optional.empty());
    }

    static RecordsProto.CellValues write(CellValues cells) {
        RecordsProto.CellValues.Builder message =
                RecordsProto.CellValues.newBuilder().setFirstCell(cells.firstCell());
        for (double value : cells.values()) {
            message.addValues(value);
        }
        return message.build();
    }

    static CellValues read(RecordsProto.CellValues message) {
        return new CellValues(
                message.getFirstCell(),
                IntStream.range(0, message.getValuesCount())
                        .mapToDouble(message::getValues)
                        .toArray());
    }
}
