package io.lotwheel.ui.actuals.internal;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import io.lotwheel.access.CurrentActor;
import io.lotwheel.actuals.internal.FloorEntry;
import io.lotwheel.actuals.internal.FloorRecord;
import io.lotwheel.actuals.internal.FloorRecords;
import io.lotwheel.actuals.internal.Reason;
import io.lotwheel.demand.table.internal.Subject;
import io.lotwheel.engine.model.Line;
import io.lotwheel.floor.internal.FloorHistory;
import io.lotwheel.floor.internal.FloorLog;
import io.lotwheel.floor.internal.FloorRun;
import io.lotwheel.floor.internal.KnownStock;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Paging;
import io.lotwheel.ui.demand.internal.DemandUrls;
import io.lotwheel.ui.floor.internal.RunTables;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Notice;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.ProblemBox;
import io.lotwheel.ui.kit.ProductColours;
import io.lotwheel.ui.kit.Table;
import io.lotwheel.ui.kit.Tone;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The Floor page's parts for recording, and the stock that follows from the records. */
@Singleton
public class RecordingPanels {
    private static final int RUNS_OFFERED = 3;
    private static final int RECORDS_SHOWN = 12;

    private final FloorLog log;
    private final FloorRecords records;
    private final FloorHistory history;
    private final CurrentActor current;
    private final Clock clock;

    RecordingPanels(FloorLog log, FloorRecords records, FloorHistory history, CurrentActor current, Clock clock) {
        this.log = log;
        this.records = records;
        this.history = history;
        this.current = current;
        this.clock = clock;
    }

    /** The floor's own account of where it is, with buttons for those who may record. */
    public Component board(long lineId, Line line, Runnable changed) {
        Actor actor = current.get();
        boolean mayRecord = FloorRecords.mayRecord(actor);
        FloorLog.Board board = log.board(actor, lineId);
        if (!mayRecord && board.underWay() == null && board.down() == null) {
            return Parts.onlyIf(false, new Div());
        }
        Consumer<FloorEntry> save = saving(lineId, changed);
        Supplier<RecordDialogs> ask = () -> new RecordDialogs(line, save);
        var card = new Card(mayRecord ? "Record what happens" : "As the floor has recorded it");
        card.addClassName("touch");
        FloorRecord down = board.down();
        if (down != null) {
            card.add(down(down, mayRecord, save));
        }
        FloorRecord running = board.underWay();
        if (running != null) {
            card.add(Parts.item(
                    words(
                            Parts.badge("Running", Tone.INFO),
                            running.product(),
                            running.plannedQuantity(),
                            line,
                            "Started " + Formats.dayAndTime(running.at())),
                    Parts.onlyIf(
                            mayRecord,
                            Parts.primary(
                                    "Done",
                                    () -> ask.get()
                                            .done(
                                                    running.order(),
                                                    running.product(),
                                                    running.plannedQuantity(),
                                                    true)))));
        }
        if (mayRecord) {
            List<Component> runs = IntStream.range(0, Math.min(board.pending().size(), 10 * RUNS_OFFERED))
                    .mapToObj(
                            i -> run(board.pending().get(i), i == 0 ? "Next" : "", i == 0, running == null, line, ask))
                    .toList();
            runs.stream().limit(RUNS_OFFERED).forEach(card::add);
            Div others = Parts.stack(runs.stream().skip(RUNS_OFFERED).toArray(Component[]::new));
            board.earlier().stream()
                    .skip(Math.max(0, board.earlier().size() - RUNS_OFFERED))
                    .forEach(order -> others.add(run(order, "Earlier", true, running == null, line, ask)));
            card.add(
                    Parts.onlyIf(others.getComponentCount() > 0, new Details("Other runs", others)),
                    Parts.row(
                            Parts.button("Record downtime", () -> ask.get().downtime(clock.instant())),
                            Parts.onlyIf(
                                    running == null,
                                    Parts.button(
                                            "A run that is not planned",
                                            () -> ask.get().unplanned())),
                            Parts.linkButton("Import production", DemandUrls.importing(lineId, Subject.PRODUCTION))));
        }
        return card;
    }

    private Consumer<FloorEntry> saving(long lineId, Runnable changed) {
        return entry -> {
            log.record(current.get(), lineId, entry);
            changed.run();
        };
    }

    private Component down(FloorRecord down, boolean mayRecord, Consumer<FloorEntry> save) {
        var problem = new ProblemBox();
        Button upAgain = Parts.button(
                "Running again",
                () -> problem.attempt(() -> save.accept(new FloorEntry(
                        null,
                        null,
                        null,
                        null,
                        clock.instant(),
                        null,
                        null,
                        null,
                        "The line ran again sooner.",
                        down.id()))));
        return Parts.stack(
                new Notice(
                        Tone.BAD,
                        "The line is down until " + Formats.dayAndTime(down.until()) + ". " + why(down),
                        Parts.onlyIf(mayRecord, upAgain)),
                problem);
    }

    private Component run(
            FloorLog.Order order, String badge, boolean due, boolean free, Line line, Supplier<RecordDialogs> ask) {
        FloorRun run = order.run();
        Runnable start = () -> ask.get().start(order, due);
        boolean late = run.end().isBefore(clock.instant());
        return Parts.item(
                words(
                        Parts.onlyIf(!badge.isEmpty(), Parts.badge(badge, late ? Tone.WARNING : Tone.NEUTRAL)),
                        run.product(),
                        run.quantity(),
                        line,
                        order.order() + (late ? " · was due " : " · due ") + Formats.dayAndTime(run.start())),
                Parts.row(
                        Parts.onlyIf(
                                free,
                                badge.equals("Next") ? Parts.primary("Start", start) : Parts.button("Start", start)),
                        Parts.onlyIf(
                                free,
                                Parts.button(
                                        "Done",
                                        () -> ask.get().done(order.order(), run.product(), run.quantity(), due))),
                        Parts.button("Skip", () -> ask.get().skip(order))));
    }

    private static Div words(Component badge, String product, double quantity, Line line, String note) {
        return new Div(
                Parts.row(new H3(RecordDialogs.label(product, line)), badge),
                Parts.muted(RunTables.quantity(quantity, product, line) + " · " + note));
    }

    /** The latest records, with those that were corrected. */
    public Component latest(long lineId, Line line, Runnable changed) {
        Actor actor = current.get();
        List<FloorRecord> latest =
                records.list(actor, lineId, new Paging(0, RECORDS_SHOWN)).items();
        Table<FloorRecord> table = Table.of(latest);
        table.text("When", record -> Formats.dayAndTime(record.at()));
        table.prose("What", record -> what(record, line) + (why(record).isEmpty() ? "" : " · " + why(record)));
        table.text("By", FloorRecord::createdBy);
        if (FloorRecords.mayRecord(actor)) {
            table.action(
                    record -> record.stands() ? "Correct" : "",
                    record -> new RecordDialogs(line, saving(lineId, changed)).correct(record));
        }
        return Parts.onlyIf(
                !latest.isEmpty(),
                new Card("Latest records", table).note("A correction adds a record. The audit trail has them all."));
    }

    private static String what(FloorRecord record, Line line) {
        String label = RecordDialogs.label(record.product(), line);
        String what = switch (record.kind()) {
            case STARTED -> "Started " + label;
            case DONE -> "Made " + RunTables.quantity(record.quantity(), record.product(), line) + " of " + label;
            case SKIPPED -> "Skipped " + label;
            case DOWNTIME -> "Down until " + Formats.dayAndTime(record.until());
            case WITHDRAWAL -> "Withdrew a record of " + (label.isEmpty() ? "downtime" : label);
        };
        return record.stands() || record.kind() == FloorRecord.Kind.WITHDRAWAL ? what : what + " (no longer stands)";
    }

    private static String why(FloorRecord record) {
        return Stream.concat(Stream.ofNullable(record.reason()).map(Reason::label), Stream.ofNullable(record.note()))
                .collect(Collectors.joining(": "));
    }

    /** The stock now, with the age of what it rests on. */
    public Component stock(long lineId, Line line) {
        return history.stock(current.get(), lineId)
                .<Component>map(known -> {
                    Table<KnownStock.ProductStock> table = Table.of(known.products());
                    table.product(KnownStock.ProductStock::product, new ProductColours(line));
                    table.number("Counted", product -> Math.rint(product.counted()), Formats::number);
                    table.number("Now", product -> Math.rint(product.stock()), Formats::number);
                    table.text(
                            "Lasts",
                            product -> Optional.ofNullable(product.coverDays())
                                    .map(Formats::days)
                                    .orElse(""));
                    return new Card("Stock now", table)
                            .note("Counted " + age(known.countedAt(), known.at()) + ". "
                                    + since("Production", known.productionKnownUntil(), known.at(), "as planned") + " "
                                    + since("Demand", known.salesKnownUntil(), known.at(), "as expected"));
                })
                .orElseGet(() -> Parts.onlyIf(false, new Div()));
    }

    private static String since(String what, @Nullable Instant known, Instant now, String otherwise) {
        return known == null
                ? what + " since then is taken " + otherwise + "."
                : what + " is known up to " + age(known, now) + ", and then taken " + otherwise + ".";
    }

    private static String age(Instant moment, Instant now) {
        Duration age = Duration.between(moment, now);
        return Formats.dayAndTime(moment)
                + (age.toHours() < 1
                        ? ""
                        : " ("
                                + (age.toDays() < 2
                                        ? Formats.count(age.toHours(), "hour")
                                        : Formats.count(age.toDays(), "day"))
                                + " ago)");
    }
}
