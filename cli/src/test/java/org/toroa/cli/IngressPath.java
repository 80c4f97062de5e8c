package org.toroa.cli;

import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.ServicePort;
import io.fabric8.kubernetes.api.model.ServiceSpec;
import io.fabric8.kubernetes.api.model.gatewayapi.v1.HTTPBackendRef;
import io.fabric8.kubernetes.api.model.gatewayapi.v1.HTTPRoute;
import io.fabric8.kubernetes.api.model.gatewayapi.v1.HTTPRouteRule;
import io.fabric8.kubernetes.api.model.networking.v1.HTTPIngressPath;
import io.fabric8.kubernetes.api.model.networking.v1.Ingress;
import io.fabric8.kubernetes.api.model.networking.v1.IngressRule;
import io.fabric8.kubernetes.api.model.networking.v1.IngressServiceBackend;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** A path of an Ingress or an HTTPRoute, followed through its Service to a container's port. */
record IngressPath(String prefix, boolean exact, boolean grpc, String service, int port) {
    static List<IngressPath> of(Manifests manifests) {
        List<IngressPath> paths = new ArrayList<>();
        for (Ingress ingress : manifests.all(Ingress.class)) {
            boolean grpc = "GRPC"
                    .equals(ingress.getMetadata().getAnnotations().get("nginx.ingress.kubernetes.io/backend-protocol"));
            for (IngressRule rule : ingress.getSpec().getRules()) {
                for (HTTPIngressPath path : rule.getHttp().getPaths()) {
                    IngressServiceBackend backend = path.getBackend().getService();
                    ServiceSpec service =
                            manifests.named(Service.class, backend.getName()).getSpec();
                    ServicePort port = port(
                            service,
                            each -> each.getName().equals(backend.getPort().getName()));
                    paths.add(follow(manifests, path.getPath(), path.getPathType(), grpc, service, port));
                }
            }
        }
        for (HTTPRoute route : manifests.all(HTTPRoute.class)) {
            for (HTTPRouteRule rule : route.getSpec().getRules()) {
                HTTPBackendRef backend = rule.getBackendRefs().get(0);
                ServiceSpec service =
                        manifests.named(Service.class, backend.getName()).getSpec();
                ServicePort port = port(service, each -> each.getPort().equals(backend.getPort()));
                boolean grpc = port.getAppProtocol().equals("kubernetes.io/h2c");
                rule.getMatches()
                        .forEach(match -> paths.add(follow(
                                manifests,
                                match.getPath().getValue(),
                                match.getPath().getType(),
                                grpc,
                                service,
                                port)));
            }
        }
        return paths;
    }

    /** The longest that matches, whole segment by whole segment. */
    static Optional<IngressPath> find(List<IngressPath> paths, String request) {
        return paths.stream()
                .filter(path -> path.exact
                        ? request.equals(path.prefix)
                        : (request + "/").startsWith(path.prefix.endsWith("/") ? path.prefix : path.prefix + "/"))
                .max(Comparator.comparingInt(path -> path.prefix.length()));
    }

    private static ServicePort port(ServiceSpec service, Predicate<ServicePort> wanted) {
        return service.getPorts().stream()
                .filter(wanted)
                .findFirst()
                .orElseThrow(() -> new AssertionError("a route names a port that is not in " + service));
    }

    private static IngressPath follow(
            Manifests manifests, String prefix, String type, boolean grpc, ServiceSpec service, ServicePort port) {
        Workload workload = Workload.selected(manifests, service.getSelector());
        return new IngressPath(
                prefix, type.equals("Exact"), grpc, workload.service(), workload.port(port.getTargetPort()));
    }
}
