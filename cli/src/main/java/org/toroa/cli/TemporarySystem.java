package org.toroa.cli;

import io.grpc.ManagedChannel;
import io.grpc.netty.NettyChannelBuilder;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.microprofile.config.ConfigProvider;
import org.toroa.broker.EmbeddedBroker;

/** A broker and the four services in this JVM, for one task. When the JVM exits, by Ctrl-C too, nothing is left. */
final class TemporarySystem {
    private static final long STOP_PATIENCE_SECONDS = 5;
    /** Quarkus makes its application by class, so this is how the port gets out. */
    private static final CompletableFuture<Integer> PORT = new CompletableFuture<>();

    interface Task {
        int run(Client client) throws IOException;
    }

    /** Runs once all the services are up, and keeps them so. */
    public static final class Services implements QuarkusApplication {
        @Override
        public int run(String... arguments) {
            PORT.complete(ConfigProvider.getConfig().getValue("quarkus.http.port", Integer.class));
            Quarkus.waitForExit();
            return 0;
        }
    }

    private final Path directory;
    private final EmbeddedBroker broker;
    private final CountDownLatch servicesStopped = new CountDownLatch(1);

    private TemporarySystem() throws IOException {
        directory = Files.createTempDirectory("toroa-");
        broker = new EmbeddedBroker(directory.resolve("log"));
    }

    static int run(boolean verbose, Task task) throws IOException {
        TemporarySystem system = new TemporarySystem();
        Runtime.getRuntime().addShutdownHook(new Thread(system::remove, "clean-up"));
        system.start(verbose);
        ManagedChannel channel = NettyChannelBuilder.forAddress(
                        new InetSocketAddress(InetAddress.getLoopbackAddress(), port()))
                .usePlaintext()
                .maxInboundMetadataSize(1 << 20)
                .build();
        try {
            return task.run(new Client(channel, channel));
        } finally {
            channel.shutdownNow();
        }
    }

    /** The broker and the services start side by side: the services' clients wait for it. */
    private void start(boolean verbose) {
        Logger.getLogger("").setLevel(verbose ? Level.INFO : Level.OFF);
        System.setProperty("quarkus.log.console.enabled", Boolean.toString(verbose));
        System.setProperty("quarkus.log.level", verbose ? "INFO" : "OFF");
        System.setProperty("quarkus.http.host", "127.0.0.1");
        System.setProperty("quarkus.http.port", "0");
        System.setProperty("toroa.kafka.bootstrap-servers", broker.bootstrapServers());
        System.setProperty("toroa.ingest.upload-directory", directory.toString());
        System.setProperty("vertx.cacheDirBase", directory.resolve("vertx").toString());
        background("broker", broker::start);
        background("services", this::runServices);
    }

    private void runServices() {
        try {
            Quarkus.run(
                    Services.class,
                    (status, fault) ->
                            PORT.completeExceptionally(fault == null ? new IllegalStateException("stopped") : fault));
        } finally {
            servicesStopped.countDown();
        }
    }

    private static void background(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setUncaughtExceptionHandler((failed, fault) -> PORT.completeExceptionally(fault));
        thread.start();
    }

    private static int port() {
        try {
            return PORT.join();
        } catch (CompletionException e) {
            Throwable cause = e;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            throw new CommandFailedException(
                    "Kafka or the services did not start: " + cause + ". Add --verbose to see their log.");
        }
    }

    /** Quarkus stops the services from a hook of its own. They go first, since they would wait for a lost broker. */
    private void remove() {
        Terminal.silence();
        synchronized (ResultFolder.SWAP) {
            try {
                boolean unused = servicesStopped.await(STOP_PATIENCE_SECONDS, TimeUnit.SECONDS);
                broker.close();
                Folders.delete(directory);
            } catch (IOException | InterruptedException e) {
                System.err.println("The temporary folder " + directory + " could not be removed: " + e);
            }
        }
    }
}
