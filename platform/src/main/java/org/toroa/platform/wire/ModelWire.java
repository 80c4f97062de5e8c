package org.toroa.platform.wire;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.toroa.models.biology.Resolution;
import org.toroa.models.project.Model;
import org.toroa.models.project.Mortality;
import org.toroa.models.project.Pooling;
import org.toroa.models.table.Spelling;
import org.toroa.proto.sefra.v1.RecordsProto;

/** The model's choices to and from their message. */
final class ModelWire {
    private ModelWire() {}

    static RecordsProto.Model write(Model model) {
        RecordsProto.Model.Builder message = RecordsProto.Model.newBuilder()
                .setLikelihood(Spelling.of(model.likelihood()))
                .setDistribution(Spelling.of(model.distribution()))
                .setByYear(model.byYear())
                .setCatchabilityBy(Spelling.of(model.catchabilityBy()))
                .setSpeciesEffects(model.speciesEffects())
                .addAllBlockStarts(model.blockStarts())
                .setPhi(model.phi())
                .setMortality(write(model.mortality()));
        model.speciesGroupOf()
                .forEach((species, group) ->
                        message.addSpeciesGroupsBuilder().setSpecies(species).setGroup(group));
        model.logQPrior()
                .ifPresent(prior ->
                        message.getLogQPriorBuilder().setMean(prior.mean()).setSd(prior.sd()));
        model.fleets()
                .forEach((group, fleet) -> message.addFleetsBuilder()
                        .setFisheryGroup(group)
                        .setMortality(write(fleet.mortality()))
                        .setProxy(fleet.proxy()));
        return message.build();
    }

    static Model read(RecordsProto.Settings settings) {
        Resolution resolution = Spelling.read(Resolution.class, settings.getResolution());
        Pooling piBy = Spelling.read(Pooling.class, settings.getPiBy());
        if (!settings.hasModel()) {
            return Model.selected(resolution, piBy);
        }
        RecordsProto.Model message = settings.getModel();
        SortedMap<String, String> speciesGroupOf = new TreeMap<>();
        message.getSpeciesGroupsList().forEach(row -> speciesGroupOf.put(row.getSpecies(), row.getGroup()));
        SortedMap<String, Model.Fleet> fleets = new TreeMap<>();
        message.getFleetsList()
                .forEach(row ->
                        fleets.put(row.getFisheryGroup(), new Model.Fleet(read(row.getMortality()), row.getProxy())));
        return new Model(
                resolution,
                piBy,
                Spelling.read(Model.Likelihood.class, message.getLikelihood()),
                Spelling.read(Model.Distribution.class, message.getDistribution()),
                message.getByYear(),
                Spelling.read(Pooling.class, message.getCatchabilityBy()),
                speciesGroupOf,
                message.getSpeciesEffects(),
                List.copyOf(message.getBlockStartsList()),
                message.hasLogQPrior()
                        ? Optional.of(new Model.Normal(
                                message.getLogQPrior().getMean(),
                                message.getLogQPrior().getSd()))
                        : Optional.empty(),
                message.getPhi(),
                read(message.getMortality()),
                fleets);
    }

    private static RecordsProto.Model.Mortality write(Mortality mortality) {
        return RecordsProto.Model.Mortality.newBuilder()
                .setCrypticMultiplier(mortality.crypticMean())
                .setCrypticMultiplierSd(mortality.crypticLogSd())
                .setPostReleaseSurvival(mortality.postReleaseSurvival())
                .build();
    }

    private static Mortality read(RecordsProto.Model.Mortality message) {
        return new Mortality(
                message.getCrypticMultiplier(), message.getCrypticMultiplierSd(), message.getPostReleaseSurvival());
    }
}
