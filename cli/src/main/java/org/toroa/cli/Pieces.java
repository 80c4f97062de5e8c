package org.toroa.cli;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnsafeByteOperations;
import io.grpc.StatusException;
import io.grpc.stub.BlockingClientCall;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;

/** Files travel as streams of pieces, so that none is ever whole in memory. */
final class Pieces {
    private static final int PIECE_BYTES = 1 << 20;

    private Pieces() {}

    /** False once the server has answered, and wants no more. */
    static <T> boolean send(Path file, BlockingClientCall<T, ?> call, Function<ByteString, T> message)
            throws IOException, StatusException, InterruptedException {
        try (InputStream content = Files.newInputStream(file)) {
            for (byte[] piece = content.readNBytes(PIECE_BYTES);
                    piece.length > 0;
                    piece = content.readNBytes(PIECE_BYTES)) {
                if (!call.write(message.apply(UnsafeByteOperations.unsafeWrap(piece)))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Returns the number of bytes. */
    static <T> long receive(BlockingClientCall<?, T> call, Function<T, ByteString> content, OutputStream file)
            throws IOException, StatusException, InterruptedException {
        long size = 0;
        while (call.hasNext()) {
            ByteString piece = content.apply(call.read());
            piece.writeTo(file);
            size += piece.size();
        }
        return size;
    }
}
