package org.toroa.platform.identity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toroa.platform.CannotStartException;

class TokensTest {
    private record Options(
            Optional<Path> keys,
            Optional<URI> oidcIssuer,
            String audience,
            Optional<Set<String>> revoked,
            boolean openMetrics)
            implements AuthOptions {}

    private static Tokens ofIssuer(String issuer) {
        return new Tokens(
                new Options(Optional.empty(), Optional.of(URI.create(issuer)), "seabirds", Optional.empty(), false));
    }

    private static void serve(HttpServer provider, String path, String json) {
        provider.createContext(path, exchange -> {
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(json.getBytes(StandardCharsets.UTF_8));
            exchange.close();
        });
    }

    private static String signed(RSAKey key, JWTClaimsSet.Builder claims) throws Exception {
        SignedJWT token = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.RS256).keyID(key.getKeyID()).build(), claims.build());
        token.sign(new RSASSASigner(key));
        return "Bearer " + token.serialize();
    }

    /** The provider is a stand-in on loopback, which serves the two documents of OpenID Connect Discovery. */
    @Test
    void takesOnlyAProvidersTokensForThisAudience() throws Exception {
        RSAKey key = new RSAKeyGenerator(2048).keyID("1").generate();
        HttpServer provider = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        String issuer = "http://127.0.0.1:" + provider.getAddress().getPort() + "/realm";
        provider.start();
        try {
            Tokens tokens = ofIssuer(issuer);
            JWTClaimsSet claims = new JWTClaimsSet.Builder()
                    .issuer(issuer)
                    .audience("seabirds")
                    .subject("someone")
                    .claim("exp", Instant.now().getEpochSecond() + 600)
                    .claim("agency", "NZL")
                    .claim("roles", List.of("offline_access", "submitter:one"))
                    .build();
            String good = signed(key, new JWTClaimsSet.Builder(claims));
            assertThatThrownBy(() -> tokens.callerOf(good)).hasMessageStartingWith("UNAVAILABLE");
            serve(
                    provider,
                    "/realm/.well-known/openid-configuration",
                    "{\"issuer\": \"" + issuer + "\", \"jwks_uri\": \"" + issuer + "/keys\"}");
            serve(provider, "/realm/keys", new JWKSet(key.toPublicJWK()).toString());

            Caller caller = tokens.callerOf(good);
            assertThat(List.of(caller.submittingAgency("one"), caller.submittingAgency("one more")))
                    .containsExactly("NZL", "");
            assertThat(List.of(
                            caller.is(Role.READER, "one"),
                            caller.is(Role.READER, "on"),
                            caller.isAnywhere(Role.ADMINISTRATOR)))
                    .containsExactly(true, false, false);
            SignedJWT byPublicKey = new SignedJWT(
                    new JWSHeader.Builder(JWSAlgorithm.HS256).keyID("1").build(), claims);
            byPublicKey.sign(new MACSigner(key.toPublicKey().getEncoded()));
            for (String bad : List.of(
                    signed(key, new JWTClaimsSet.Builder(claims).audience("another service")),
                    signed(key, new JWTClaimsSet.Builder(claims).issuer("toroa")),
                    signed(key, new JWTClaimsSet.Builder(claims).claim("exp", null)),
                    signed(
                            key,
                            new JWTClaimsSet.Builder(claims)
                                    .claim("nbf", Instant.now().getEpochSecond() + 300)),
                    signed(key, new JWTClaimsSet.Builder(claims).claim("agency", "NZL: x")),
                    signed(key, new JWTClaimsSet.Builder(claims).claim("roles", 7)),
                    signed(new RSAKeyGenerator(2048).keyID("1").generate(), new JWTClaimsSet.Builder(claims)),
                    "Bearer " + byPublicKey.serialize(),
                    "Bearer ..",
                    good.replace("Bearer", "Basic"))) {
                assertThatThrownBy(() -> tokens.callerOf(bad)).hasMessageStartingWith("UNAUTHENTICATED");
            }
        } finally {
            provider.stop(0);
        }
    }

    @Test
    void refusesAProviderThatIsReachedInTheClear() {
        assertThatThrownBy(() -> ofIssuer("http://provider.example")).isInstanceOf(CannotStartException.class);
    }

    @Test
    void aTokenEndsWithItsKeyOrItsRevocation(@TempDir Path directory) throws IOException {
        SigningKeys old = SigningKeys.openOrCreate(directory.resolve("old"));
        Tokens tokens = new Tokens(new Options(
                Optional.of(old.publicKeysFile()), Optional.empty(), "toroa", Optional.of(Set.of("lost")), false));
        String token = "bearer " + old.sign("someone", "", List.of("reader"), Duration.ofHours(1));
        assertThat(tokens.callerOf(token).subject()).isEqualTo("someone");
        assertThat(old.publicKeysFile()).content().doesNotContain("\"d\"");
        assertThatThrownBy(() -> tokens.callerOf(
                        "Bearer " + old.sign("someone", "", List.of("reader"), Duration.ofHours(1), "lost")))
                .hasMessageContaining("revoked");
        Files.copy(
                SigningKeys.openOrCreate(directory.resolve("new")).publicKeysFile(),
                old.publicKeysFile(),
                StandardCopyOption.REPLACE_EXISTING);
        assertThatThrownBy(() -> tokens.callerOf(token))
                .hasMessageContaining("not signed by a key that this server knows");
    }
}
