package org.toroa.platform.stage;

import com.google.protobuf.Parser;
import org.toroa.platform.log.Blobs;
import org.toroa.proto.common.v1.CommonProto.Failure;
import org.toroa.proto.log.v1.Outcome;
import org.toroa.proto.sefra.v1.ProductsProto;
import org.toroa.proto.sefra.v1.RecordsProto;

/** Something that one stage makes and a later one reads. */
public record Product<T>(Stage stage, String name, Parser<T> parser) {
    public static final Product<ProductsProto.Assessment> ASSESSMENT =
            new Product<>(Stage.OVERLAP, "assessment", ProductsProto.Assessment.parser());
    public static final Product<ProductsProto.Cube> CUBE =
            new Product<>(Stage.OVERLAP, "cube", ProductsProto.Cube.parser());
    /** The period's captures, by cell where they have one. */
    public static final Product<RecordsProto.Records> CAPTURES =
            new Product<>(Stage.OVERLAP, "captures", RecordsProto.Records.parser());

    public static final Product<ProductsProto.Draws> DRAWS =
            new Product<>(Stage.FIT, "draws", ProductsProto.Draws.parser());
    public static final Product<ProductsProto.Sampling> SAMPLING =
            new Product<>(Stage.FIT, "sampling", ProductsProto.Sampling.parser());

    /** In these two, the first release held all of a project that is not SEFRA. */
    public static final Product<ProductsProto.Study> STUDY =
            new Product<>(Stage.OVERLAP, "study", ProductsProto.Study.parser());

    public static final Product<ProductsProto.Study> FITTED_STUDY =
            new Product<>(Stage.FIT, "study", ProductsProto.Study.parser());
    /** Why a sensitivity run has no draws. */
    public static final Product<Failure> FAILURE = new Product<>(Stage.FIT, "failure", Failure.parser());

    /** The same product of a sensitivity run, by its place in the settings. */
    public Product<T> ofVariant(int variant) {
        return new Product<>(stage, StoredParts.scopeOf(variant) + name, parser);
    }

    String key() {
        return stage.product(name);
    }

    public boolean isIn(Outcome outcome) {
        return outcome.containsProducts(key());
    }

    public T read(Blobs blobs, Outcome outcome) {
        return blobs.get(outcome.getProductsOrThrow(key()), parser);
    }
}
