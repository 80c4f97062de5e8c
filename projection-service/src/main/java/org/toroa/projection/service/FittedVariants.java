package org.toroa.projection.service;

import java.util.List;
import java.util.stream.IntStream;
import org.toroa.models.finding.Finding;
import org.toroa.models.finding.Finding.Kind;
import org.toroa.models.finding.Place;
import org.toroa.models.project.Settings;
import org.toroa.models.sefra.Assessment;
import org.toroa.models.sefra.Parameters;
import org.toroa.models.sefra.Posterior;
import org.toroa.models.sefra.Sampling;
import org.toroa.platform.log.Blobs;
import org.toroa.platform.stage.Product;
import org.toroa.platform.wire.AssessmentWire;
import org.toroa.platform.wire.FindingsWire;
import org.toroa.platform.wire.FitWire;
import org.toroa.projection.risk.VariantRun;
import org.toroa.proto.common.v1.CommonProto.Failure;
import org.toroa.proto.log.v1.Outcome;

/** Reads what the fit stage made of a revision's sensitivity runs, one at a time, so that one's draws are held at once. */
record FittedVariants(Blobs blobs, Outcome fitted) {
    List<VariantRun> of(List<Settings.Variant> variants) {
        return IntStream.range(0, variants.size())
                .mapToObj(v -> read(v, variants.get(v)))
                .toList();
    }

    private VariantRun read(int number, Settings.Variant variant) {
        if (!Product.DRAWS.ofVariant(number).isIn(fitted)) {
            // With no failure here, the overlap stage refused it, and has warned of that.
            Product<Failure> failure = Product.FAILURE.ofVariant(number);
            return VariantRun.failed(variant, failure.isIn(fitted) ? errors(failure.read(blobs, fitted)) : List.of());
        }
        Assessment assessment =
                AssessmentWire.read(Product.ASSESSMENT.ofVariant(number).read(blobs, fitted));
        Posterior posterior =
                FitWire.read(Product.DRAWS.ofVariant(number).read(blobs, fitted), new Parameters(assessment));
        Sampling sampling = FitWire.read(
                Product.SAMPLING.ofVariant(number).read(blobs, fitted),
                assessment.settings().sampler().chains());
        return VariantRun.fitted(variant, assessment, posterior, sampling);
    }

    /** A cause that is no fault of the input is for the administrator alone, as a stage's is. */
    private static List<Finding> errors(Failure failure) {
        return failure.hasFindings()
                ? FindingsWire.read(failure.getFindings()).errors()
                : List.of(new Finding(Kind.ACROSS_FLEETS, Place.PROJECT, failure.getCause() + ".", ""));
    }
}
