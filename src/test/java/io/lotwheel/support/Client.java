package io.lotwheel.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.lotwheel.catalog.ProductRow;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.kernel.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.DayOfWeek;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** One user of the API of a running service. */
public record Client(URI site, String user, String password) {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    public static final Duration PATIENCE = Duration.ofMinutes(3);

    public record Reply(int status, String body, HttpHeaders headers) {
        /** The body of a success. */
        public String text() {
            assertThat(status).as(body).isBetween(200, 299);
            return body;
        }

        public JsonNode json() {
            return Json.read(text().isEmpty() ? "{}" : body, JsonNode.class);
        }

        public String text(String field) {
            return json().path(field).asText();
        }

        public long id() {
            return json().get("id").asLong();
        }
    }

    public static Reply send(HttpRequest.Builder request) {
        try {
            HttpResponse<String> response =
                    HTTP.send(request.timeout(PATIENCE).build(), HttpResponse.BodyHandlers.ofString());
            return new Reply(response.statusCode(), response.body(), response.headers());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    public Reply get(String path) {
        return send(request(path));
    }

    public Reply post(String path, Object body) {
        return send(request(path).POST(HttpRequest.BodyPublishers.ofString(Json.write(body))));
    }

    public Reply upload(String path, String file) {
        return send(request(path)
                .setHeader("Content-Type", "application/octet-stream")
                .POST(HttpRequest.BodyPublishers.ofString(file)));
    }

    public Reply put(String path, Object body) {
        return send(request(path).PUT(HttpRequest.BodyPublishers.ofString(Json.write(body))));
    }

    public HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(site.resolve("/api/v1" + path))
                .header("Content-Type", "application/json")
                .header(
                        "Authorization",
                        "Basic " + Base64.getEncoder().encodeToString((user + ":" + password).getBytes(UTF_8)));
    }

    /** As an admin: a user who has chosen the same password as this one. */
    public Client newUser(String name, String... roles) {
        String temporary = post("/users", Map.of("name", name, "roles", roles)).text("temporaryPassword");
        new Client(site, name, temporary).changePassword(password);
        return new Client(site, name, password);
    }

    public Client changePassword(String chosen) {
        post("/me/password", Map.of("currentPassword", password, "newPassword", chosen))
                .json();
        return new Client(site, user, chosen);
    }

    public long newLine(String name, Line line) {
        long id = post("/lines", Map.of("name", name)).id();
        put(
                        "/lines/" + id + "/products",
                        Map.of(
                                "baseRevision",
                                0,
                                "products",
                                line.products().stream().map(ProductRow::of).toList()))
                .json();
        return id;
    }

    /** Enters a count in which every product has so many days of stock. */
    public long count(long lineId, Line line, double days) {
        Map<String, Double> stock = line.products().stream()
                .collect(Collectors.toMap(Product::code, product -> days * product.demandPerDay()));
        return post(
                        "/lines/" + lineId + "/stock-counts",
                        Map.of("stock", stock, "setUpFor", line.product(0).code()))
                .id();
    }

    /** Gives a line one shift of eight hours on every day of the week. */
    public void workEveryDay(long lineId) {
        List<Map<String, String>> shifts = Arrays.stream(DayOfWeek.values())
                .map(day -> Map.of("day", day.name().toLowerCase(Locale.ROOT), "start", "06:00", "end", "14:00"))
                .toList();
        put(
                        "/lines/" + lineId + "/calendar",
                        Map.of(
                                "baseRevision",
                                get("/lines/" + lineId).json().get("revision"),
                                "calendar",
                                Map.of("zone", "UTC", "shifts", shifts, "closures", List.of())))
                .json();
    }

    /** Starts a search that uses all of its time on a line of some size. */
    public long startSearch(long lineId, int seconds) {
        return post("/lines/" + lineId + "/solves", Map.of("strategy", "time-varying", "timeLimitSeconds", seconds))
                .id();
    }

    public Reply awaitSolve(long solveId, String state) {
        return await().atMost(PATIENCE)
                .until(
                        () -> get("/solves/" + solveId),
                        reply -> reply.status() == 200 && reply.text("state").equals(state));
    }

    /** Lets the rules plan a line, and submits the plan. */
    public long submittedPlan(long lineId) {
        long solve = post("/lines/" + lineId + "/solves", Map.of("timeLimitSeconds", 3))
                .id();
        return post("/plans/" + awaitSolve(solve, "done").text("planId") + "/submit", Map.of())
                .id();
    }

    public Reply approve(long planId) {
        return post("/plans/" + planId + "/approve", Map.of("password", password));
    }
}
