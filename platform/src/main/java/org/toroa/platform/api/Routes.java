package org.toroa.platform.api;

import com.google.protobuf.Message;
import io.grpc.MethodDescriptor;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.grpc.server.GrpcServer;
import io.vertx.grpc.server.GrpcServerOptions;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The only class that adds routes. Each endpoint gets two, for gRPC and for HTTP, and both lead to the dispatcher. */
@Singleton
public final class Routes {
    /** Ahead of Quarkus's own routes, which have gRPC's reflection and health. */
    private static final int FIRST = -1000;

    private final Dispatcher dispatcher;

    Routes(Dispatcher dispatcher) {
        this.dispatcher = dispatcher;
    }

    void add(@Observes Router router, Gate gate, @Any Instance<Api> apis) {
        router.route().order(Integer.MIN_VALUE).handler(gate::guard);
        List<Endpoint<?, ?>> all = new ArrayList<>();
        for (Api api : apis) {
            List<Endpoint<?, ?>> endpoints = api.endpoints();
            checkWhole(api, endpoints);
            endpoints.forEach(endpoint -> add(router, endpoint));
            describe(router, "/v1/" + endpoints.get(0).service() + "/openapi.json", endpoints);
            all.addAll(endpoints);
        }
        all.sort(Comparator.comparing(Endpoint::service));
        describe(router, "/q/openapi", all);
        router.route("/v1/*")
                .order(FIRST + 1)
                .handler(http -> Json.refuse(
                        http.response(),
                        Refusals.statusOf(Refusals.notFound(
                                "There is no such call, or not with this method. /q/openapi lists them."))));
    }

    void addPage(@Observes Router router, @Any Instance<Site> sites) {
        for (Site site : sites) {
            router.get("/").order(FIRST).handler(new SiteFiles(site)::send);
            router.get(SiteFiles.FOLDER + "*").order(FIRST).handler(new SiteFiles(site)::send);
        }
    }

    private static void checkWhole(Api api, List<Endpoint<?, ?>> endpoints) {
        for (MethodDescriptor<?, ?> method :
                api.bindService().getServiceDescriptor().getMethods()) {
            if (endpoints.stream()
                            .filter(endpoint -> endpoint.method().equals(method))
                            .count()
                    != 1) {
                throw new IllegalStateException(method.getFullMethodName() + " needs exactly one endpoint");
            }
        }
    }

    private <Q extends Message, R extends Message> void add(Router router, Endpoint<Q, R> endpoint) {
        router.post("/" + endpoint.method().getFullMethodName()).order(FIRST).handler(http -> grpc(endpoint, http));
        router.route(HttpMethod.valueOf(endpoint.verb()), endpoint.path().replaceAll("\\{(\\w+)}", ":$1"))
                .order(FIRST)
                .handler(http -> dispatcher.dispatch(endpoint, new HttpExchange<>(endpoint, http)));
    }

    private <Q extends Message, R extends Message> void grpc(Endpoint<Q, R> endpoint, RoutingContext http) {
        Vertx vertx = http.vertx();
        GrpcServer.server(vertx, new GrpcServerOptions().setMaxMessageSize(GrpcExchange.LARGEST_MESSAGE))
                .callHandler(call -> dispatcher.dispatch(endpoint, new GrpcExchange<>(endpoint, http, call)))
                .handle(http.request());
    }

    private static void describe(Router router, String path, List<Endpoint<?, ?>> endpoints) {
        router.get(path)
                .order(FIRST)
                .handler(http -> http.response()
                        .putHeader("Content-Type", Json.TYPE)
                        .end(OpenApi.of(endpoints).encodePrettily()));
    }
}
