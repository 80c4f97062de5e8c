package org.toroa.platform.wire;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.toroa.models.biology.Taxon;
import org.toroa.models.fishing.Tally;
import org.toroa.models.project.Period;
import org.toroa.models.project.Settings;
import org.toroa.models.sefra.Assessment;
import org.toroa.models.sefra.Exposure;
import org.toroa.models.sefra.FleetSums;
import org.toroa.proto.sefra.v1.ProductsProto;

/** An assessment to and from its message. */
public final class AssessmentWire {
    private AssessmentWire() {}

    public static ProductsProto.Assessment write(Assessment assessment) {
        List<FleetSums> whole = IntStream.range(0, assessment.fisheryGroups().size())
                .mapToObj(assessment::whole)
                .toList();
        ProductsProto.Assessment.Builder message = ProductsProto.Assessment.newBuilder()
                .setSettings(SettingsWire.write(assessment.settings()))
                .addAllFisheryGroups(assessment.fisheryGroups())
                .addAllCodes(assessment.codes())
                .setObserved(write(
                        whole.stream().flatMap(sums -> sums.observed().stream()).toList()))
                .setTotal(write(
                        whole.stream().flatMap(sums -> sums.total().stream()).toList()))
                .setWarnings(FindingsWire.write(assessment.warnings()))
                .putAllInputSha256(assessment.inputSha256());
        assessment.taxa().forEach(taxon -> message.addTaxa(write(taxon)));
        whole.forEach(sums -> message.addAllCaptures(writeTallies(sums.captures())));
        for (FleetSums sums : assessment.sums()) {
            message.addSumsBuilder()
                    .setFishery(sums.fishery())
                    .setFirstYear(sums.years().firstYear())
                    .setLastYear(sums.years().lastYear())
                    .addAllCaptures(writeTallies(sums.captures()))
                    .setObserved(write(sums.observed()))
                    .setTotal(write(sums.total()));
        }
        return message.build();
    }

    public static Assessment read(ProductsProto.Assessment message) {
        Settings settings = SettingsWire.read(message.getSettings());
        return new Assessment(
                settings,
                List.copyOf(message.getFisheryGroupsList()),
                message.getTaxaList().stream().map(AssessmentWire::read).toList(),
                List.copyOf(message.getCodesList()),
                message.getSumsCount() == 0
                        ? withoutYears(message, settings.period())
                        : message.getSumsList().stream()
                                .map(AssessmentWire::read)
                                .toList(),
                FindingsWire.read(message.getWarnings()),
                new TreeMap<>(message.getInputSha256Map()));
    }

    private static FleetSums read(ProductsProto.FleetSums message) {
        return new FleetSums(
                message.getFishery(),
                new Period(message.getFirstYear(), message.getLastYear()),
                readTallies(message.getCapturesList()),
                read(message.getObserved()),
                read(message.getTotal()));
    }

    private static List<FleetSums> withoutYears(ProductsProto.Assessment message, Period period) {
        List<Tally> captures = readTallies(message.getCapturesList());
        List<Exposure> observed = read(message.getObserved());
        List<Exposure> total = read(message.getTotal());
        int codes = message.getCodesCount();
        int taxa = message.getTaxaCount();
        return IntStream.range(0, message.getFisheryGroupsCount())
                .mapToObj(f -> new FleetSums(
                        f,
                        period,
                        captures.subList(f * codes, (f + 1) * codes),
                        observed.subList(f * taxa, (f + 1) * taxa),
                        total.subList(f * taxa, (f + 1) * taxa)))
                .toList();
    }

    private static List<ProductsProto.Tally> writeTallies(List<Tally> tallies) {
        return tallies.stream()
                .map(birds -> ProductsProto.Tally.newBuilder()
                        .setCaught(birds.caught())
                        .setAlive(birds.alive())
                        .setDead(birds.dead())
                        .build())
                .toList();
    }

    private static List<Tally> readTallies(List<ProductsProto.Tally> messages) {
        return messages.stream()
                .map(birds -> new Tally(birds.getCaught(), birds.getAlive(), birds.getDead()))
                .toList();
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
