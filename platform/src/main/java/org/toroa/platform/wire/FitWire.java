package org.toroa.platform.wire;

import com.google.protobuf.UnsafeByteOperations;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.List;
import org.toroa.models.sefra.Draws;
import org.toroa.models.sefra.Parameters;
import org.toroa.models.sefra.Posterior;
import org.toroa.models.sefra.Sampling;
import org.toroa.numerics.diagnostics.Convergence;
import org.toroa.numerics.diagnostics.Mixing;
import org.toroa.proto.sefra.v1.ProductsProto;

/** Draws and their diagnostics to and from their messages. */
public final class FitWire {
    private FitWire() {}

    public static ProductsProto.Draws write(Posterior posterior) {
        return write(Draws.of(posterior));
    }

    static ProductsProto.Draws write(Draws draws) {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * draws.names().size() * draws.values()[0].length);
        DoubleBuffer values = bytes.order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer();
        for (double[] ofParameter : draws.values()) {
            values.put(ofParameter);
        }
        return ProductsProto.Draws.newBuilder()
                .addAllNames(draws.names())
                .setValues(UnsafeByteOperations.unsafeWrap(bytes.array()))
                .build();
    }

    public static Posterior read(ProductsProto.Draws message, Parameters parameters) {
        return read(message).posterior(parameters);
    }

    static Draws read(ProductsProto.Draws message) {
        DoubleBuffer values = message.getValues()
                .asReadOnlyByteBuffer()
                .order(ByteOrder.LITTLE_ENDIAN)
                .asDoubleBuffer();
        int parameters = Math.max(1, message.getNamesCount());
        double[][] draws = new double[parameters][values.remaining() / parameters];
        for (double[] ofParameter : draws) {
            values.get(ofParameter);
        }
        return new Draws(List.copyOf(message.getNamesList()), draws);
    }

    public static ProductsProto.Sampling write(Sampling sampling) {
        ProductsProto.Sampling.Builder message = ProductsProto.Sampling.newBuilder()
                .setSeconds(sampling.seconds())
                .setGradients(sampling.gradients())
                .setAttempts(sampling.attempts())
                .setDivergences(sampling.convergence().divergences())
                .setMinBfmi(sampling.convergence().minBfmi());
        for (Mixing mixing : sampling.convergence().parameters()) {
            message.addParametersBuilder()
                    .setName(mixing.parameter())
                    .setRhat(mixing.rhat())
                    .setBulkEss(mixing.bulkEss())
                    .setTailEss(mixing.tailEss());
        }
        return message.build();
    }

    public static Sampling read(ProductsProto.Sampling message, int chains) {
        List<Mixing> mixing = message.getParametersList().stream()
                .map(row -> new Mixing(row.getName(), row.getRhat(), row.getBulkEss(), row.getTailEss()))
                .toList();
        return new Sampling(
                message.getSeconds(),
                message.getGradients(),
                message.getAttempts(),
                new Convergence(chains, mixing, message.getDivergences(), message.getMinBfmi()));
    }
}
