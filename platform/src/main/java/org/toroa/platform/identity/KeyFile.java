package org.toroa.platform.identity;

import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSelector;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.source.JWKSource;
import com.nimbusds.jose.proc.SecurityContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.ParseException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.toroa.platform.CannotStartException;

/** Public keys in a file. It is read for each token, so that a key can be added or taken out with no restart. */
final class KeyFile implements JWKSource<SecurityContext> {
    private final Path file;
    private String text = "";
    private JWKSet keys = new JWKSet();

    KeyFile(Path file) {
        this.file = file;
        try {
            if (read().isEmpty()) {
                throw new ParseException("it holds no public key", 0);
            }
        } catch (IOException | ParseException e) {
            throw new CannotStartException("The keys in " + file + " cannot be used (" + e + "). Name the "
                    + SigningKeys.PUBLIC_KEYS + " that toroa token makes.");
        }
    }

    @Override
    public List<JWK> get(JWKSelector selector, @Nullable SecurityContext context) throws KeySourceException {
        try {
            return selector.select(read());
        } catch (IOException | ParseException e) {
            throw new KeySourceException(file + " cannot be read: " + e.getMessage(), e);
        }
    }

    private synchronized JWKSet read() throws IOException, ParseException {
        String now = Files.readString(file);
        if (!now.equals(text)) {
            keys = JWKSet.parse(now).toPublicJWKSet();
            text = now;
        }
        return keys;
    }
}
