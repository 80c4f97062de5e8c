package org.toroa.cli;

import java.io.IOException;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.security.cert.CertificateException;
import java.security.cert.CertificateExpiredException;
import java.security.cert.CertificateNotYetValidException;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.SSLSocketFactory;
import org.toroa.models.finding.Words;

/** Says why no connection could be made, and what to try. */
final class Unreachable {
    private static final int HANDSHAKE_MILLIS = 5000;

    private Unreachable() {}

    static String explain(ServerAddress address, RefusedException fault) {
        String reason = rootMessage(fault);
        if (fault.causedBy(UnknownHostException.class)) {
            return "No host is named " + Words.quote(address.host()) + ". Check --server.";
        }
        if (fault.causedBy(ConnectException.class)) {
            return "No server answers at " + address + ": the connection was refused. Check --server, or start one"
                    + " with toroa serve.";
        }
        if (fault.causedBy(CertificateException.class)) {
            return certificate(address, fault, reason);
        }
        boolean speaksTls = speaksTls(address);
        if (speaksTls && !address.tls()) {
            return address + " speaks TLS, and this command did not. Give --server https://" + address
                    + ", with --ca FILE if its certificate is a private one.";
        }
        if (!speaksTls && address.tls()) {
            return address + " does not speak TLS. If you trust the network, give --server http://" + address
                    + " and no --ca.";
        }
        return address + " did not answer as a Toroa server does (" + reason
                + "). Check the port, and that any proxy passes HTTP/2.";
    }

    private static String certificate(ServerAddress address, RefusedException fault, String reason) {
        String subject = "The certificate of " + address;
        if (fault.causedBy(CertificateExpiredException.class)
                || fault.causedBy(CertificateNotYetValidException.class)) {
            return subject + " is not valid today (" + reason + "). Check your clock, or tell its administrator.";
        }
        if (reason.contains("subject alternative") || reason.contains("No name matching")) {
            return subject + " is for another name (" + reason + "). Give --server the name that it was made for.";
        }
        return subject + " is not trusted. Give --ca the certificate of the authority that signed it, which the"
                + " server's administrator has.";
    }

    /** A server that is sent the wrong protocol just hangs up, so only a handshake can tell. It sends no token. */
    private static boolean speaksTls(ServerAddress address) {
        try (SSLSocket socket = (SSLSocket) SSLSocketFactory.getDefault().createSocket()) {
            socket.connect(new InetSocketAddress(address.host(), address.port()), HANDSHAKE_MILLIS);
            socket.setSoTimeout(HANDSHAKE_MILLIS);
            socket.startHandshake();
            return true;
        } catch (IOException e) {
            return e.getCause() instanceof CertificateException
                    || String.valueOf(e.getMessage()).contains("fatal alert");
        }
    }

    private static String rootMessage(Throwable fault) {
        return fault.getCause() == null ? String.valueOf(fault.getMessage()) : rootMessage(fault.getCause());
    }
}
