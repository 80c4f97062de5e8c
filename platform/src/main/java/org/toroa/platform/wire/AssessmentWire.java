package org.toroa.platform.wire;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.toroa.models.biology.Taxon;
import org.toroa.models.fishing.Tally;
import org.toroa.models.sefra.Assessment;
import org.toroa.models.sefra.Exposure;
import org.toroa.proto.sefra.v1.ProductsProto;

/** An assessment to and from its message. */
public final class AssessmentWire {
    private AssessmentWire() {}

    public static ProductsProto.Assessment write(Assessment assessment) {
        ProductsProto.Assessment.Builder message = ProductsProto.Assessment.newBuilder()
                .setSettings(SettingsWire.write(assessment.settings()))
                .addAllFisheryGroups(assessment.fisheryGroups())
                .addAllCodes(assessment.codes())
                .setObserved(write(assessment.observed()))
                .setTotal(write(assessment.total()))
                .setWarnings(FindingsWire.write(assessment.warnings()))
                .putAllInputSha256(assessment.inputSha256());
        assessment.taxa().forEach(taxon -> message.addTaxa(write(taxon)));
        for (Tally birds : assessment.captures()) {
            message.addCapturesBuilder()
                    .setCaught(birds.caught())
                    .setAlive(birds.alive())
                    .setDead(birds.dead());
        }
        return message.build();
    }

    public static Assessment read(ProductsProto.Assessment message) {
        return new Assessment(
                SettingsWire.read(message.getSettings()),
                List.copyOf(message.getFisheryGroupsList()),
                message.getTaxaList().stream().map(AssessmentWire::read).toList(),
                List.copyOf(message.getCodesList()),
                message.getCapturesList().stream()
                        .map(birds -> new Tally(birds.getCaught(), birds.getAlive(), birds.getDead()))
                        .toList(),
                read(message.getObserved()),
                read(message.getTotal()),
                FindingsWire.read(message.getWarnings()),
                new TreeMap<>(message.getInputSha256Map()));
    }

    private static ProductsProto.Taxon write(Taxon taxon) {
        ProductsProto.Taxon.Builder message = ProductsProto.Taxon.newBuilder()
                .setSpecies(BiologyWire.write(taxon.species()))
                .addAllCodes(taxon.codes());
        taxon.priors().forEach(row -> message.addPriors(BiologyWire.write(row)));
        taxon.availability().forEach(row -> message.addAvailability(BiologyWire.write(row)));
        return message.build();
    }

    private static Taxon read(ProductsProto.Taxon message) {
        return new Taxon(
                BiologyWire.read("", message.getSpecies()),
                message.getPriorsList().stream()
                        .map(row -> BiologyWire.read("", row))
                        .toList(),
                message.getAvailabilityList().stream()
                        .map(row -> BiologyWire.read("", row))
                        .toList(),
                List.copyOf(message.getCodesList()));
    }

    private static ProductsProto.Exposure write(List<Exposure> exposures) {
        ProductsProto.Exposure.Builder message = ProductsProto.Exposure.newBuilder();
        exposures.forEach(exposure -> message.addAtLarge(exposure.atLarge()).addNesting(exposure.nesting()));
        return message.build();
    }

    private static List<Exposure> read(ProductsProto.Exposure message) {
        return IntStream.range(0, message.getAtLargeCount())
                .mapToObj(i -> new Exposure(message.getAtLarge(i), message.getNesting(i)))
                .toList();
    }
}
