package org.toroa.platform.wire;

import java.util.List;
import org.toroa.models.grid.Grid;
import org.toroa.models.project.Period;
import org.toroa.models.project.ReadingRule;
import org.toroa.models.project.Settings;
import org.toroa.models.study.Kinds;
import org.toroa.models.study.Node;
import org.toroa.models.study.ProjectKind;
import org.toroa.models.table.Spelling;
import org.toroa.numerics.sampler.SamplerOptions;
import org.toroa.proto.sefra.v1.RecordsProto;

/** Settings to and from their message. */
final class SettingsWire {
    private SettingsWire() {}

    static RecordsProto.Settings write(Settings settings) {
        return RecordsProto.Settings.newBuilder()
                .setName(settings.name())
                .setKind(settings.kindName())
                .setOwn(TextWire.write("", StoredKeys.of(settings)))
                .setFirstYear(settings.period().firstYear())
                .setLastYear(settings.period().lastYear())
                .setPeriodOverridden(settings.periodOverridden())
                .setGridDegrees(settings.grid().degrees())
                .setResolution(Spelling.of(settings.model().resolution()))
                .setPiBy(Spelling.of(settings.model().piBy()))
                .setModel(ModelWire.write(settings.model()))
                .setChains(settings.sampler().chains())
                .setDraws(settings.sampler().draws())
                .setWarmup(settings.sampler().warmup())
                .setSeed(settings.sampler().seed())
                .setTargetAcceptance(settings.sampler().targetAcceptance())
                .setOverlapByCell(settings.overlapByCell())
                .setCarryForward(settings.carryForward())
                .addAllReading(settings.reading().stream()
                        .map(rule -> RecordsProto.ReadingRule.newBuilder()
                                .addAllPath(rule.path())
                                .setValue(rule.value())
                                .build())
                        .toList())
                .addAllVariants(settings.variants().stream()
                        .map(variant -> RecordsProto.Variant.newBuilder()
                                .setName(variant.name())
                                .setSettings(write(variant.settings()))
                                .build())
                        .toList())
                .build();
    }

    static Settings read(RecordsProto.Settings message) {
        String kind = message.getKind().isEmpty() ? ProjectKind.SEFRA.toString() : message.getKind();
        Node own = message.hasOwn() ? TextWire.read(message.getOwn()) : Node.EMPTY;
        return new Settings(
                message.getName(),
                new Period(message.getFirstYear(), message.getLastYear()),
                message.getPeriodOverridden(),
                new Grid(message.getGridDegrees()),
                ModelWire.read(message),
                new SamplerOptions(
                        message.getChains(),
                        message.getDraws(),
                        message.getWarmup(),
                        message.getSeed(),
                        message.getTargetAcceptance()),
                message.getOverlapByCell(),
                message.getCarryForward(),
                message.getReadingList().stream()
                        .map(rule -> new ReadingRule(List.copyOf(rule.getPathList()), rule.getValue()))
                        .toList(),
                message.getVariantsList().stream()
                        .map(variant -> new Settings.Variant(variant.getName(), read(variant.getSettings())))
                        .toList(),
                kind,
                StoredKeys.filled(own, Kinds.named(kind)));
    }
}
