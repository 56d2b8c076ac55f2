package io.lotwheel.ui.recovery;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import io.lotwheel.engine.recovery.Verdict;
import io.lotwheel.recovery.RecoveryAnswer;
import io.lotwheel.recovery.RecoveryDocument;
import io.lotwheel.recovery.RecoveryDocument.Purchase;
import io.lotwheel.ui.floor.internal.RunTables;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Notice;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.ProductColours;
import io.lotwheel.ui.kit.Table;
import io.lotwheel.ui.kit.Tone;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A recovery's verdict, figures and remedies. */
final class RecoveryCards {
    private final RecoveryAnswer answer;
    private final RecoveryDocument plan;
    private final PlanDates dates;
    private final @Nullable String currency;

    RecoveryCards(RecoveryAnswer answer, @Nullable String currency) {
        this.answer = answer;
        this.currency = currency;
        plan = answer.document();
        dates = new PlanDates(answer);
    }

    Card verdict() {
        Card card = new Card(
                "",
                Parts.row(
                        Parts.badge(verdictWord(), tone()),
                        Parts.onlyIf(plan.urgent(), Parts.badge("Urgent", Tone.BAD)),
                        Parts.muted(certainty())),
                Parts.answer(plan.headline()));
        if (!plan.has(Verdict.ON_PLAN)) {
            card.add(figures());
        }
        if (!plan.boughtIn().isEmpty()) {
            card.add(purchases(plan.boughtIn()));
        }
        plan.notes().forEach(note -> card.add(new Notice(Tone.WARNING, note)));
        return card;
    }

    private String verdictWord() {
        if (plan.reachesGoal()) {
            String reached = plan.goal().equals("hold-out") ? "Holds out" : "Recoverable";
            return plan.has(Verdict.ON_PLAN)
                    ? "Enough for the plan"
                    : plan.boughtIn().isEmpty() ? reached : "With bought-in stock";
        }
        return plan.has(Verdict.STOCK_OUT) ? "Stock-out" : "Undecided";
    }

    private Tone tone() {
        if (plan.has(Verdict.STOCK_OUT)) {
            return Tone.BAD;
        }
        return plan.reachesGoal() && plan.boughtIn().isEmpty() ? Tone.INFO : Tone.WARNING;
    }

    private String certainty() {
        String origin = "Day 0 is the count, " + Formats.dateTime(answer.count().countedAt()) + ".";
        if (plan.has(Verdict.ON_PLAN) || (plan.reachesGoal() && plan.goal().equals("hold-out"))) {
            return origin;
        }
        String proven = plan.reachesGoal() ? "Proven the fastest way. " : "Proven: no runs put it off for longer. ";
        return (plan.optimal() ? proven : "The best that was found. ") + origin;
    }

    private Div figures() {
        double hoursPerDay = answer.revision().data().workingTime().hoursPerDay();
        String until = dates.end(plan.days()).orElse("of working time, from the count");
        Div figures = Parts.figures(Parts.figure(
                plan.reachesGoal() && !plan.goal().equals("hold-out") ? "Recovery takes" : "In stock for",
                plan.days() < 1 ? Formats.hoursAndMinutes(plan.days() * hoursPerDay) : Formats.days(plan.days()),
                until));
        plan.runs().stream()
                .filter(run -> run.quantity() > 0)
                .findFirst()
                .ifPresent(run -> figures.add(Parts.figure(
                        "Run first",
                        answer.revision().line().label(run.product()),
                        RunTables.quantity(
                                        run.quantity(),
                                        run.product(),
                                        answer.revision().line()) + ", "
                                + Formats.hoursAndMinutes((run.end() - run.start()) * hoursPerDay))));
        Double extra = plan.extraCost();
        if (extra != null) {
            figures.add(Parts.figure(
                    "Extra cost",
                    Formats.money(extra, currency),
                    extra < 0 ? "less than on plan, as less stock is held" : "in all, over being on plan"));
        }
        if (!plan.runs().isEmpty()) {
            figures.add(Parts.figure(
                    "Setup cost",
                    Formats.money(plan.setupCost(), currency),
                    "and " + Formats.money(plan.holdingCost(), currency) + " to hold stock"));
        }
        Double rejoinAt = plan.rejoinAt();
        if (rejoinAt != null && !dates.known()) {
            figures.add(Parts.figure("Cycle resumes at", "day " + Formats.fixed(rejoinAt, 2), "of its run list"));
        }
        return figures;
    }

    /** What would avoid the stock-out. The actions stand under the purchases, if there are any. */
    Optional<Card> remedies(Component... actions) {
        RecoveryDocument.Remedies remedies = plan.remedies();
        if (remedies == null) {
            return Optional.empty();
        }
        Double capacity = remedies.extraCapacity();
        Card card = new Card("What would avoid it");
        if (capacity != null || !remedies.buyIn().isEmpty()) {
            boolean both = capacity != null && !remedies.buyIn().isEmpty();
            card.note((both ? "Either is enough by itself. " : "") + "Less may do, but was not found.");
        }
        double hoursPerDay = answer.revision().data().workingTime().hoursPerDay();
        card.add(Parts.text(
                capacity == null
                        ? "Overtime: even three times the machine hours were not found to be enough."
                        : "Overtime: " + Formats.percent(capacity) + " more machine time, which is "
                                + Formats.hoursAndMinutes(capacity * hoursPerDay) + " more each working day."));
        if (remedies.buyIn().isEmpty()) {
            card.add(Parts.text("Bought-in stock: none was found that is enough for good. To bridge the time until"
                    + " extra capacity arrives, ask whether the stock holds out until then."));
        } else {
            card.add(
                    Parts.text("Bought-in stock, or orders of this size that can be given up:"),
                    purchases(remedies.buyIn()),
                    Parts.row(actions));
        }
        return Optional.of(card);
    }

    private Table<Purchase> purchases(List<Purchase> purchases) {
        Table<Purchase> table = Table.of(purchases);
        table.product(Purchase::product, new ProductColours(answer.revision().line()));
        table.number("Buy in (units)", Purchase::quantity, Formats::exact);
        table.number("Needed by (day)", Purchase::byDay, day -> Formats.fixed(day, 2))
                .setVisible(!dates.known());
        if (dates.known()) {
            table.text(
                            "Needed by",
                            purchase -> dates.beginning(purchase.byDay()).orElse(Formats.NONE))
                    .setSortable(false);
        }
        table.setMaxWidth("44rem");
        return table;
    }
}
