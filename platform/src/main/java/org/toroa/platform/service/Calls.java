package org.toroa.platform.service;

import com.google.protobuf.Any;
import com.google.rpc.Code;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import io.grpc.protobuf.StatusProto;
import io.grpc.stub.StreamObserver;
import java.util.function.Supplier;
import org.apache.kafka.common.KafkaException;
import org.jboss.logging.Logger;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Words;
import org.toroa.platform.log.History;
import org.toroa.platform.wire.FindingsWire;
import org.toroa.proto.log.v1.Outcome;

/** What the four gRPC APIs do alike: how they find a revision, and which status a fault gets. */
public final class Calls {
    private static final Logger LOG = Logger.getLogger(Calls.class);

    private Calls() {}

    public static <T> void answer(StreamObserver<T> caller, Supplier<T> answer) {
        stream(caller, () -> caller.onNext(answer.get()));
    }

    /** Ends the call when {@code sender} returns or throws. */
    public static void stream(StreamObserver<?> caller, Runnable sender) {
        try {
            sender.run();
            caller.onCompleted();
        } catch (RuntimeException e) {
            caller.onError(statusOf(e));
        }
    }

    public static StatusRuntimeException statusOf(RuntimeException fault) {
        if (fault instanceof StatusRuntimeException status) {
            return status;
        }
        if (fault instanceof BadInputException input) {
            return StatusProto.toStatusRuntimeException(com.google.rpc.Status.newBuilder()
                    .setCode(Code.INVALID_ARGUMENT_VALUE)
                    .setMessage(input.getMessage())
                    .addDetails(Any.pack(FindingsWire.write(input.findings())))
                    .build());
        }
        if (fault instanceof KafkaException) {
            return Status.UNAVAILABLE
                    .withDescription("Kafka did not answer: " + fault.getMessage())
                    .asRuntimeException();
        }
        LOG.error("A call failed", fault);
        return Status.INTERNAL.withDescription(fault.toString()).asRuntimeException();
    }

    /** Revision 0 is the newest that did not fail. */
    public static Outcome goodOutcome(History history, String project, long revision) {
        Outcome outcome = (revision == 0 ? history.lastGood(project) : history.at(project, revision))
                .orElseThrow(() -> notFound("Project " + Words.quote(project) + " has nothing here"
                        + (revision == 0 ? " yet." : " for revision " + revision + ".")));
        if (outcome.hasFailure()) {
            throw Status.FAILED_PRECONDITION
                    .withDescription("Revision " + revision + " failed in "
                            + outcome.getFailure().getStage() + ": "
                            + outcome.getFailure().getCause())
                    .asRuntimeException();
        }
        return outcome;
    }

    /** As {@link #goodOutcome}, for a call that needs the revision's cube or draws. */
    public static Outcome keptOutcome(History history, String project, long revision) {
        Outcome outcome = goodOutcome(history, project, revision);
        if (!history.keepsWorkingData(outcome)) {
            throw notFound("Cubes and draws are kept for pinned revisions and the last " + History.RECENT + " others.");
        }
        return outcome;
    }

    public static StatusRuntimeException notFound(String why) {
        return Status.NOT_FOUND.withDescription(why).asRuntimeException();
    }
}
