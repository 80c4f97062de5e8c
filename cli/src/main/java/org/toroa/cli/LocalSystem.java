package org.toroa.cli;

import io.quarkus.arc.Arc;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import io.smallrye.health.SmallRyeHealthReporter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.microprofile.config.ConfigProvider;
import org.toroa.broker.EmbeddedBroker;
import org.toroa.platform.CannotStartException;

/** A broker and the four services in this JVM, which can hold only one such system in its life. */
final class LocalSystem {
    private static final long READY_PAUSE_MS = 20;
    /** Quarkus makes its application by class, so this is how the news gets out. */
    private static final CompletableFuture<Boolean> STARTED = new CompletableFuture<>();

    /** Runs once all the services are up, and keeps them so. */
    public static final class Services implements QuarkusApplication {
        @Override
        public int run(String... arguments) {
            STARTED.complete(true);
            Quarkus.waitForExit();
            return 0;
        }
    }

    private final EmbeddedBroker broker;
    private final Path scratch;
    private final CountDownLatch servicesStopped = new CountDownLatch(1);

    /** @param scratch holds uploads while they are read */
    LocalSystem(Path log, Path scratch) {
        this.broker = EmbeddedBroker.withPassword(log);
        this.scratch = scratch;
    }

    /** A setting as the services will find it, before they have started. */
    static Optional<String> configured(String key) {
        String variable = key.toUpperCase(Locale.ROOT).replace('.', '_').replace('-', '_');
        return Optional.ofNullable(System.getProperty(key, System.getenv(variable)))
                .filter(value -> !value.isBlank());
    }

    /** The broker and the services start side by side: the services' clients wait for it. */
    void start(boolean verbose, Map<String, String> own) {
        Logger.getLogger("").setLevel(verbose ? Level.INFO : Level.OFF);
        Map<String, String> settings = new HashMap<>(own);
        settings.put("toroa.kafka.bootstrap-servers", broker.bootstrapServers());
        settings.put("toroa.kafka.client-file", "");
        broker.clientSettings().forEach((key, value) -> settings.put("toroa.kafka.client.\"" + key + '"', value));
        settings.put("toroa.ingest.upload-directory", scratch.toString());
        // Quarkus would take ${...} in a folder's name for a reference to another setting.
        settings.forEach((key, value) -> System.setProperty(key, value.replace("$", "\\$")));
        System.setProperty("vertx.cacheDirBase", scratch.resolve("vertx").toString());
        background("broker", broker::start);
        background("services", this::runServices);
        try {
            STARTED.join();
        } catch (CompletionException e) {
            throw notStarted(e);
        }
    }

    private void runServices() {
        try {
            Quarkus.run(
                    Services.class,
                    (status, fault) -> STARTED.completeExceptionally(
                            fault == null ? new IllegalStateException("stopped") : fault));
        } finally {
            servicesStopped.countDown();
        }
    }

    private static void background(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setUncaughtExceptionHandler((failed, fault) -> STARTED.completeExceptionally(fault));
        thread.start();
    }

    private static CommandFailedException notStarted(Throwable fault) {
        Throwable cause = fault;
        while (cause.getCause() != null && !(cause instanceof CannotStartException)) {
            cause = cause.getCause();
        }
        if (cause instanceof CannotStartException) {
            return new CommandFailedException(String.valueOf(cause.getMessage()));
        }
        return new CommandFailedException(
                "Kafka or the services did not start: " + cause + ". Add --verbose to see their log.");
    }

    /** The port that was taken, also where the setting asked for any. */
    int port(String setting) {
        return ConfigProvider.getConfig().getValue(setting, Integer.class);
    }

    /** Returns when /q/health/ready would say so. */
    void awaitReady() throws InterruptedException {
        SmallRyeHealthReporter health =
                Arc.requireContainer().select(SmallRyeHealthReporter.class).get();
        while (health.getReadiness().isDown()) {
            Thread.sleep(READY_PAUSE_MS);
        }
    }

    void awaitServicesStopped() throws InterruptedException {
        servicesStopped.await();
    }

    /**
     * For a shutdown hook. Quarkus stops the services from a hook of its own. They go first, since they would wait for
     * a lost broker.
     */
    void stop(Duration patience) throws InterruptedException {
        boolean unused = servicesStopped.await(patience.toMillis(), TimeUnit.MILLISECONDS);
        broker.close();
    }
}
