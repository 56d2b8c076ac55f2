package io.lotwheel.floor.internal;

import io.lotwheel.engine.lists.internal.ListMaker;
import io.lotwheel.engine.lists.internal.ListRequest;
import io.lotwheel.engine.lists.internal.PlannedList;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.ProductNames;
import io.lotwheel.engine.model.Situation;
import io.lotwheel.engine.model.internal.RunOrder;
import io.lotwheel.engine.model.internal.Shortage;
import io.lotwheel.planning.ScheduleDocument;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Puts a question to the list maker, and says so where another choice of order or window would miss less. */
final class ListMaking {
    private static final double USUAL_FROZEN_DAYS = 1;
    /** Another list must miss this much less to be worth a word. */
    private static final double NOTABLY_LESS = 0.9;

    private final ListQuestion question;
    private final Line line;
    private final ListMaker maker;
    private final List<String> notes = new ArrayList<>();

    private ListMaking(ListQuestion question) {
        this.question = question;
        line = question.revision().line();
        maker = new ListMaker(line, question.wheel());
    }

    static RunListDocument make(ListQuestion question, String author) {
        return new ListMaking(question).make(author, false);
    }

    /** As {@link #make}, but with a free order where that misses less. */
    static RunListDocument recommend(ListQuestion question, String author) {
        return new ListMaking(question).make(author, true);
    }

    private RunListDocument make(String author, boolean mayFree) {
        RunOrder approved = question.policy().order();
        String asked = question.order().order();
        RunOrder order = asked == null ? approved : RunOrder.of(asked);
        if (question.stock().carried()) {
            notes.add(
                    "The count is more than a working hour old, so it was carried forward along the floor's runs. A fresh count is safer.");
        }
        double frozenDays = frozenDays();
        PlannedList list = list(order, frozenDays);
        if (list.frozenRuns() > 0 && fallsShort(list)) {
            PlannedList thawed = list(order, 0);
            if (missesLess(thawed, list) && question.order().frozenHours() == null) {
                notes.add(
                        "No runs are frozen, since keeping the next shifts as they were would cost a stock-out. Tell the floor at once.");
                frozenDays = 0;
                list = thawed;
            } else if (missesLess(thawed, list)) {
                notes.add("With a shorter frozen window, less would run out.");
            }
        }
        if (order == RunOrder.KEEP && fallsShort(list)) {
            PlannedList free = list(RunOrder.FREE, frozenDays);
            if (missesLess(free, list) && mayFree) {
                notes.add("In the wheel's order "
                        + ProductNames.of(list.shortages().stream()
                                .map(shortage -> line.label(shortage.product()))
                                .toList())
                        + " would run out, so this list brings products forward.");
                order = RunOrder.FREE;
                list = free;
            } else if (missesLess(free, list)) {
                notes.add(
                        "With a free order, " + (free.shortages().isEmpty() ? "nothing" : "less") + " would run out.");
            }
        }
        notes.addAll(list.notes());
        Situation start = question.stock().situation();
        var making = new RunListDocument.Making(
                start.setUpFor(),
                start.downDays(),
                start.stock(),
                question.demand().forDays(question.days()),
                order.id(),
                approved == RunOrder.KEEP,
                list.frozenRuns(),
                list.shortages().stream().collect(Collectors.toMap(Shortage::product, Shortage::quantity)),
                notes,
                list.state());
        return new RunListDocument(
                question.days(),
                list.runs().stream().map(ScheduleDocument.RunEntry::of).toList(),
                making,
                approved == RunOrder.KEEP && order == RunOrder.FREE,
                List.of(author),
                List.of());
    }

    /** The window is counted from now, and the list maker's from the stock. */
    private double frozenDays() {
        Double hours = question.order().frozenHours();
        // A promise was simulated with its own window, even one of zero.
        double planned = question.policy().targets().isEmpty()
                ? USUAL_FROZEN_DAYS
                : question.policy().frozenDays();
        double days = hours != null ? hours / question.time().hoursPerDay() : planned;
        return days == 0 ? 0 : days + question.time().dayAt(question.askedAt());
    }

    private PlannedList list(RunOrder order, double frozenDays) {
        return maker.make(new ListRequest(
                question.stock().situation(),
                question.policy().withOrder(order).withFrozenDays(frozenDays),
                question.demand().outlook(),
                question.days(),
                question.previous()));
    }

    private boolean fallsShort(PlannedList list) {
        return !PromisedFill.of(question.plan().summary())
                .keptBy(question.stock().situation(), list.runs(), list.projection(), list.days());
    }

    private boolean missesLess(PlannedList one, PlannedList other) {
        return missedDays(one) < NOTABLY_LESS * missedDays(other);
    }

    /** In the machine's time, by which different products can be added up. */
    private double missedDays(PlannedList list) {
        return list.shortages().stream()
                .mapToDouble(shortage ->
                        shortage.quantity() / line.product(shortage.product()).ratePerDay())
                .sum();
    }
}
