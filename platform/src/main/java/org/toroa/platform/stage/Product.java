package org.toroa.platform.stage;

import com.google.protobuf.Parser;
import org.toroa.platform.log.Blobs;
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

    public T read(Blobs blobs, Outcome outcome) {
        return blobs.get(outcome.getProductsOrThrow(stage.product(name)), parser);
    }
}
