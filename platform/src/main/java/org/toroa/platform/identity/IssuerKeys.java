package org.toroa.platform.identity;

import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSelector;
import com.nimbusds.jose.jwk.source.JWKSource;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.jose.util.JSONObjectUtils;
import com.nimbusds.jose.util.ResourceRetriever;
import java.io.IOException;
import java.net.URI;
import java.text.ParseException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.toroa.platform.CannotStartException;
import org.toroa.platform.Loopback;

/** The keys of an OpenID Connect provider. They are found at the first token, so that it need not be up at start. */
final class IssuerKeys implements JWKSource<SecurityContext> {
    private static final int PATIENCE_MS = 5000;
    private static final int MOST_BYTES = 1 << 20;

    private final URI issuer;
    private final ResourceRetriever web = new DefaultResourceRetriever(PATIENCE_MS, PATIENCE_MS, MOST_BYTES);
    private volatile @Nullable JWKSource<SecurityContext> keys;

    IssuerKeys(URI issuer) {
        if (!isSafe(issuer)) {
            throw new CannotStartException("The OIDC issuer " + issuer + " is not an https:// address."
                    + " Give the provider's issuer, exactly as its tokens do.");
        }
        this.issuer = issuer;
    }

    /** Keys fetched in the clear could be anyone's. */
    private static boolean isSafe(URI address) {
        return address.getHost() != null
                && ("https".equals(address.getScheme())
                        || ("http".equals(address.getScheme()) && Loopback.isName(address.getHost())));
    }

    @Override
    public List<JWK> get(JWKSelector selector, @Nullable SecurityContext context) throws KeySourceException {
        JWKSource<SecurityContext> known = keys;
        if (known == null) {
            known = discover();
            keys = known;
        }
        return known.get(selector, context);
    }

    /** OpenID Connect Discovery 1.0, section 4. */
    private JWKSource<SecurityContext> discover() throws KeySourceException {
        URI address = URI.create(issuer.toString().replaceFirst("/$", "") + "/.well-known/openid-configuration");
        try {
            Map<String, Object> provider =
                    JSONObjectUtils.parse(web.retrieveResource(address.toURL()).getContent());
            URI keySet = JSONObjectUtils.getURI(provider, "jwks_uri");
            if (!issuer.toString().equals(provider.get("issuer")) || keySet == null || !isSafe(keySet)) {
                throw new KeySourceException(address + " names another issuer, or no https:// jwks_uri");
            }
            return JWKSourceBuilder.<SecurityContext>create(keySet.toURL(), web)
                    .refreshAheadCache(false)
                    .build();
        } catch (IOException | ParseException e) {
            throw new KeySourceException(address + " cannot be read: " + e.getMessage(), e);
        }
    }
}
