package org.toroa.platform.identity;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.jwk.source.JWKSource;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.DefaultJOSEObjectTypeVerifier;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.jwt.proc.BadJWTException;
import com.nimbusds.jwt.proc.DefaultJWTClaimsVerifier;
import com.nimbusds.jwt.proc.DefaultJWTProcessor;
import com.nimbusds.jwt.proc.JWTProcessor;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import jakarta.inject.Singleton;
import java.text.ParseException;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.toroa.models.project.Agencies;

/** Finds out who is calling, from a bearer token. */
@Singleton
public final class Tokens {
    static final String AGENCY = "agency";
    static final String ROLES = "roles";

    private static final Logger LOG = Logger.getLogger(Tokens.class);
    private static final String BEARER = "Bearer ";
    private static final int LONGEST_CLAIM = 255;

    /** By issuer. */
    private final Map<String, JWTProcessor<SecurityContext>> verifiers = new HashMap<>();

    private final Set<String> revoked;

    public Tokens(AuthOptions options) {
        options.keys()
                .ifPresent(
                        file -> verifiers.put(SigningKeys.ISSUER, verifier(new KeyFile(file), SigningKeys.AUDIENCE)));
        options.oidcIssuer()
                .ifPresent(issuer ->
                        verifiers.put(issuer.toString(), verifier(new IssuerKeys(issuer), options.audience())));
        revoked = options.revoked().orElse(Set.of());
    }

    private static JWTProcessor<SecurityContext> verifier(JWKSource<SecurityContext> keys, String audience) {
        // Public-key algorithms only: with a shared secret, whoever can check a token can make one.
        Set<JWSAlgorithm> algorithms = new HashSet<>(JWSAlgorithm.Family.RSA);
        algorithms.addAll(JWSAlgorithm.Family.EC);
        DefaultJWTProcessor<SecurityContext> verifier = new DefaultJWTProcessor<>();
        verifier.setJWSTypeVerifier(
                new DefaultJOSEObjectTypeVerifier<>(JOSEObjectType.JWT, new JOSEObjectType("at+jwt"), null));
        verifier.setJWSKeySelector(new JWSVerificationKeySelector<>(algorithms, keys));
        verifier.setJWTClaimsSetVerifier(
                new DefaultJWTClaimsVerifier<>(audience, null, new HashSet<>(List.of("sub", "exp"))));
        return verifier;
    }

    public boolean areRequired() {
        return !verifiers.isEmpty();
    }

    /** Takes the authorization header. It may block, and throws the status for the caller. */
    public Caller callerOf(@Nullable String authorization) {
        if (!areRequired()) {
            return Caller.LOCAL;
        }
        if (authorization == null || !authorization.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            throw refusal("This server needs a token. Ask its administrator for one, and send it as a bearer token.");
        }
        try {
            SignedJWT token =
                    SignedJWT.parse(authorization.substring(BEARER.length()).strip());
            JWTProcessor<SecurityContext> verifier =
                    verifiers.get(token.getJWTClaimsSet().getIssuer());
            if (verifier == null) {
                throw refusal("The token is from an issuer that this server does not know.");
            }
            return callerOf(verifier.process(token, null));
        } catch (KeySourceException e) {
            LOG.warnf("Tokens cannot be checked: %s", e.getMessage());
            throw Status.UNAVAILABLE
                    .withDescription("The server cannot get the keys to check your token. Try again.")
                    .asRuntimeException();
        } catch (BadJWTException e) {
            throw String.valueOf(e.getMessage()).startsWith("Expired")
                    ? expired()
                    : refusal("The token is not valid here: " + e.getMessage() + ".");
        } catch (BadJOSEException | JOSEException e) {
            throw refusal(
                    "The token is not signed by a key that this server knows. Ask its administrator for another.");
        } catch (ParseException e) {
            throw refusal(
                    "The token is not a signed JWT with an agency and a list of roles. Check that it was copied whole.");
        }
    }

    private Caller callerOf(JWTClaimsSet claims) throws ParseException {
        Caller caller = new Caller(
                Objects.requireNonNullElse(claims.getSubject(), ""),
                Objects.requireNonNullElse(claims.getStringClaim(AGENCY), ""),
                Objects.requireNonNullElse(claims.getStringListClaim(ROLES), List.<String>of()).stream()
                        .filter(Objects::nonNull)
                        .toList(),
                Objects.requireNonNullElse(claims.getJWTID(), ""),
                claims.getExpirationTime() == null
                        ? Instant.MIN
                        : claims.getExpirationTime().toInstant());
        if (!caller.agency().isEmpty() && !Agencies.isName(caller.agency())) {
            throw refusal("The token's agency is not a name of " + Agencies.NAME_RULE + ".");
        }
        if (caller.subject().length() > LONGEST_CLAIM || caller.tokenId().length() > LONGEST_CLAIM) {
            throw refusal("The token's subject or identifier is longer than " + LONGEST_CLAIM + " characters.");
        }
        if (revoked.contains(caller.tokenId())) {
            throw refusal("The token has been revoked. Ask the server's administrator for another.");
        }
        checkNotExpired(caller);
        return caller;
    }

    /** A stream asks again as it goes, so that it does not outlive its token. */
    public static void checkNotExpired(Caller caller) {
        if (Instant.now().isAfter(caller.expiry())) {
            throw expired();
        }
    }

    private static StatusRuntimeException expired() {
        return refusal("The token has expired. Get a new one.");
    }

    private static StatusRuntimeException refusal(String why) {
        return Status.UNAUTHENTICATED.withDescription(why).asRuntimeException();
    }
}
