package io.lotwheel.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.oauth2.sdk.pkce.CodeChallenge;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.oauth2.sdk.util.URLUtils;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.lotwheel.kernel.Json;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLEncoder;
import java.text.ParseException;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A local OpenID Connect provider that checks the client's secret and PKCE. Its sign-in form takes the claims as JSON,
 * so a test can be anyone; the claim "forged" has the token signed with a key that is not published, and
 * "userinfo" holds what UserInfo answers.
 */
public class TestProvider implements QuarkusTestResourceLifecycleManager {
    private static final String SECRET = "secret-of-the-$test-client";

    private final Map<String, Map<String, String>> grants = new ConcurrentHashMap<>();
    private final Map<String, Object> userInfos = new ConcurrentHashMap<>();
    private HttpServer server;
    private String issuer;
    private RSAKey key;

    @Override
    public Map<String, String> start() {
        try {
            key = new RSAKeyGenerator(2048).generate();
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException | JOSEException e) {
            throw new IllegalStateException(e);
        }
        issuer = "http://127.0.0.1:" + server.getAddress().getPort();
        server.createContext(
                "/.well-known/openid-configuration",
                exchange -> json(
                        exchange,
                        200,
                        Map.of(
                                "issuer",
                                issuer,
                                "authorization_endpoint",
                                issuer + "/authorize",
                                "token_endpoint",
                                issuer + "/token",
                                "jwks_uri",
                                issuer + "/keys",
                                "userinfo_endpoint",
                                issuer + "/userinfo",
                                "subject_types_supported",
                                List.of("public"))));
        server.createContext("/keys", exchange -> json(exchange, 200, new JWKSet(key).toJSONObject()));
        server.createContext("/authorize", this::authorize);
        server.createContext("/token", this::token);
        server.createContext(
                "/userinfo",
                exchange -> json(
                        exchange,
                        200,
                        userInfos.getOrDefault(exchange.getRequestHeaders().getFirst("Authorization"), Map.of())));
        server.start();
        return Map.of(
                "lotwheel.oidc.issuer",
                issuer,
                "lotwheel.oidc.client-secret",
                SECRET.replace("$", "$$"), // As the manual of release 0.1.0 had it written.
                "lotwheel.oidc.scheduler-groups",
                "planning",
                "lotwheel.oidc.manager-groups",
                "plant-leads,directors");
    }

    @Override
    public void stop() {
        server.stop(0);
    }

    private void authorize(HttpExchange exchange) throws IOException {
        if (exchange.getRequestMethod().equals("GET")) {
            send(
                    exchange,
                    200,
                    "text/html",
                    "<link rel=icon href='data:,'><form method=post><input name=claims></form>");
            return;
        }
        Map<String, String> grant = parameters(exchange.getRequestURI().getRawQuery());
        grant.putAll(form(exchange));
        String code = UUID.randomUUID().toString();
        grants.put(code, grant);
        exchange.getResponseHeaders()
                .add("Location", grant.get("redirect_uri") + "?code=" + code + "&state=" + grant.get("state"));
        send(exchange, 303, "text/plain", "See other");
    }

    private void token(HttpExchange exchange) throws IOException {
        Map<String, String> request = form(exchange);
        Map<String, String> grant = grants.get(request.get("code"));
        String client = "Basic "
                + Base64.getEncoder().encodeToString(("lotwheel:" + URLEncoder.encode(SECRET, UTF_8)).getBytes(UTF_8));
        String challenge = CodeChallenge.compute(
                        CodeChallengeMethod.S256, new CodeVerifier(request.get("code_verifier")))
                .getValue();
        if (grant == null
                || !client.equals(exchange.getRequestHeaders().getFirst("Authorization"))
                || !challenge.equals(grant.get("code_challenge"))) {
            json(exchange, 400, Map.of("error", "invalid_grant"));
        } else {
            grants.remove(request.get("code"));
            String access = UUID.randomUUID().toString();
            userInfos.put(
                    "Bearer " + access,
                    Json.mapper().readTree(grant.get("claims")).path("userinfo"));
            json(exchange, 200, Map.of("access_token", access, "token_type", "Bearer", "id_token", idToken(grant)));
        }
    }

    private String idToken(Map<String, String> grant) throws IOException {
        long now = Instant.now().getEpochSecond();
        Map<String, Object> claims = new HashMap<>(Map.of(
                "iss",
                issuer,
                "aud",
                grant.get("client_id"),
                "nonce",
                grant.get("nonce"),
                "iat",
                now,
                "exp",
                now + 300));
        claims.put("auth_time", "login".equals(grant.get("prompt")) ? now : now - 3600);
        Json.mapper().readerForUpdating(claims).readValue(grant.get("claims"));
        try {
            SignedJWT token = new SignedJWT(new JWSHeader(JWSAlgorithm.RS256), JWTClaimsSet.parse(claims));
            token.sign(new RSASSASigner(claims.containsKey("forged") ? new RSAKeyGenerator(2048).generate() : key));
            return token.serialize();
        } catch (ParseException | JOSEException e) {
            throw new IOException(e);
        }
    }

    private static Map<String, String> form(HttpExchange exchange) throws IOException {
        return parameters(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
    }

    private static Map<String, String> parameters(String encoded) {
        Map<String, String> parameters = new HashMap<>();
        URLUtils.parseParameters(encoded).forEach((name, values) -> parameters.put(name, values.get(0)));
        return parameters;
    }

    private static void json(HttpExchange exchange, int status, Object body) throws IOException {
        send(exchange, status, "application/json", Json.write(body));
    }

    private static void send(HttpExchange exchange, int status, String type, String body) throws IOException {
        exchange.getResponseHeaders().add("Content-Type", type);
        exchange.sendResponseHeaders(status, 0);
        try (OutputStream out = exchange.getResponseBody()) {
            out.write(body.getBytes(UTF_8));
        }
    }
}
