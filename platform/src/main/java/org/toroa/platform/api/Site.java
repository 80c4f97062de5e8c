package org.toroa.platform.api;

import java.util.Optional;

/** A web page: index.html at "/", and each file at "/page/NAME". Anyone may fetch them, so they hold no project's data. */
public interface Site {
    /** On the event loop. */
    Optional<byte[]> file(String name);
}
