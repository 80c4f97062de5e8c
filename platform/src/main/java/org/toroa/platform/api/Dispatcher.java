package org.toroa.platform.api;

import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import com.google.rpc.Code;
import com.google.rpc.Status;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jboss.logging.Logger;
import org.toroa.models.finding.Words;
import org.toroa.platform.identity.Caller;
import org.toroa.platform.identity.Role;
import org.toroa.platform.identity.Tokens;

/** The one way to a handler: each call is authenticated, authorised, counted and put on record, on a thread of its own. */
@Singleton
public final class Dispatcher {
    private static final Logger AUDIT = Logger.getLogger("toroa.audit");
    private static final int MOST_CALLS = 2000;
    private static final Duration STOP_PATIENCE = Duration.ofSeconds(15);

    private final Tokens tokens;
    private final Admission admission;
    private final MeterRegistry meters;
    private final AtomicInteger inHand = new AtomicInteger();
    private final ThreadPoolExecutor threads =
            new ThreadPoolExecutor(0, MOST_CALLS, 1, TimeUnit.MINUTES, new SynchronousQueue<>(), work -> {
                Thread thread = new Thread(work, "call");
                thread.setDaemon(true);
                return thread;
            });
    private volatile boolean stopping;

    /** What is known of a call so far. */
    private static final class Note {
        private String who = "an unknown caller";
        private String project = "";
    }

    Dispatcher(Tokens tokens, Quotas quotas, MeterRegistry meters) {
        this.tokens = tokens;
        this.meters = meters;
        admission = new Admission(quotas);
        meters.gauge("toroa.calls.in.hand", inHand);
    }

    <Q extends Message, R extends Message> void dispatch(Endpoint<Q, R> endpoint, Exchange<Q, R> exchange) {
        inHand.incrementAndGet();
        try {
            threads.execute(() -> exchange.finish(serve(endpoint, exchange), inHand::decrementAndGet));
        } catch (RejectedExecutionException e) {
            exchange.finish(
                    Refusals.statusOf(
                            Refusals.of(Code.UNAVAILABLE, "The server has too many calls in hand. Try again.")),
                    inHand::decrementAndGet);
        }
    }

    /** For work that may block, but is no call. */
    void aside(Runnable work) {
        threads.execute(work);
    }

    private <Q extends Message, R extends Message> Status serve(Endpoint<Q, R> endpoint, Exchange<Q, R> exchange) {
        Timer.Sample timer = Timer.start(meters);
        Note note = new Note();
        Status status = Status.getDefaultInstance();
        try {
            handle(endpoint, exchange, note);
        } catch (IOException | InterruptedException | RuntimeException | Error e) {
            status = Refusals.statusOf(e);
        }
        String code = Code.forNumber(status.getCode()).name();
        timer.stop(meters.timer("toroa.calls", "call", endpoint.name(), "status", code));
        // No finding or request goes to the log: either could tell of a cell.
        AUDIT.logf(
                tokens.areRequired() ? Logger.Level.INFO : Logger.Level.DEBUG,
                "%s called %s%s: %s",
                note.who,
                endpoint.name(),
                note.project,
                code);
        return status;
    }

    private <Q extends Message, R extends Message> void handle(
            Endpoint<Q, R> endpoint, Exchange<Q, R> exchange, Note note) throws IOException, InterruptedException {
        if (stopping) {
            throw Call.stopped();
        }
        Caller caller = tokens.callerOf(exchange.authorization());
        note.who = caller.toString();
        if (!caller.isAnywhere(endpoint.role())) {
            throw lacks(endpoint.role(), "");
        }
        Runnable leave = admission.admit(caller, endpoint.isUpload());
        try {
            Q request = exchange.receive().orElseThrow(() -> Refusals.invalid("", "The call has no request."));
            Optional<String> project = projectOf(request);
            if (project.isPresent()) {
                note.project = " on " + Words.printable(Words.quote(project.get()));
                if (!caller.is(endpoint.role(), project.get())) {
                    throw lacks(endpoint.role(), " in project " + Words.quote(project.get()));
                }
            }
            endpoint.handler().handle(new Call<>(caller, request, exchange, () -> stopping));
        } finally {
            leave.run();
        }
    }

    /** Empty only for a kind of request that has no project. */
    private static Optional<String> projectOf(Message request) {
        FieldDescriptor header = request.getDescriptorForType().findFieldByName("header");
        if (header != null) {
            return projectOf((Message) request.getField(header));
        }
        return Optional.ofNullable(request.getDescriptorForType().findFieldByName("project"))
                .map(field -> (String) request.getField(field));
    }

    static RuntimeException lacks(Role role, String where) {
        return Refusals.denied("This needs the role " + role + where + ", which your token does not give.");
    }

    /** Watchers are told to come back, and uploads in hand get time to end. */
    void drain(@Observes ShutdownDelayInitiatedEvent event) throws InterruptedException {
        stopping = true;
        long deadline = System.nanoTime() + STOP_PATIENCE.toNanos();
        while (inHand.get() > 0 && System.nanoTime() - deadline < 0) {
            Thread.sleep(10);
        }
    }
}
