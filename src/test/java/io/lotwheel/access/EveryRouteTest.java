package io.lotwheel.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.lotwheel.access.internal.TokenScope;
import io.lotwheel.catalog.Revision;
import io.lotwheel.engine.Lines;
import io.lotwheel.engine.calendar.Calendars;
import io.lotwheel.engine.model.Product;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Json;
import io.lotwheel.kernel.Role;
import io.lotwheel.planning.PlanningTestBase;
import io.lotwheel.support.ApiRoute;
import io.lotwheel.support.Client;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.io.InputStream;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.net.URI;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/**
 * Calls every route that the code has, as every kind of caller. A new route is held to the usual rule until it is listed
 * here: everybody reads, a scheduler changes, and nobody reaches another line.
 */
@QuarkusTest
class EveryRouteTest extends PlanningTestBase {
    private static final Set<Role> ANYONE = Set.of(Role.values());
    private static final Pattern PARAMETER = Pattern.compile("([\\w-]+)/\\{[^}]+}");
    private static final Set<String> OF_NO_LINE = Set.of("users", "relinks", "tokens", "versions");

    /** Its address holds the secret. CalendarFilesTest tries that. */
    private static final String WITHOUT_LOGIN = "GET /v1/feeds/{}/runs.ics";

    /** The exceptions to the usual rule, by a pattern of the route. */
    private static final Map<String, Set<Role>> ROLES = Map.of(
            "POST /v1/inbox/clear-outdated|POST .*/release",
            Set.of(Role.SCHEDULER, Role.MANAGER),
            "GET /v1/users(/\\{})?",
            Set.of(Role.ADMIN, Role.AUDITOR),
            "(POST|PUT|DELETE) /v1/(users|relinks|rules|tokens).*|GET /v1/users/\\{}/tokens|\\w+ /v1/mail.*",
            Set.of(Role.ADMIN),
            "POST /v1/lines|PUT /v1/lines/\\{}|POST .*/(archive|reopen)",
            Set.of(Role.SCHEDULER, Role.ADMIN),
            "POST .*/(approve|reject)",
            Set.of(Role.MANAGER),
            "POST .*/(floor-records|production/import)",
            Set.of(Role.SCHEDULER, Role.OPERATOR),
            "POST .*/comments",
            Set.of(Role.SCHEDULER, Role.MANAGER),
            "POST /v1/me/.*|POST .*/(timings|what-if|recovery|calendar-subscriptions)",
            ANYONE);

    @Inject
    Tokens tokens;

    private final Map<String, Object> ids = new HashMap<>();
    private final Map<Role, Actor> users = new EnumMap<>(Role.class);
    private final SoftAssertions soft = new SoftAssertions();
    private long line;

    @Test
    void everyRouteAdmitsOnlyItsRolesAndItsLinesUsers() {
        furnishALine();
        Arrays.stream(Role.values()).forEach(role -> users.put(role, newUser(role)));
        List<ApiRoute> routes = ApiRoute.all().stream()
                .filter(route -> !route.name().equals(WITHOUT_LOGIN))
                .toList();
        List<String> before = actions(line);

        routes.forEach(this::refusesOtherRoles);
        refusesOtherLines(routes);
        refusesNarrowTokens(routes);
        soft.assertThat(actions(line)).as("the line's trail after all refusals").isEqualTo(before);
        routes.stream().sorted(Comparator.comparing(route -> !reads(route))).forEach(this::admitsItsRoles);

        soft.assertAll();
        assertThat(routes).hasSizeGreaterThan(80);
    }

    /** One of everything that a route's address can name. */
    private void furnishALine() {
        line = newLine();
        Revision data = revisions.current(SCHEDULER, line);
        revisions.save(SCHEDULER, line, 1, data.data().withCalendar(Calendars.weekdays("06:00", "14:00")), null);
        active(line, CHEAP);
        Client scheduler = new Client(URI.create("http://127.0.0.1:" + RestAssured.port), SCHEDULER.name(), PASSWORD);
        String here = "/lines/" + line;
        JsonNode solve = scheduler
                .awaitSolve(
                        scheduler
                                .post(here + "/comparisons", Map.of("timeLimitSeconds", 0.01))
                                .id(),
                        "done")
                .json();
        Map<String, Double> stock = Lines.bomberger().products().stream()
                .collect(Collectors.toMap(Product::code, product -> 200 * product.demandPerDay()));
        Actor somebody = newUser(Role.AUDITOR);
        ids.put("lines", line);
        ids.put("solves", solve.get("id"));
        ids.put("offers", solve.at("/offers/0/id"));
        ids.put(
                "stock-counts",
                scheduler
                        .post(
                                here + "/stock-counts",
                                Map.of(
                                        "stock",
                                        stock,
                                        "setUpFor",
                                        Lines.bomberger().product(0).code()))
                        .id());
        ids.put("run-lists", scheduler.post(here + "/run-lists", Map.of()).id());
        ids.put(
                "entries",
                scheduler
                        .upload(
                                here + "/history/import",
                                "date,product,quantity\n2025-01-06,P1,400\n2025-01-07,P1,300\n")
                        .text("entryId"));
        ids.put("plans", submitted(line, CHEAP));
        ids.put("compare", ids.get("plans"));
        ids.put(
                "assignments",
                scheduler
                        .post("/assignments", Map.of("lineIds", List.of(line, newLine()), "timeLimitSeconds", 0.1))
                        .id());
        ids.put("users", somebody.name());
        ids.put("relinks", somebody.name());
        ids.put("tokens", tokens.issue(somebody, "Theirs", 1).token().id());
        ids.putAll(Map.of("revisions", 1, "versions", 1, "templates", "products"));
        await().atMost(Client.PATIENCE)
                .until(() -> !scheduler
                        .get("/assignments/" + ids.get("assignments"))
                        .text("state")
                        .matches("queued|running"));
    }

    private void refusesOtherRoles(ApiRoute route) {
        expect(401, anonymous(), route, "nobody");
        users.forEach((role, user) -> {
            if (!rolesOf(route).contains(role)) {
                expect(403, as(user), route, role.id());
            }
        });
    }

    private void refusesOtherLines(List<ApiRoute> routes) {
        Actor elsewhere = newUser(Set.of(newLine()), Role.SCHEDULER, Role.MANAGER, Role.AUDITOR);
        String name = catalog.line(AUDITOR, line).name();
        for (ApiRoute route : routes) {
            boolean namesTheLine =
                    PARAMETER.matcher(route.path()).results().anyMatch(named -> !OF_NO_LINE.contains(named.group(1)));
            if (namesTheLine
                    || route.body()
                            .filter(type -> Json.write(plausible("", type)).matches("(?i).*lineIds?\".*"))
                            .isPresent()) {
                expect(403, as(elsewhere), route, "another line's user");
            } else if (reads(route)) {
                soft.assertThat(call(as(elsewhere), route).asString())
                        .as("%s for another line's user", route.name())
                        .doesNotContainPattern(name + "\\b|\"lineId\":" + line + "\\b");
            }
            if (route.query().containsKey("line")) {
                expect(403, as(elsewhere).queryParam("line", line), route, "another line's user, by the query");
            }
        }
    }

    private void refusesNarrowTokens(List<ApiRoute> routes) {
        Actor mighty = newUser(Role.values());
        String reading =
                "Bearer " + tokens.issue(mighty, "Reading", 1, TokenScope.READ).secret();
        String importing = "Bearer "
                + tokens.issue(mighty, "Importing", 1, TokenScope.IMPORT).secret();
        String subscribing = "Bearer "
                + tokens.issueForCalendar(mighty, line, "Subscribing", 1).secret();
        for (ApiRoute route : routes) {
            expect(403, anonymous().header("Authorization", subscribing), route, "a calendar's token");
            if (!reads(route)) {
                expect(403, anonymous().header("Authorization", reading), route, "a read-only token");
            }
            if (!route.name().matches("POST .*/import|GET /v1/(me|lines|lines/\\{}(/runs/planned-orders)?)")) {
                expect(403, anonymous().header("Authorization", importing), route, "an import token");
            }
        }
    }

    /** The request may be wrong in other ways, but it is neither forbidden nor the cause of a fault. */
    private void admitsItsRoles(ApiRoute route) {
        for (Role role : rolesOf(route)) {
            catalog.setArchived(SCHEDULER, line, false, null);
            Response answer = call(as(users.get(role)), route);
            soft.assertThat(answer.statusCode())
                    .as("%s for %s: %.200s", route.name(), role, answer.asString())
                    .isNotIn(401, 403)
                    .isLessThan(500);
        }
    }

    private void expect(int status, RequestSpecification caller, ApiRoute route, String who) {
        Response answer = call(caller, route);
        soft.assertThat(answer.statusCode())
                .as("%s for %s: %.200s", route.name(), who, answer.asString())
                .isEqualTo(status);
    }

    private static boolean reads(ApiRoute route) {
        return route.verb().equals("GET");
    }

    private static Set<Role> rolesOf(ApiRoute route) {
        return ROLES.entrySet().stream()
                .filter(rule -> route.name().matches(rule.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(reads(route) ? ANYONE : Set.of(Role.SCHEDULER));
    }

    private Response call(RequestSpecification caller, ApiRoute route) {
        String path = PARAMETER.matcher(route.path().substring("/v1".length())).replaceAll(named -> {
            assertThat(ids)
                    .as("an example for %s, from furnishALine", route.name())
                    .containsKey(named.group(1));
            return named.group(1) + "/" + ids.get(named.group(1));
        });
        route.body()
                .ifPresent(
                        type -> caller.body(type == InputStream.class ? "product" : Json.write(plausible("", type))));
        route.query().keySet().stream()
                .filter(Set.of("x", "y")::contains)
                .forEach(name -> caller.queryParam(name, "P1"));
        if (route.query().containsKey("format")) {
            caller.queryParam("format", "csv");
        }
        return caller.request(route.verb(), path);
    }

    /** A body that has every field, so that no complaint about a missing one hides a missing check. */
    private Object plausible(String name, Type type) {
        Class<?> raw = Json.mapper().constructType(type).getRawClass();
        if (name.matches("(?i).*lineIds?")) {
            return raw == List.class ? List.of(line) : line;
        }
        if (raw.isRecord()) {
            Map<String, Object> fields = new HashMap<>();
            for (RecordComponent field : raw.getRecordComponents()) {
                fields.put(field.getName(), plausible(field.getName(), field.getGenericType()));
            }
            return fields;
        }
        if (raw == String.class) {
            return name.matches("(?i).*password") ? PASSWORD : name.equals("email") ? null : unique("Text");
        }
        return switch (raw.getSimpleName().toLowerCase(Locale.ROOT)) {
            case "int", "integer", "double" -> 1;
            case "boolean" -> false;
            case "list", "set" -> List.of();
            case "map" -> Map.of();
            default -> null;
        };
    }
}
