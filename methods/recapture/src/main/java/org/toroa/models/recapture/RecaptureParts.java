package org.toroa.models.recapture;

import org.apiguardian.api.API;
import org.toroa.models.method.Part;

/** What the steps of a capture-recapture project hand on. */
@API(status = API.Status.INTERNAL)
public final class RecaptureParts {
    public static final Part<Histories> HISTORIES = new Part<>("histories", 1, Histories.class);
    public static final Part<RecaptureFit> FIT = new Part<>("recapture-fit", 1, RecaptureFit.class);

    private RecaptureParts() {}
}
