package org.toroa.platform.service;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Startup;
import jakarta.enterprise.inject.Disposes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.toroa.platform.log.Disk;
import org.toroa.platform.log.EventLog;
import org.toroa.platform.log.LogOptions;

/** Opens the log as the process starts, for all the services in it. */
@Singleton
public class LogProducer {
    @Produces
    @Singleton
    @Startup
    EventLog open(
            LogOptions options,
            MeterRegistry meters,
            @ConfigProperty(name = "toroa.disk.directory") Optional<Path> directory,
            @ConfigProperty(name = "toroa.disk.reserve-bytes", defaultValue = "268435456") long reserveBytes) {
        return new EventLog(options, new Disk(directory, reserveBytes), meters);
    }

    void close(@Disposes EventLog log) {
        log.close();
    }
}
