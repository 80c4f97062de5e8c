package org.toroa.projection.service;

import java.util.List;
import org.toroa.models.cube.Cube;
import org.toroa.models.sefra.Assessment;
import org.toroa.models.sefra.Parameters;
import org.toroa.models.sefra.Posterior;
import org.toroa.models.sefra.Sampling;
import org.toroa.platform.Version;
import org.toroa.platform.identity.Sight;
import org.toroa.platform.log.Blobs;
import org.toroa.platform.stage.Product;
import org.toroa.platform.wire.AssessmentWire;
import org.toroa.platform.wire.CubeWire;
import org.toroa.platform.wire.FindingsWire;
import org.toroa.platform.wire.FitWire;
import org.toroa.projection.outlook.Outlook;
import org.toroa.projection.output.Outputs;
import org.toroa.projection.output.Outputs.Output;
import org.toroa.projection.report.Run;
import org.toroa.projection.risk.Projection;
import org.toroa.projection.risk.VariantRun;
import org.toroa.projection.whatif.WhatIfResults;
import org.toroa.proto.log.v1.Access;
import org.toroa.proto.log.v1.Outcome;
import org.toroa.proto.sefra.v1.ProductsProto;

/** What follows from a revision's cube and fit. The same products always give the same. */
record Consequences(Run run, Projection projection, Cube cube) {
    static Consequences of(Blobs blobs, Outcome fitted) {
        Assessment assessment = AssessmentWire.read(Product.ASSESSMENT.read(blobs, fitted));
        Posterior posterior = FitWire.read(Product.DRAWS.read(blobs, fitted), new Parameters(assessment));
        Sampling sampling = FitWire.read(
                Product.SAMPLING.read(blobs, fitted),
                assessment.settings().sampler().chains());
        Projection projection = Projection.of(assessment, posterior);
        projection.warn(assessment.warnings());
        return new Consequences(
                new Run(fitted.getProject(), fitted.getRevision(), Version.TOROA, sampling),
                projection,
                CubeWire.read(Product.CUBE.read(blobs, fitted)));
    }

    /** With variants, viability and what-ifs, which only the projection stage needs. */
    Consequences whole(Blobs blobs, Outcome fitted) throws InterruptedException {
        Assessment assessment = projection.assessment();
        List<VariantRun> variants =
                new FittedVariants(blobs, fitted).of(assessment.settings().variants());
        variants.forEach(variant -> variant.warnings().forEach(assessment.warnings()::warn));
        return new Consequences(
                run, projection.with(variants, Outlook.of(projection), WhatIfResults.of(projection, cube)), cube);
    }

    List<Output> outputs() {
        return Outputs.of(run, projection, cube);
    }

    /** The same figures, without any cell, or the findings, names and hashes of any agency's files. */
    Consequences forMembers(Access access) {
        Sight sight = Sight.ofAnyMember(access);
        Assessment all = projection.assessment();
        ProductsProto.Assessment.Builder narrowed =
                AssessmentWire.write(all).toBuilder().setWarnings(FindingsWire.write(sight.narrow(all.warnings())));
        all.inputSha256().keySet().stream()
                .filter(file -> !sight.seesFile(file))
                .forEach(narrowed::removeInputSha256);
        return new Consequences(
                run,
                new Projection(
                        AssessmentWire.read(narrowed.build()),
                        projection.posterior(),
                        projection.taxa(),
                        projection.captures(),
                        projection.checks(),
                        projection.variants(),
                        projection.outlook(),
                        WhatIfResults.NONE),
                new Cube(cube.grid(), List.of(), List.of(), List.of()));
    }

    /** Deaths are linear in overlap, so any part of the cube has its own. */
    byte[] deathsByCell(Cube part) {
        return Outputs.of(run, projection, part).stream()
                .filter(output -> output.name().equals(Disclosure.DEATHS_BY_CELL))
                .findFirst()
                .orElseThrow()
                .content()
                .get();
    }
}
