package org.toroa.platform.api;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** What one agency, or one project, may ask of a service. 0 is no limit. Each replica counts calls for itself. */
@ConfigMapping(prefix = "toroa.quota")
public interface Quotas {
    /** Of one submission or import, as it is sent. */
    @WithDefault("8589934592")
    long submissionBytes();

    /** Of one agency's current batches in one project, in canonical form. */
    @WithDefault("1073741824")
    long storedBytes();

    /** Of one agency, dry runs included. A minute's worth may come at once. */
    @WithDefault("1200")
    int submissionsPerMinute();

    @WithDefault("8")
    int uploadsAtOnce();

    /** Of one agency: watchers and all other calls in hand. */
    @WithDefault("100")
    int streamsAtOnce();

    /** Of a project's settings, its variants included: chains × (warm-up + draws). */
    @WithDefault("200000")
    long samplerIterations();

    /** Of one stage's work on one revision. */
    @WithDefault("1800")
    long stageSeconds();
}
