package org.toroa.platform.stage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.toroa.models.method.Work;
import org.toroa.models.project.Records;
import org.toroa.models.project.Settings;

/** Carries one revision through the steps in this JVM, with no broker. What Kafka would hold is held in memory. */
@API(status = API.Status.INTERNAL)
public final class InTurn {
    private final Map<String, byte[]> products = new HashMap<>();

    private final int threads;

    public InTurn() {
        this(StoredSteps.cores());
    }

    /** Takes how many threads a fit may use. */
    public InTurn(int threads) {
        this.threads = threads;
    }

    public void prepare(List<Records> files, SortedMap<String, String> inputSha256) {
        store(StoredSteps.prepare(files, inputSha256));
    }

    /** The project's own model, and then each variant. One that fails does not stop the others. */
    public void fit(DoubleConsumer progress) throws InterruptedException {
        List<Integer> variants = IntStream.range(0, Settings.Variant.MOST)
                .filter(variant -> !StoredSteps.ofVariant(variant, products).isEmpty())
                .boxed()
                .toList();
        double fits = variants.size() + 1;
        store(fit(products, done -> progress.accept(done / fits)));
        for (int variant : variants) {
            double before = variants.indexOf(variant) + 1;
            try {
                products.putAll(StoredSteps.asVariant(
                        variant,
                        fit(StoredSteps.ofVariant(variant, products), done -> progress.accept((before + done) / fits))
                                .working()));
            } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
                products.put(
                        Product.FAILURE.ofVariant(variant).key(),
                        Failures.of(e).build().toByteArray());
            }
        }
    }

    private Made fit(Map<String, byte[]> prepared, DoubleConsumer progress) throws InterruptedException {
        return StoredSteps.fit(StoredSteps.open(Shelf.of(prepared), threads, progress));
    }

    /** As the steps so far have left it. */
    public Work work() {
        return StoredSteps.open(Shelf.of(products));
    }

    public void store(Made made) {
        products.putAll(made.working());
        products.putAll(made.lasting());
    }

    /** The files of the result, by name. */
    public SortedMap<String, byte[]> files() {
        SortedMap<String, byte[]> files = new TreeMap<>();
        products.forEach((product, content) -> Made.fileOf(product).ifPresent(name -> files.put(name, content)));
        return files;
    }
}
