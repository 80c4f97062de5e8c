package org.toroa.models.method;

import java.util.Optional;

/** Where a revision's parts are held between steps. */
public interface Parts {
    <T> Optional<T> find(Part<T> part);

    <T> void keep(Part<T> part, T content);

    /** Those of a sensitivity run, by its place in the settings. */
    Parts ofVariant(int variant);
}
