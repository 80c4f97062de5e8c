package org.toroa.platform.identity;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/** A key pair of Toroa's own, for a working group with no identity provider. The server needs only the public half. */
public final class SigningKeys {
    public static final String PUBLIC_KEYS = "public-keys.json";
    public static final String SIGNING_KEY = "signing-key.json";
    public static final String AUDIENCE = "toroa";
    static final String ISSUER = "toroa";

    private final Path directory;
    private final ECKey key;

    private SigningKeys(Path directory, ECKey key) {
        this.directory = directory;
        this.key = key;
    }

    public static SigningKeys openOrCreate(Path directory) throws IOException {
        Path secret = directory.resolve(SIGNING_KEY);
        Path published = directory.resolve(PUBLIC_KEYS);
        try {
            if (!Files.exists(secret)) {
                if (Files.exists(published)) {
                    throw new IOException(
                            directory + " has " + PUBLIC_KEYS + " but not the " + SIGNING_KEY + " that goes with it");
                }
                Files.createDirectories(directory);
                ECKey made = new ECKeyGenerator(Curve.P_256)
                        .keyUse(KeyUse.SIGNATURE)
                        .keyIDFromThumbprint(true)
                        .generate();
                Files.createFile(
                        secret, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
                Files.writeString(secret, made.toJSONString() + "\n");
            }
            ECKey key = ECKey.parse(Files.readString(secret));
            if (!Files.exists(published)) {
                Files.writeString(published, new JWKSet(key.toPublicJWK()) + "\n");
            }
            return new SigningKeys(directory, key);
        } catch (JOSEException | ParseException e) {
            throw new IOException(secret + " is not a signing key", e);
        }
    }

    public Path publicKeysFile() {
        return directory.resolve(PUBLIC_KEYS);
    }

    /** Takes an empty agency for none. */
    public String sign(String subject, String agency, List<String> roles, Duration life) {
        return sign(subject, agency, roles, life, UUID.randomUUID().toString());
    }

    public String sign(String subject, String agency, List<String> roles, Duration life, String tokenId) {
        Instant now = Instant.now();
        JWTClaimsSet claims = new JWTClaimsSet.Builder()
                .issuer(ISSUER)
                .audience(AUDIENCE)
                .subject(subject)
                .jwtID(tokenId)
                .claim("iat", now.getEpochSecond())
                .claim("exp", now.plus(life).getEpochSecond())
                .claim(Tokens.AGENCY, agency.isEmpty() ? null : agency)
                .claim(Tokens.ROLES, roles)
                .build();
        SignedJWT token = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.ES256).keyID(key.getKeyID()).build(), claims);
        try {
            token.sign(new ECDSASigner(key));
        } catch (JOSEException e) {
            throw new IllegalStateException("the key in " + directory + " cannot sign", e);
        }
        return token.serialize();
    }
}
