package org.toroa.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.toroa.broker.EmbeddedBroker;
import org.toroa.models.finding.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "serve",
        header = "Run a server that agencies submit to.",
        description = "Keeps Kafka and the four services running, with their log in a folder, until Ctrl-C or SIGTERM."
                + " Prints its address when it is ready. Warnings and the audit trail go to standard error.",
        footer = "%nExamples:%n  toroa serve%n"
                + "  toroa serve --host 0.0.0.0 --keys keys --tls-cert cert.pem --tls-key key.pem")
final class ServeCommand implements Callable<Integer> {
    private static final String RESERVE = "toroa.disk.reserve-bytes";
    private static final long DEFAULT_RESERVE_BYTES = 256L << 20;
    /** The services take up to 25 s. */
    private static final Duration STOP_PATIENCE = Duration.ofSeconds(30);

    private static final Duration PATIENCE_AFTER_FAILURE = Duration.ofSeconds(2);
    /** They warn of routine retries, or repeat with a stack trace what this command says in a sentence. */
    private static final List<String> QUIET = List.of(
            "kafka", "org.apache.kafka", "state.change.logger", "io.quarkus.runtime.Application", "io.smallrye.health");

    @Option(names = "--data", paramLabel = "DIR", description = "Holds everything. Default: ./toroa-data.")
    private Path data = Path.of("toroa-data");

    @Mixin
    private Listener listener = new Listener();

    @Option(names = "--verbose", description = "Show the services' whole log on standard error.")
    private boolean verbose;

    private volatile int status = ExitStatus.DONE;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Map<String, String> settings = new HashMap<>(listener.settings());
        long reserve = reserveBytes();
        DataFolder folder = DataFolder.open(data, reserve);
        folder.checkAuthentication(listener.authenticates());
        listener.checkPortIsFree();
        listener.warning().ifPresent(warning -> Terminal.say("warning: " + warning));
        settings.put("toroa.disk.directory", folder.path().toString());
        settings.put(RESERVE, Long.toString(reserve));
        // With a stable name the stages resume at once after a crash.
        settings.put("toroa.kafka.replica-id", "serve");
        settings.putAll(logging());

        LocalSystem system = new LocalSystem(folder.log(), folder.uploads());
        EmbeddedBroker.beforeHalt(() -> halted(folder));
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(system, folder), "stop"));
        try {
            system.start(verbose, settings);
            folder.markMade();
            system.awaitReady();
            String ready = "Toroa is ready at " + listener.url(system.port(listener.portSetting())) + "\n";
            Terminal.result(ready.getBytes(StandardCharsets.UTF_8));
        } catch (IOException | RuntimeException e) {
            status = ExitStatus.FAILED;
            throw e;
        }
        system.awaitServicesStopped();
        return status;
    }

    private static long reserveBytes() {
        String text = LocalSystem.configured(RESERVE).orElse(Long.toString(DEFAULT_RESERVE_BYTES));
        if (!text.matches("\\d{1,18}")) {
            throw BadInputException.about(RESERVE, text + " is not a number of bytes.", "Give a whole number.");
        }
        return Long.parseLong(text);
    }

    private Map<String, String> logging() {
        Map<String, String> settings = new HashMap<>();
        settings.put("quarkus.log.level", verbose ? "INFO" : "WARN");
        settings.put("quarkus.log.category.\"toroa.audit\".level", "INFO");
        settings.put("quarkus.log.console.format", "%d{yyyy-MM-dd'T'HH:mm:ss.SSSXXX} %p [%c] %s%e%n");
        if (!verbose) {
            for (String category : QUIET) {
                Logger.getLogger(category).setLevel(Level.OFF);
                settings.put("quarkus.log.category.\"" + category + "\".level", "OFF");
            }
        }
        return settings;
    }

    private static synchronized void halted(DataFolder folder) {
        Terminal.error(
                folder.full()
                        ? "The disk that holds " + folder.path() + " is full, so Toroa has stopped. No acknowledged"
                                + " submission is lost. Free some space, and start it again."
                        : "Kafka could not read or write its log in " + folder.path() + ", so Toroa has stopped."
                                + " Check the disk, and start it again with --verbose to see the cause.");
        Terminal.silence();
    }

    /** Halts, since Java would report a stop that was asked for as a failure. */
    private void stop(LocalSystem system, DataFolder folder) {
        // Read first: a start that this cuts short has not failed.
        int ending = status;
        Terminal.silence();
        try {
            system.stop(ending == ExitStatus.DONE ? STOP_PATIENCE : PATIENCE_AFTER_FAILURE);
            Folders.delete(folder.uploads());
        } catch (IOException | InterruptedException | RuntimeException e) {
            System.err.println("Toroa did not stop cleanly, and will tidy up when it next starts: " + e);
            ending = ExitStatus.FAILED;
        }
        Runtime.getRuntime().halt(ending);
    }
}
