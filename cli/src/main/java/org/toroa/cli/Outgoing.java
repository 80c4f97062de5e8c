package org.toroa.cli;

import io.grpc.StatusException;
import io.grpc.stub.BlockingClientCall;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.toroa.proto.ingest.v1.BatchName;
import org.toroa.proto.ingest.v1.SubmitHeader;
import org.toroa.proto.ingest.v1.SubmitRequest;

/**
 * One submission, which can be sent any number of times.
 *
 * @param unread names that are sent without content, so that ingest can say why they are not read
 * @param version of every file and withdrawal; 0 for none
 */
record Outgoing(SubmitHeader header, List<Path> files, List<String> unread, List<String> withdrawals, long version) {
    /** False once the server has answered, and wants no more. */
    boolean writeTo(BlockingClientCall<SubmitRequest, ?> call)
            throws IOException, StatusException, InterruptedException {
        List<SubmitRequest.Builder> opening = new ArrayList<>();
        opening.add(SubmitRequest.newBuilder().setHeader(header));
        unread.forEach(name -> opening.add(SubmitRequest.newBuilder().setFileName(name)));
        withdrawals.forEach(name -> opening.add(SubmitRequest.newBuilder().setWithdrawal(batch(name))));
        for (SubmitRequest.Builder part : opening) {
            if (!call.write(part.build())) {
                return false;
            }
        }
        for (Path file : files) {
            SubmitRequest.Builder start = version == 0
                    ? SubmitRequest.newBuilder().setFileName(Folders.name(file))
                    : SubmitRequest.newBuilder().setFile(batch(Folders.name(file)));
            if (!call.write(start.build())
                    || !Pieces.send(
                            file,
                            call,
                            piece ->
                                    SubmitRequest.newBuilder().setContent(piece).build())) {
                return false;
            }
        }
        return true;
    }

    private BatchName batch(String name) {
        return BatchName.newBuilder().setName(name).setVersion(version).build();
    }
}
