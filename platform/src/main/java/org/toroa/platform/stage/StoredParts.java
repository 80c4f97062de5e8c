package org.toroa.platform.stage;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.toroa.models.method.Method;
import org.toroa.models.method.Part;
import org.toroa.models.method.Parts;
import org.toroa.models.method.Work;
import org.toroa.models.project.Settings;
import org.toroa.platform.wire.PartWire;

/**
 * A work's parts: those on the shelf, and those that this step has kept. Each is a product named as in fit/draws. A version after the first
 * follows an @, and a sensitivity run's are under variant-N/.
 */
final class StoredParts implements Parts {
    /** The settings, warnings and hashes. */
    static final String STATE = "state";

    private final Shelf shelf;
    private final Settings settings;
    private final String scope;

    /** By name, without a stage's. Variants share it. */
    private final Map<String, Object> kept;

    private final Map<Part<?>, Object> read = new ConcurrentHashMap<>();

    StoredParts(Shelf shelf, Settings settings) {
        this(shelf, settings, "", new ConcurrentHashMap<>());
    }

    private StoredParts(Shelf shelf, Settings settings, String scope, Map<String, Object> kept) {
        this.shelf = shelf;
        this.settings = settings;
        this.scope = scope;
        this.kept = kept;
    }

    static String scopeOf(int variant) {
        return "variant-" + variant + "/";
    }

    private static String nameOf(Part<?> part) {
        return part.version() == 1 ? part.name() : part.name() + "@" + part.version();
    }

    /** The latest stage's stands. */
    static Optional<byte[]> latest(Shelf shelf, String name) {
        return Stream.of(Stage.FIT, Stage.OVERLAP)
                .map(stage -> stage.product(name))
                .filter(shelf.names()::contains)
                .findFirst()
                .map(shelf::read);
    }

    /** To pass over a part that another Toroa made would give other figures. */
    void checkAllAreKnown() {
        Set<String> known = Stream.concat(Method.of(settings).parts().stream(), Stream.of(Work.TABLES, Work.FAILURE))
                .map(StoredParts::nameOf)
                .collect(Collectors.toSet());
        for (String product : shelf.names()) {
            String name = product.substring(product.lastIndexOf('/') + 1);
            boolean isPart = !product.startsWith(Stage.PROJECTION.product(""))
                    && Made.fileOf(product).isEmpty()
                    && !name.equals(STATE);
            if (isPart && !known.contains(name)) {
                throw new IllegalStateException(
                        "another version of Toroa made the part " + name + ", which this one cannot read");
            }
        }
    }

    @Override
    public <T> Optional<T> find(Part<T> part) {
        Object held = kept.getOrDefault(scope + nameOf(part), read.get(part));
        if (held != null) {
            return Optional.of(part.type().cast(held));
        }
        Optional<T> found =
                latest(shelf, scope + nameOf(part)).map(stored -> PartWire.read(part.type(), stored, settings));
        found.ifPresent(content -> read.put(part, content));
        return found;
    }

    @Override
    public <T> void keep(Part<T> part, T content) {
        kept.put(scope + nameOf(part), content);
    }

    @Override
    public Parts ofVariant(int variant) {
        return new StoredParts(shelf, settings.variants().get(variant).settings(), scopeOf(variant), kept);
    }

    /** What this step has kept, by name without the stage's. */
    SortedMap<String, byte[]> written(Work work) {
        SortedMap<String, byte[]> written = new TreeMap<>();
        kept.forEach((name, content) -> written.put(name, PartWire.write(content)));
        for (int variant = 0; variant < settings.variants().size(); variant++) {
            String within = scopeOf(variant);
            if (kept.keySet().stream().anyMatch(name -> name.startsWith(within))) {
                written.put(within + STATE, stateOf(work.variant(variant)));
            }
        }
        written.put(STATE, stateOf(work));
        return written;
    }

    private static byte[] stateOf(Work work) {
        return PartWire.write(new PartWire.State(work.project(), work.findings(), work.inputSha256()));
    }
}
