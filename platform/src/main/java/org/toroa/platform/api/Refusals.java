package org.toroa.platform.api;

import com.google.protobuf.Any;
import com.google.protobuf.util.Durations;
import com.google.rpc.BadRequest;
import com.google.rpc.Code;
import com.google.rpc.RetryInfo;
import com.google.rpc.Status;
import io.grpc.StatusRuntimeException;
import io.grpc.protobuf.StatusProto;
import java.time.Duration;
import java.util.Objects;
import java.util.UUID;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.jboss.logging.Logger;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Finding;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.platform.identity.Sight;
import org.toroa.platform.log.Book;
import org.toroa.platform.log.Disk;
import org.toroa.platform.log.EventLog;
import org.toroa.platform.log.UnsafeLogException;
import org.toroa.platform.wire.FindingsWire;

/** Which status each fault gets, over gRPC and HTTP alike. */
public final class Refusals {
    private static final Logger LOG = Logger.getLogger(Refusals.class);

    private Refusals() {}

    public static StatusRuntimeException notFound(String why) {
        return of(Code.NOT_FOUND, why);
    }

    public static StatusRuntimeException noProject(String name) {
        return notFound("There is no project " + Words.quote(name) + ". toroa status lists those that you may read.");
    }

    /** The project's book, or {@link #noProject} thrown. */
    public static Book requireProject(EventLog log, String project) {
        Book book = log.book(project);
        if (!book.exists()) {
            throw noProject(project);
        }
        return book;
    }

    public static StatusRuntimeException failedPrecondition(String why) {
        return of(Code.FAILED_PRECONDITION, why);
    }

    public static StatusRuntimeException denied(String why) {
        return of(Code.PERMISSION_DENIED, why);
    }

    /** Refuses one who may not see the cells of this fishery group or, if it is blank, of any. */
    public static void requireCells(Sight sight, String fisheryGroup) {
        if (!sight.all() && (fisheryGroup.isEmpty() ? sight.agency().isEmpty() : !sight.seesCellsOf(fisheryGroup))) {
            throw denied("Only a fishery group's owner and the project's administrator see its cells."
                    + " Others see the maps of a release.");
        }
    }

    /** Of a field of the request itself. */
    public static StatusRuntimeException invalid(String field, String why) {
        BadRequest.Builder details = BadRequest.newBuilder();
        details.addFieldViolationsBuilder().setField(field).setDescription(why);
        return raise(status(Code.INVALID_ARGUMENT, why).addDetails(Any.pack(details.build())));
    }

    static StatusRuntimeException tooBusy(String why, Duration wait) {
        RetryInfo retry = RetryInfo.newBuilder()
                .setRetryDelay(Durations.fromMillis(wait.toMillis() + 1))
                .build();
        return raise(status(Code.RESOURCE_EXHAUSTED, why).addDetails(Any.pack(retry)));
    }

    public static StatusRuntimeException of(Code code, String why) {
        return raise(status(code, why));
    }

    public static StatusRuntimeException of(Code code, Findings findings) {
        return raise(status(code, findings).toBuilder());
    }

    static Status status(Code code, Findings findings) {
        BadRequest.Builder fields = BadRequest.newBuilder();
        for (Finding error : findings.errors()) {
            fields.addFieldViolationsBuilder().setField(field(error.place())).setDescription(error.cause());
        }
        return status(code, findings.errors().get(0).toString())
                .addDetails(Any.pack(FindingsWire.write(findings)))
                .addDetails(Any.pack(fields.build()))
                .build();
    }

    /** As in "trip-7/captures[3].code", with rows counted as the finding counts them. */
    private static String field(Place place) {
        return place.file()
                + (place.row() > 0 ? "[" + place.row() + "]" : "")
                + (place.column().isEmpty() ? "" : "." + place.column());
    }

    static Status statusOf(Throwable fault) {
        if (fault instanceof StatusRuntimeException known) {
            return Objects.requireNonNull(StatusProto.fromThrowable(known));
        }
        if (fault instanceof BadInputException input) {
            return status(Code.INVALID_ARGUMENT, input.findings());
        }
        if (fault instanceof Disk.FullException) {
            return status(Code.RESOURCE_EXHAUSTED, String.valueOf(fault.getMessage()))
                    .build();
        }
        if (fault instanceof UnsafeLogException) {
            return status(Code.FAILED_PRECONDITION, String.valueOf(fault.getMessage()))
                    .build();
        }
        if (fault instanceof RecordTooLargeException) {
            return status(
                            Code.RESOURCE_EXHAUSTED,
                            "This names too much for one event of the log. Send fewer batches at once.")
                    .build();
        }
        if (fault instanceof KafkaException || fault instanceof InterruptedException) {
            LOG.warnf("Kafka did not answer a call: %s", fault);
            return status(Code.UNAVAILABLE, "The server cannot reach its log just now. Try again.")
                    .build();
        }
        if (fault instanceof OutOfMemoryError) {
            LOG.error("A call ran out of memory");
            return status(
                            Code.RESOURCE_EXHAUSTED,
                            "The server has too little memory for this. Send or ask for less at once.")
                    .build();
        }
        // The fault's own words might quote another agency's data.
        String mark = UUID.randomUUID().toString();
        LOG.errorf(fault, "A call failed (%s)", mark);
        return status(Code.INTERNAL, "This is a fault in Toroa. The server's log has it under " + mark + ".")
                .build();
    }

    private static Status.Builder status(Code code, String message) {
        return Status.newBuilder().setCode(code.getNumber()).setMessage(message);
    }

    private static StatusRuntimeException raise(Status.Builder status) {
        return StatusProto.toStatusRuntimeException(status.build());
    }
}
