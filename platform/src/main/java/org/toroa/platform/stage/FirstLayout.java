package org.toroa.platform.stage;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.toroa.models.method.Work;
import org.toroa.platform.log.Blobs;
import org.toroa.proto.sefra.v1.ProductsProto;

/** Reads what the first release's stages stored as if it were today's parts. A pin keeps it for ever, and an upgrade may find it between stages. */
final class FirstLayout {
    private FirstLayout() {}

    static Shelf upgrade(Shelf stored) {
        Map<String, Supplier<byte[]>> products = new HashMap<>();
        stored.names().forEach(name -> products.put(name, () -> stored.read(name)));
        for (Product<ProductsProto.Study> study : List.of(Product.STUDY, Product.FITTED_STUDY)) {
            if (products.remove(study.key()) != null) {
                unpack(study.stage(), stored.read(study.key()), products);
            }
        }
        if (products.containsKey(Product.ASSESSMENT.key())) {
            products.putIfAbsent(
                    Stage.OVERLAP.product(StoredParts.STATE), () -> stateOf(stored.read(Product.ASSESSMENT.key())));
        }
        return new Shelf(
                products.keySet(),
                name -> Objects.requireNonNull(products.get(name)).get());
    }

    /** One message held everything, with each part under the name of its class: ColonyData is now colony-data. */
    private static void unpack(Stage stage, byte[] study, Map<String, Supplier<byte[]>> products) {
        products.put(stage.product(StoredParts.STATE), () -> study);
        products.put(stage.product(Work.TABLES.name()), () -> study);
        Blobs.parse(study, ProductsProto.Study.parser()).getRecordsMap().forEach((type, json) -> {
            String part = type.replaceFirst(".*\\.", "")
                    .replaceAll("(?<=.)\\p{Lu}", "-$0")
                    .toLowerCase(Locale.ROOT);
            products.put(stage.product(part), () -> json.getBytes(StandardCharsets.UTF_8));
        });
    }

    private static byte[] stateOf(byte[] stored) {
        ProductsProto.Assessment assessment = Blobs.parse(stored, ProductsProto.Assessment.parser());
        return ProductsProto.Study.newBuilder()
                .setSettings(assessment.getSettings())
                .setWarnings(assessment.getWarnings())
                .putAllInputSha256(assessment.getInputSha256Map())
                .build()
                .toByteArray();
    }
}
