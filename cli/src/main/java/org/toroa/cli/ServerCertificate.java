package org.toroa.cli;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.net.PemKeyCertOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.Map;
import javax.net.ssl.X509KeyManager;
import org.toroa.models.finding.BadInputException;

/** A certificate and its key, in PEM files. A server would start with a bad pair, and then fail every connection. */
record ServerCertificate(Path certificate, Path key) {
    private static final long LARGEST_BYTES = 1 << 20;

    void check() throws IOException {
        byte[] chain = read(certificate);
        X509Certificate own = first(chain);
        try {
            own.checkValidity();
        } catch (CertificateException e) {
            throw BadInputException.about(
                    certificate,
                    "This certificate is valid only from " + own.getNotBefore().toInstant() + " to "
                            + own.getNotAfter().toInstant() + ".",
                    "Renew it.");
        }
        if (!belongTogether(own, privateKey(chain, read(key)))) {
            throw BadInputException.about(
                    key,
                    "This is not the key of the first certificate in " + certificate + ".",
                    "Give the key that the certificate was made with, and put the server's own certificate first.");
        }
    }

    /** The one port then speaks TLS only. */
    Map<String, String> settings() {
        return Map.of(
                "quarkus.tls.key-store.pem.0.cert", certificate.toAbsolutePath().toString(),
                "quarkus.tls.key-store.pem.0.key", key.toAbsolutePath().toString(),
                "quarkus.http.insecure-requests", "disabled");
    }

    private static byte[] read(Path file) throws IOException {
        if (!Files.isRegularFile(file) || !Files.isReadable(file) || Files.size(file) > LARGEST_BYTES) {
            throw BadInputException.about(
                    file, "There is no PEM file here that can be read.", "Check its name and its permissions.");
        }
        return Files.readAllBytes(file);
    }

    private X509Certificate first(byte[] chain) {
        int start = Buffer.buffer(chain).toString("ISO-8859-1").indexOf("-----BEGIN CERTIFICATE-----");
        try {
            if (start < 0) {
                throw new CertificateException();
            }
            return (X509Certificate) CertificateFactory.getInstance("X.509")
                    .generateCertificate(new ByteArrayInputStream(chain, start, chain.length - start));
        } catch (CertificateException e) {
            throw BadInputException.about(
                    certificate, "This is not a certificate.", "Give --tls-cert a PEM file with BEGIN CERTIFICATE.");
        }
    }

    /** Read as the server will read it. */
    private PrivateKey privateKey(byte[] chain, byte[] pem) {
        try {
            PemKeyCertOptions pair =
                    new PemKeyCertOptions().setCertValue(Buffer.buffer(chain)).setKeyValue(Buffer.buffer(pem));
            X509KeyManager keys =
                    (X509KeyManager) pair.getKeyManagerFactory(null).getKeyManagers()[0];
            return keys.getPrivateKey(pair.loadKeyStore(null).aliases().nextElement());
        } catch (Exception e) {
            throw BadInputException.about(
                    key,
                    "This is not a private key that Toroa can use.",
                    "Give --tls-key an RSA or EC key in PEM, with no passphrase.");
        }
    }

    private static boolean belongTogether(X509Certificate certificate, PrivateKey key) {
        try {
            Signature signature =
                    Signature.getInstance(key.getAlgorithm().equals("EC") ? "SHA256withECDSA" : "SHA256withRSA");
            signature.initSign(key);
            byte[] signed = signature.sign();
            signature.initVerify(certificate.getPublicKey());
            return signature.verify(signed);
        } catch (GeneralSecurityException e) {
            return false;
        }
    }
}
