package io.lotwheel.cli;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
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

/** Reads a schedule's JSON, or a plan's from the API, and replays it on the line. */
final class ScheduleFile {
    private final Path file;

    private ScheduleFile(Path file) {
        this.file = file;
    }

    static Schedule read(Path file, Line line) {
        ScheduleFile reader = new ScheduleFile(file);
        JsonNode root = reader.parse();
        Schedule schedule = reader.schedule(root.path("schedule").isObject() ? root.path("schedule") : root, line);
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
        return new Schedule(cycleDays, opening, runs);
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
