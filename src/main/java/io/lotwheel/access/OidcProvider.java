package io.lotwheel.access;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.util.DefaultResourceRetriever;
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
import com.nimbusds.oauth2.sdk.http.HTTPResponse;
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
import com.nimbusds.openid.connect.sdk.UserInfoRequest;
import com.nimbusds.openid.connect.sdk.UserInfoResponse;
import com.nimbusds.openid.connect.sdk.claims.IDTokenClaimsSet;
import com.nimbusds.openid.connect.sdk.claims.UserInfo;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import com.nimbusds.openid.connect.sdk.token.OIDCTokens;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import io.lotwheel.kernel.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.net.URI;
import java.util.Optional;
import java.util.stream.Stream;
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

    /**
     * The claims of the ID token, once its signature, issuer, audience, expiry and nonce have been checked. Where the
     * token is too thin, UserInfo adds what it lacks.
     */
    IDTokenClaimsSet redeem(SingleSignOn.Attempt attempt, String code) {
        OIDCProviderMetadata provider = discover();
        try {
            OIDCTokens tokens = tokens(provider, attempt, code);
            var keys = new DefaultResourceRetriever(TIMEOUT_MILLIS, TIMEOUT_MILLIS);
            IDTokenClaimsSet claims = new IDTokenValidator(
                            provider.getIssuer(),
                            client(),
                            JWSAlgorithm.RS256,
                            provider.getJWKSetURI().toURL(),
                            keys)
                    .validate(tokens.getIDToken(), new Nonce(attempt.nonce()));
            if (claims.getClaim(settings.groupsClaim()) == null || claims.getClaim(settings.nameClaim()) == null) {
                userInfo(provider, tokens).ifPresent(info -> complete(claims, info));
            }
            return claims;
        } catch (IOException e) {
            throw unreachable(e);
        } catch (GeneralException | BadJOSEException | JOSEException e) {
            LOG.warnf("Single sign-on failed: %s", e.getMessage());
            throw Refusal.forbidden("The sign-on provider's answer was not accepted. The log says why.");
        }
    }

    private static Optional<UserInfo> userInfo(OIDCProviderMetadata provider, OIDCTokens tokens) {
        if (provider.getUserInfoEndpointURI() == null) {
            return Optional.empty();
        }
        try {
            UserInfoResponse answer = UserInfoResponse.parse(send(
                    new UserInfoRequest(provider.getUserInfoEndpointURI(), tokens.getAccessToken()).toHTTPRequest()));
            if (answer.indicatesSuccess()) {
                return Optional.ofNullable(answer.toSuccessResponse().getUserInfo());
            }
            LOG.warnf(
                    "The sign-on provider refused UserInfo: %s",
                    answer.toErrorResponse().getErrorObject().getCode());
        } catch (IOException | GeneralException e) {
            LOG.warnf("The sign-on provider's UserInfo cannot be read: %s", e.getMessage());
        }
        return Optional.empty();
    }

    /** OpenID Connect forbids using an answer that is about another subject. */
    private void complete(IDTokenClaimsSet claims, UserInfo info) {
        if (info.getSubject().equals(claims.getSubject())) {
            Stream.of(settings.groupsClaim(), settings.nameClaim(), "name", "email")
                    .filter(name -> claims.getClaim(name) == null)
                    .forEach(name -> claims.setClaim(name, info.getClaim(name)));
        }
    }

    private OIDCTokens tokens(OIDCProviderMetadata provider, SingleSignOn.Attempt attempt, String code)
            throws IOException, GeneralException {
        var grant = new AuthorizationCodeGrant(
                new AuthorizationCode(code), attempt.callback(), new CodeVerifier(attempt.verifier()));
        Optional<String> secret = settings.clientSecret();
        TokenResponse response = exchange(provider, grant, secret);
        if (!response.indicatesSuccess()
                && secret.filter(text -> text.contains("$$")).isPresent()) {
            // Settings that were written for release 0.1.0 have each "$" doubled.
            response = exchange(provider, grant, secret.map(text -> text.replace("$$", "$")));
        }
        if (response instanceof OIDCTokenResponse tokens
                && tokens.getOIDCTokens().getIDToken() != null) {
            return tokens.getOIDCTokens();
        }
        throw new GeneralException(
                response.indicatesSuccess()
                        ? "no ID token was sent"
                        : "the provider said "
                                + response.toErrorResponse().getErrorObject().getCode());
    }

    private TokenResponse exchange(OIDCProviderMetadata provider, AuthorizationCodeGrant grant, Optional<String> secret)
            throws IOException, GeneralException {
        URI endpoint = provider.getTokenEndpointURI();
        return OIDCTokenResponseParser.parse(send(secret.map(text ->
                        new TokenRequest.Builder(endpoint, new ClientSecretBasic(client(), new Secret(text)), grant))
                .orElseGet(() -> new TokenRequest.Builder(endpoint, client(), grant))
                .build()
                .toHTTPRequest()));
    }

    private static HTTPResponse send(HTTPRequest request) throws IOException {
        request.setConnectTimeout(TIMEOUT_MILLIS);
        request.setReadTimeout(TIMEOUT_MILLIS);
        return request.send();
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
