package org.toroa.cli;

import io.grpc.ConnectivityState;
import io.grpc.ManagedChannel;
import io.grpc.StatusException;
import io.grpc.netty.GrpcSslContexts;
import io.grpc.netty.NettyChannelBuilder;
import io.grpc.stub.MetadataUtils;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.nio.NioEventLoopGroup;
import io.netty.channel.socket.nio.NioSocketChannel;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.toroa.models.finding.BadInputException;
import org.toroa.platform.Loopback;
import org.toroa.proto.projection.v1.ListProjectsRequest;
import org.toroa.proto.projection.v1.ProjectionServiceGrpc;

/** A channel to a server that has answered. What keeps it from answering is found out here, before any work. */
final class Connection implements AutoCloseable {
    private static final int GREETING_SECONDS = 20;
    /** A connection that died with no word is noticed after this, and a ping's own 20 s. */
    private static final int PING_SECONDS = 30;

    private final ServerAddress address;
    private final Optional<BearerToken> token;
    private final ManagedChannel channel;
    /** Java waits 0.3 s at exit for a thread that is still listening to a socket, so this one is stopped with the channel. */
    private final EventLoopGroup network = new NioEventLoopGroup(1, new DefaultThreadFactory("network", true));

    private Connection(ServerOptions options) throws IOException {
        address = options.address();
        token = options.token();
        NettyChannelBuilder builder = NettyChannelBuilder.forAddress(address.host(), address.port())
                .eventLoopGroup(network)
                .channelType(NioSocketChannel.class)
                .keepAliveTime(PING_SECONDS, TimeUnit.SECONDS)
                .maxInboundMetadataSize(1 << 20)
                .maxInboundMessageSize(64 << 20);
        if (!address.tls()) {
            builder.usePlaintext();
        } else if (options.authority().isPresent()) {
            builder.sslContext(GrpcSslContexts.forClient()
                    .trustManager(certificates(options.authority().get()))
                    .build());
        }
        token.ifPresent(bearer -> builder.intercept(MetadataUtils.newAttachHeadersInterceptor(bearer.header())));
        channel = builder.build();
    }

    static Connection open(ServerOptions options) throws IOException {
        // gRPC would log the faults that are explained here.
        Logger.getLogger("").setLevel(Level.OFF);
        Connection connection = new Connection(options);
        ServerAddress address = connection.address;
        if (connection.token.isPresent() && !address.tls() && !Loopback.isName(address.host())) {
            Terminal.say("warning: With http://, your token and records cross the network unencrypted.");
        }
        try {
            new Retries(options.patienceToConnect(), refusal -> {}, connection.channel::resetConnectBackoff)
                    .call(connection::greet);
            return connection;
        } catch (IOException | RuntimeException e) {
            connection.close();
            if (e instanceof RefusedException refusal) {
                throw new CommandFailedException(Unreachable.explain(address, refusal));
            }
            throw e;
        }
    }

    private static List<X509Certificate> certificates(Path file) {
        try (InputStream content = Files.newInputStream(file)) {
            List<X509Certificate> certificates =
                    CertificateFactory.getInstance("X.509").generateCertificates(content).stream()
                            .map(X509Certificate.class::cast)
                            .toList();
            if (certificates.isEmpty()) {
                throw new CertificateException();
            }
            return certificates;
        } catch (IOException | CertificateException e) {
            throw BadInputException.about(
                    file,
                    e instanceof IOException ? "This file cannot be read." : "This is not a file of certificates.",
                    "Give --ca the PEM file of the server's certificate, or of the authority that signed it.");
        }
    }

    private ConnectivityState greet() throws StatusException, InterruptedException {
        ConnectivityState state = channel.getState(true);
        while (state == ConnectivityState.IDLE || state == ConnectivityState.CONNECTING) {
            CountDownLatch changed = new CountDownLatch(1);
            channel.notifyWhenStateChanged(state, changed::countDown);
            if (!changed.await(GREETING_SECONDS, TimeUnit.SECONDS)) {
                throw new CommandFailedException(address + " did not answer in " + GREETING_SECONDS
                        + " s. Check the address, and any firewall between you and it.");
            }
            state = channel.getState(true);
        }
        if (state != ConnectivityState.READY) {
            // Only a call learns why a channel has failed.
            try {
                ProjectionServiceGrpc.newBlockingV2Stub(channel)
                        .listProjects(
                                ListProjectsRequest.newBuilder().setPageSize(1).build());
            } catch (StatusException e) {
                if (channel.getState(false) != ConnectivityState.READY) {
                    throw e;
                }
            }
        }
        return state;
    }

    Client client(Duration patience) {
        Retries retries = new Retries(
                patience,
                refusal -> Terminal.say(refusal.getMessage() + " Trying again."),
                channel::resetConnectBackoff);
        return new Client(channel, channel, retries);
    }

    /** What the server cannot know of the mend: how this command was given its token. */
    Optional<String> advice(RefusedException refusal) {
        return switch (refusal.code()) {
            case UNAUTHENTICATED ->
                token.isEmpty()
                        ? Optional.of("No token was sent. Give --token-file FILE, or set TOROA_TOKEN.")
                        : token.get()
                                .expiry()
                                .filter(Instant.now()::isAfter)
                                .map(expiry -> "It expired at " + expiry + ".");
            case UNIMPLEMENTED ->
                Optional.of("Check that " + address
                        + " is a Toroa server of this version, and that it passes calls to ingest and to projection.");
            default -> Optional.empty();
        };
    }

    @Override
    public void close() {
        channel.shutdownNow();
        try {
            channel.awaitTermination(1, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        network.shutdownGracefully(0, 0, TimeUnit.SECONDS).awaitUninterruptibly(1, TimeUnit.SECONDS);
    }
}
