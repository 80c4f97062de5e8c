package org.toroa.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.grpc.ManagedChannel;
import io.grpc.StatusException;
import io.grpc.netty.NettyChannelBuilder;
import io.grpc.stub.BlockingClientCall;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.toroa.proto.ingest.v1.IngestServiceGrpc;
import org.toroa.proto.ingest.v1.SubmitRequest;
import org.toroa.proto.ingest.v1.SubmitResponse;
import org.toroa.proto.projection.v1.AwaitResultRequest;
import org.toroa.proto.projection.v1.AwaitResultResponse;
import org.toroa.proto.projection.v1.ProjectionServiceGrpc;
import org.toroa.proto.projection.v1.Result;
import org.toroa.proto.projection.v1.WhatIfRequest;
import org.toroa.proto.projection.v1.WhatIfResponse;

/** A toroa serve in a process of its own, as a user starts it, and a client of it. Closing it is a SIGKILL. */
final class Server implements AutoCloseable {
    private final Process process;
    private final ManagedChannel channel;

    /** Returns when it is ready. */
    Server(Path launcher, Path work) throws IOException {
        Path log = work.resolve("serve.log");
        ProcessBuilder command = new ProcessBuilder(
                        launcher.toString(),
                        "serve",
                        "--data",
                        work.resolve("data").toString(),
                        "--port",
                        "0")
                .redirectError(ProcessBuilder.Redirect.appendTo(log.toFile()));
        // Years of trips arrive in a minute.
        command.environment().put("TOROA_QUOTA_SUBMISSIONS_PER_MINUTE", "0");
        process = command.start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        String ready = process.inputReader(UTF_8).readLine();
        if (ready == null) {
            throw new IOException("toroa serve did not start: see " + log);
        }
        int port = Integer.parseInt(ready.substring(ready.lastIndexOf(':') + 1));
        channel = NettyChannelBuilder.forAddress(new InetSocketAddress(InetAddress.getLoopbackAddress(), port))
                .usePlaintext()
                .maxInboundMetadataSize(1 << 20)
                .build();
    }

    /** Returns the revision. */
    long submit(List<SubmitRequest> parts) throws StatusException, InterruptedException {
        BlockingClientCall<SubmitRequest, SubmitResponse> call =
                IngestServiceGrpc.newBlockingV2Stub(channel).submit();
        for (SubmitRequest part : parts) {
            call.write(part);
        }
        call.halfClose();
        return call.read().getRevision();
    }

    Result await(long revision) throws StatusException, InterruptedException {
        BlockingClientCall<?, AwaitResultResponse> updates = ProjectionServiceGrpc.newBlockingV2Stub(channel)
                .withDeadlineAfter(10, TimeUnit.MINUTES)
                .awaitResult(AwaitResultRequest.newBuilder()
                        .setProject(StreamProject.NAME)
                        .setRevision(revision)
                        .build());
        AwaitResultResponse last = AwaitResultResponse.getDefaultInstance();
        while (updates.hasNext()) {
            last = updates.read();
        }
        if (last.getResult().getRevision() != revision) {
            throw new IllegalStateException("revision " + revision + " has no result: " + last);
        }
        return last.getResult();
    }

    WhatIfResponse whatIf(WhatIfRequest request) throws StatusException {
        return ProjectionServiceGrpc.newBlockingV2Stub(channel).whatIf(request);
    }

    /** The most that it has had since it started. */
    long peakResidentBytes() throws IOException {
        return 1024 * number("VmHWM:\\s+(\\d+) kB", Files.readString(Path.of("/proc/" + process.pid() + "/status")));
    }

    /** What a full collection leaves. */
    long liveHeapBytes() throws IOException {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        Process histogram = new ProcessBuilder(jcmd, "" + process.pid(), "GC.class_histogram").start();
        return number(
                "Total\\s+\\d+\\s+(\\d+)", new String(histogram.getInputStream().readAllBytes(), UTF_8));
    }

    private static long number(String pattern, String text) throws IOException {
        Matcher found = Pattern.compile(pattern).matcher(text);
        if (!found.find()) {
            throw new IOException("no " + pattern + " in: " + text);
        }
        return Long.parseLong(found.group(1));
    }

    @Override
    public void close() {
        channel.shutdownNow();
        process.destroyForcibly().onExit().join();
    }
}
