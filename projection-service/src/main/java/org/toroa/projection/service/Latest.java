package org.toroa.projection.service;

import java.lang.ref.SoftReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.toroa.platform.log.Blobs;
import org.toroa.platform.stage.Published;
import org.toroa.projection.output.Consequences;

/** What was made of the last revision that was asked about. People ask one question after another of the same one. */
final class Latest<T> {
    private record Loaded<T>(String project, long revision, T made) {}

    private final Blobs blobs;
    private final Function<Consequences, T> make;
    private volatile SoftReference<@Nullable Loaded<T>> last = new SoftReference<>(null);

    Latest(Blobs blobs, Function<Consequences, T> make) {
        this.blobs = blobs;
        this.make = make;
    }

    T of(Published published) {
        Loaded<T> loaded = last.get();
        String project = published.outcome().getProject();
        if (loaded == null || !loaded.project.equals(project) || loaded.revision != published.revision()) {
            loaded = new Loaded<>(project, published.revision(), make.apply(Consequences.of(published.work(blobs))));
            last = new SoftReference<>(loaded);
        }
        return loaded.made;
    }
}
