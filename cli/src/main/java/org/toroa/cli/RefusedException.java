package org.toroa.cli;

import com.google.protobuf.Any;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.rpc.RetryInfo;
import io.grpc.Status;
import io.grpc.StatusException;
import io.grpc.protobuf.StatusProto;
import java.io.IOException;
import java.security.cert.CertificateException;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Findings;
import org.toroa.platform.wire.FindingsWire;
import org.toroa.proto.common.v1.CommonProto;

/** A call that the server refused, or that did not reach it. */
final class RefusedException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final Set<Status.Code> USERS_TO_MEND = EnumSet.of(
            Status.Code.INVALID_ARGUMENT,
            Status.Code.NOT_FOUND,
            Status.Code.ALREADY_EXISTS,
            Status.Code.FAILED_PRECONDITION,
            Status.Code.PERMISSION_DENIED,
            Status.Code.UNAUTHENTICATED);
    /** How gRPC words a connection that broke in the middle of a call. */
    private static final Pattern BROKEN_OFF = Pattern.compile(
            "RST_STREAM|GOAWAY|unexpected EOS|Network closed|Keepalive failed|HTTP status code 50[234]");

    private final Status.Code code;
    private final transient Findings findings;
    private final @Nullable Duration retryAfter;

    private RefusedException(StatusException fault, Findings findings, @Nullable Duration retryAfter) {
        super(describe(fault.getStatus()), fault);
        this.code = brokeOff(fault.getStatus())
                ? Status.Code.UNAVAILABLE
                : fault.getStatus().getCode();
        this.findings = findings;
        this.retryAfter = retryAfter;
    }

    /** Faults of input become a BadInputException, as if they had been found here. */
    static RuntimeException of(StatusException fault) throws InvalidProtocolBufferException {
        Findings findings = new Findings();
        Duration retryAfter = null;
        for (Any detail : StatusProto.fromStatusAndTrailers(fault.getStatus(), fault.getTrailers())
                .getDetailsList()) {
            if (detail.is(CommonProto.Findings.class)) {
                findings.addAll(FindingsWire.read(detail.unpack(CommonProto.Findings.class)));
            } else if (detail.is(RetryInfo.class)) {
                com.google.protobuf.Duration delay =
                        detail.unpack(RetryInfo.class).getRetryDelay();
                retryAfter = Duration.ofSeconds(delay.getSeconds(), delay.getNanos());
            }
        }
        return findings.hasErrors() && fault.getStatus().getCode() == Status.Code.INVALID_ARGUMENT
                ? new BadInputException(findings)
                : new RefusedException(fault, findings, retryAfter);
    }

    private static boolean brokeOff(Status status) {
        return !USERS_TO_MEND.contains(status.getCode())
                && (status.getCause() instanceof IOException
                        || BROKEN_OFF
                                .matcher(String.valueOf(status.getDescription()))
                                .find());
    }

    private static String describe(Status status) {
        if (brokeOff(status)) {
            return "The connection to the server is lost.";
        }
        String description = Objects.requireNonNullElse(status.getDescription(), "");
        // Toroa's own descriptions are sentences. Those of gRPC and of proxies are not.
        return description.endsWith(".") || description.endsWith("?")
                ? description
                : "The server answered " + status.getCode() + (description.isEmpty() ? "" : ": " + description) + ".";
    }

    Status.Code code() {
        return code;
    }

    Optional<Duration> retryAfter() {
        return Optional.ofNullable(retryAfter);
    }

    boolean mayPass() {
        return (code == Status.Code.UNAVAILABLE || code == Status.Code.ABORTED || retryAfter != null)
                && !causedBy(CertificateException.class);
    }

    boolean causedBy(Class<? extends Throwable> kind) {
        return Stream.iterate(getCause(), Objects::nonNull, Throwable::getCause).anyMatch(kind::isInstance);
    }

    /** Returns the exit status. */
    int show() {
        String description = String.valueOf(getMessage());
        // A description may do no more than repeat the first finding.
        if (findings.errors().stream().noneMatch(error -> description.contains(error.cause()))) {
            Terminal.error(description);
        }
        Terminal.show(findings);
        return USERS_TO_MEND.contains(code) ? ExitStatus.BAD_INPUT : ExitStatus.FAILED;
    }
}
