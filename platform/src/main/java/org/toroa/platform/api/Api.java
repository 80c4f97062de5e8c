package org.toroa.platform.api;

import io.grpc.BindableService;
import java.util.List;

/**
 * A service's public face. It extends its generated gRPC base only so that Quarkus lists it for reflection and health:
 * calls go to its endpoints, by gRPC and HTTP alike.
 */
public interface Api extends BindableService {
    /** One for each RPC. */
    List<Endpoint<?, ?>> endpoints();
}
