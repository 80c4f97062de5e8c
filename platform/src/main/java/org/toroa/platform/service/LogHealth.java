package org.toroa.platform.service;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Liveness;
import org.eclipse.microprofile.health.Readiness;
import org.toroa.platform.log.EventLog;

/** A service is alive while its consumers run, and ready while Kafka answers, its views are level and there is room. */
@Singleton
public class LogHealth {
    @Produces
    @Singleton
    @Liveness
    HealthCheck consumers(EventLog log) {
        return () -> {
            List<String> faults = log.faults();
            return HealthCheckResponse.named("consumers")
                    .status(faults.isEmpty())
                    .withData("faults", String.join("; ", faults))
                    .build();
        };
    }

    @Produces
    @Singleton
    @Readiness
    HealthCheck kafka(EventLog log) {
        return () -> {
            Optional<String> why = log.unready();
            return HealthCheckResponse.named("kafka")
                    .status(why.isEmpty())
                    .withData("reason", why.orElse(""))
                    .build();
        };
    }
}
