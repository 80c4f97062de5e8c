package org.toroa.platform.identity;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;

/** Whose tokens a service takes. With neither keys nor an issuer, it takes any caller on loopback. */
@ConfigMapping(prefix = "toroa.auth")
public interface AuthOptions {
    /** A JWK set of public keys, as toroa token makes. It is read again when it changes. */
    Optional<Path> keys();

    Optional<URI> oidcIssuer();

    @WithDefault(SigningKeys.AUDIENCE)
    String audience();

    /** The identifiers (jti) of tokens that no longer count. */
    Optional<Set<String>> revoked();

    /** Whether the metrics need no token. */
    @WithDefault("false")
    boolean openMetrics();
}
