package org.toroa.platform.api;

import com.google.rpc.Status;
import io.quarkus.runtime.StartupEvent;
import io.vertx.core.Context;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.toroa.platform.CannotStartException;
import org.toroa.platform.Loopback;
import org.toroa.platform.identity.AuthOptions;
import org.toroa.platform.identity.Role;
import org.toroa.platform.identity.Tokens;

/** What every request passes first, whatever its path. */
@Singleton
public final class Gate {
    private final Tokens tokens;
    private final AuthOptions options;
    private final Dispatcher dispatcher;

    Gate(Tokens tokens, AuthOptions options, Dispatcher dispatcher) {
        this.tokens = tokens;
        this.options = options;
        this.dispatcher = dispatcher;
    }

    /** Before the log is opened, and long before the port is. */
    static void checkAddress(
            @Observes @Priority(1) StartupEvent event,
            Tokens tokens,
            @ConfigProperty(name = "quarkus.http.host") String host) {
        if (!tokens.areRequired() && !Loopback.isName(host)) {
            throw new CannotStartException("Toroa will not listen on " + host + " with no authentication:"
                    + " anyone who reached it could read and change every record."
                    + " Set toroa.auth.keys or toroa.auth.oidc-issuer, or listen on 127.0.0.1.");
        }
    }

    void guard(RoutingContext http) {
        http.response()
                .putHeader("x-content-type-options", "nosniff")
                .putHeader("cache-control", "no-store")
                .putHeader(
                        "content-security-policy",
                        "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'");
        Optional<String> fault = faultOf(http.request());
        if (fault.isPresent()) {
            Json.refuse(http.response(), Refusals.statusOf(Refusals.denied(fault.get())));
        } else if (tokens.areRequired() && !options.openMetrics() && isMetrics(http)) {
            requireOperator(http);
        } else {
            http.next();
        }
    }

    private Optional<String> faultOf(HttpServerRequest request) {
        HostAndPort host = request.authority();
        // A page on another site can have its own name resolve to this machine. Only the Host header shows that.
        if (host == null || (!tokens.areRequired() && !Loopback.isName(host.host()))) {
            return Optional.of("This server has no authentication, so it answers only to localhost and 127.0.0.1.");
        }
        String origin = request.getHeader("Origin");
        String own =
                host.host() + (host.port() < 0 || host.port() == 80 || host.port() == 443 ? "" : ":" + host.port());
        if (origin != null && !origin.equalsIgnoreCase("http://" + own) && !origin.equalsIgnoreCase("https://" + own)) {
            return Optional.of("A page of another site may not call this server.");
        }
        return Optional.empty();
    }

    private static boolean isMetrics(RoutingContext http) {
        try {
            return http.normalizedPath().startsWith("/q/metrics");
        } catch (IllegalArgumentException malformed) {
            return true;
        }
    }

    private void requireOperator(RoutingContext http) {
        String authorization = http.request().getHeader("authorization");
        Context loop = http.vertx().getOrCreateContext();
        dispatcher.aside(() -> {
            try {
                if (!tokens.callerOf(authorization).isAnywhere(Role.OPERATOR)) {
                    throw Dispatcher.lacks(Role.OPERATOR, "");
                }
                loop.runOnContext(nothing -> http.next());
            } catch (RuntimeException e) {
                Status status = Refusals.statusOf(e);
                loop.runOnContext(nothing -> Json.refuse(http.response(), status));
            }
        });
    }
}
