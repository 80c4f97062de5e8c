package org.toroa.platform.service;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Startup;
import jakarta.enterprise.inject.Disposes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.toroa.platform.log.EventLog;
import org.toroa.platform.log.LogOptions;

/** Opens the log as the process starts, for all the services in it. */
@Singleton
public class LogProducer {
    @Produces
    @Singleton
    @Startup
    EventLog open(LogOptions options, MeterRegistry meters) {
        return new EventLog(options, meters);
    }

    void close(@Disposes EventLog log) {
        log.close();
    }
}
