package io.lotwheel.cli;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import io.lotwheel.engine.lists.internal.ListRequest;
import io.lotwheel.engine.lists.internal.ListState;
import io.lotwheel.engine.lists.internal.Policy;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.model.internal.RunOrder;
import io.lotwheel.engine.policy.internal.Promise;
import io.lotwheel.engine.replay.InvalidScheduleException;
import io.lotwheel.engine.replay.Replay;
import io.lotwheel.kernel.Json;
import io.lotwheel.kernel.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads JSON that Lotwheel printed: a schedule, a plan from the API, or a run list. */
final class ScheduleFile {
    private final Path file;

    private ScheduleFile(Path file) {
        this.file = file;
    }

    /**
     * A wheel with what was planned beside it.
     *
     * @param promise null for a wheel that was made for steady demand
     */
    record Plan(Schedule wheel, Policy policy, @Nullable Promise promise) {}

    /** For run lists, which take a wheel's order and rhythm even where the line's figures have changed since. */
    static Plan plan(Path file, Line line) {
        ScheduleFile reader = new ScheduleFile(file);
        JsonNode json = reader.scheduleJson();
        Schedule wheel = reader.schedule(
                json,
                line.withProducts(line.products().stream()
                        .filter(product -> json.path("openingStock").has(product.code()))
                        .toList()));
        reader.requireInOrder(wheel.runs(), wheel.cycleDays());
        Policy policy = reader.part(json, "policy", Policy.class);
        return new Plan(
                wheel,
                policy == null ? Policy.certain(RunOrder.KEEP) : policy,
                reader.part(json, "expected", Promise.class));
    }

    /** The last run list, which has been followed for so many days. */
    static ListRequest.Previous list(Path file, double elapsedDays) {
        ScheduleFile reader = new ScheduleFile(file);
        JsonNode json = reader.parse();
        if (!json.path("runs").isArray() || !json.has("days")) {
            throw reader.refusal("this is no run list. Give a file that 'lotwheel next --json' printed.");
        }
        List<Run> runs = reader.runs(json);
        reader.requireInOrder(runs, Double.POSITIVE_INFINITY);
        return new ListRequest.Previous(runs, reader.part(json, "state", ListState.class), elapsedDays);
    }

    private JsonNode scheduleJson() {
        JsonNode root = parse();
        return root.path("schedule").isObject() ? root.path("schedule") : root;
    }

    private <T> @Nullable T part(JsonNode json, String field, Class<T> type) {
        try {
            return json.hasNonNull(field) ? Json.mapper().treeToValue(json.get(field), type) : null;
        } catch (JsonProcessingException fault) {
            throw refusal("its " + field + " is not as Lotwheel printed it."
                    + (fault.getCause() instanceof PlanningException cause ? " " + cause.getMessage() : ""));
        }
    }

    private void requireInOrder(List<Run> runs, double lastDay) {
        double slack = 1e-6 * runs.stream().mapToDouble(Run::end).max().orElse(0);
        double freeAt = 0;
        for (int k = 0; k < runs.size(); k++) {
            Run run = runs.get(k);
            if (run.setupStart() < freeAt - slack
                    || run.start() < run.setupStart()
                    || run.end() < run.start()
                    || run.end() > lastDay + slack) {
                throw refusal("the times of run " + (k + 1) + " are out of order.");
            }
            freeAt = run.end();
        }
    }

    /** A schedule that passes the replay on the line. */
    static Schedule read(Path file, Line line) {
        ScheduleFile reader = new ScheduleFile(file);
        Schedule schedule = reader.schedule(reader.scheduleJson(), line);
        try {
            Replay.of(line, schedule);
        } catch (InvalidScheduleException fault) {
            throw reader.refusal(
                    "the schedule cannot be run with these products and changeovers. " + fault.getMessage());
        }
        return schedule;
    }

    private JsonNode parse() {
        if (!Files.exists(file)) {
            throw Refusal.badInput("There is no file " + file + ".");
        }
        try {
            return Json.mapper().readTree(file.toFile());
        } catch (JsonProcessingException fault) {
            JsonLocation place = fault.getLocation();
            throw refusal("this is not valid JSON"
                    + (place == null
                            ? "."
                            : " at line " + place.getLineNr() + ", column " + place.getColumnNr() + "."));
        } catch (IOException fault) {
            throw refusal("the file cannot be read.");
        }
    }

    private Schedule schedule(JsonNode json, Line line) {
        double cycleDays = number(json, "cycleDays", "the schedule");
        Map<String, Double> opening = new LinkedHashMap<>();
        JsonNode stock = json.path("openingStock");
        for (Product product : line.products()) {
            boolean leftOut = product.demandPerDay() == 0 && !stock.has(product.code());
            opening.put(
                    product.code(),
                    leftOut ? product.limits().safetyStock() : number(stock, product.code(), "openingStock"));
        }
        return new Schedule(cycleDays, opening, runs(json));
    }

    private List<Run> runs(JsonNode json) {
        List<Run> runs = new ArrayList<>();
        for (JsonNode run : json.path("runs")) {
            String which = "run " + (runs.size() + 1);
            if (!run.path("product").isTextual()) {
                throw refusal(which + " names no product.");
            }
            runs.add(new Run(
                    run.path("product").asText(),
                    number(run, "setupStart", which),
                    number(run, "start", which),
                    number(run, "end", which),
                    number(run, "quantity", which)));
        }
        return runs;
    }

    private double number(JsonNode json, String field, String owner) {
        if (!json.path(field).isNumber()) {
            throw refusal(
                    owner + " has no number for " + field + ". Give a file that 'lotwheel solve --json' printed.");
        }
        return json.path(field).doubleValue();
    }

    private Refusal refusal(String cause) {
        return Refusal.badInput(file + ": " + cause);
    }
}
