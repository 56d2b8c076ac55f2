package io.lotwheel.access;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.jwt.JWT;
import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.GeneralException;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.TokenResponse;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponse;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponseParser;
import com.nimbusds.openid.connect.sdk.Prompt;
import com.nimbusds.openid.connect.sdk.claims.IDTokenClaimsSet;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import io.lotwheel.kernel.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.net.URI;
import org.jboss.logging.Logger;

/** OpenID Connect's authorization code flow, with PKCE. The provider is asked anew each time, so it may be away at start. */
@ApplicationScoped
class OidcProvider {
    private static final Logger LOG = Logger.getLogger(OidcProvider.class);
    private static final int TIMEOUT_MILLIS = 10_000;

    private final OidcSettings settings;

    OidcProvider(OidcSettings settings) {
        this.settings = settings;
    }

    URI signInAddress(SingleSignOn.Attempt attempt) {
        var request = new AuthenticationRequest.Builder(
                        ResponseType.CODE, Scope.parse(settings.scopes()), client(), attempt.callback())
                .endpointURI(discover().getAuthorizationEndpointURI())
                .state(new State(attempt.state()))
                .nonce(new Nonce(attempt.nonce()))
                .codeChallenge(new CodeVerifier(attempt.verifier()), CodeChallengeMethod.S256);
        if (attempt.confirming()) {
            request.prompt(new Prompt(Prompt.Type.LOGIN)).maxAge(0);
        }
        return request.build().toURI();
    }

    /** The claims of the ID token, once its signature, issuer, audience, expiry and nonce have been checked. */
    IDTokenClaimsSet redeem(SingleSignOn.Attempt attempt, String code) {
        OIDCProviderMetadata provider = discover();
        try {
            var keys = new DefaultResourceRetriever(TIMEOUT_MILLIS, TIMEOUT_MILLIS);
            return new IDTokenValidator(
                            provider.getIssuer(),
                            client(),
                            JWSAlgorithm.RS256,
                            provider.getJWKSetURI().toURL(),
                            keys)
                    .validate(idToken(provider, attempt, code), new Nonce(attempt.nonce()));
        } catch (IOException e) {
            throw unreachable(e);
        } catch (GeneralException | BadJOSEException | JOSEException e) {
            LOG.warnf("Single sign-on failed: %s", e.getMessage());
            throw Refusal.forbidden("The sign-on provider's answer was not accepted. The log says why.");
        }
    }

    private JWT idToken(OIDCProviderMetadata provider, SingleSignOn.Attempt attempt, String code)
            throws IOException, GeneralException {
        var grant = new AuthorizationCodeGrant(
                new AuthorizationCode(code), attempt.callback(), new CodeVerifier(attempt.verifier()));
        URI endpoint = provider.getTokenEndpointURI();
        HTTPRequest request = settings.clientSecret()
                .map(secret ->
                        new TokenRequest.Builder(endpoint, new ClientSecretBasic(client(), new Secret(secret)), grant))
                .orElseGet(() -> new TokenRequest.Builder(endpoint, client(), grant))
                .build()
                .toHTTPRequest();
        request.setConnectTimeout(TIMEOUT_MILLIS);
        request.setReadTimeout(TIMEOUT_MILLIS);
        TokenResponse response = OIDCTokenResponseParser.parse(request.send());
        if (response instanceof OIDCTokenResponse tokens
                && tokens.getOIDCTokens().getIDToken() != null) {
            return tokens.getOIDCTokens().getIDToken();
        }
        throw new GeneralException(
                response.indicatesSuccess()
                        ? "no ID token was sent"
                        : "the provider said "
                                + response.toErrorResponse().getErrorObject().getCode());
    }

    private OIDCProviderMetadata discover() {
        String issuer = settings.issuer().orElseThrow(() -> Refusal.conflict("Single sign-on is not set up."));
        try {
            return OIDCProviderMetadata.resolve(new Issuer(issuer), TIMEOUT_MILLIS, TIMEOUT_MILLIS);
        } catch (GeneralException | IOException e) {
            throw unreachable(e);
        }
    }

    private ClientID client() {
        return new ClientID(settings.clientId());
    }

    private static Refusal unreachable(Exception cause) {
        LOG.warnf("The sign-on provider cannot be used: %s", cause.getMessage());
        return new Refusal(Refusal.Kind.UNAVAILABLE, "The sign-on provider cannot be reached. Try again in a moment.");
    }
}
