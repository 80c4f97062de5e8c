package org.toroa.platform.stage;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.toroa.platform.log.Blobs;
import org.toroa.proto.log.v1.Outcome;

/** What a revision's steps have made so far, by the names that an outcome gives it. It is in Kafka, or in memory. */
@API(status = API.Status.INTERNAL)
public record Shelf(Set<String> names, Function<String, byte[]> content) {
    public static Shelf of(Blobs blobs, Outcome outcome) {
        return new Shelf(outcome.getProductsMap().keySet(), name -> blobs.get(outcome.getProductsOrThrow(name)));
    }

    static Shelf of(Map<String, byte[]> products) {
        return new Shelf(products.keySet(), name -> Objects.requireNonNull(products.get(name)));
    }

    byte[] read(String name) {
        return content.apply(name);
    }
}
