package io.lotwheel.floor.internal;

import io.lotwheel.engine.model.Checks;
import io.lotwheel.engine.model.Figures;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Situation;
import io.lotwheel.kernel.Refusal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Applies one edit to a list's runs. The other runs keep their times unless they are pushed back. */
final class RunEditor {
    private final RunListDocument list;
    private final Line line;
    private final LineClock time;
    private final RunEdit edit;
    private final List<Run> runs;

    private RunEditor(RunListDocument list, Line line, LineClock time, RunEdit edit) {
        this.list = list;
        this.line = line;
        this.time = time;
        this.edit = edit;
        runs = new ArrayList<>(list.toRuns());
    }

    /** The caller replays the result. */
    static RunListDocument apply(RunListDocument list, Line line, LineClock time, RunEdit edit, String author) {
        RunEditor editor = new RunEditor(list, line, time, edit);
        List<String> before = editor.order();
        RunEdit.Action action = given("action", edit.action());
        String sentence = switch (action) {
            case MOVE -> editor.move();
            case RESIZE -> editor.resize();
            case ADD -> editor.add();
            case DROP -> editor.drop();
        };
        boolean reorders = action != RunEdit.Action.DROP && !editor.order().equals(before);
        return list.edited(editor.timed(), reorders, author, sentence);
    }

    private List<String> order() {
        return runs.stream().map(Run::product).toList();
    }

    private String move() {
        Run run = runs.remove(chosen());
        int place = place(given("position", edit.position()), runs.size() + 1);
        runs.add(place, Timetable.wanted(run.product(), run.quantity(), notBefore()));
        return "Moved " + line.label(run.product()) + " from place " + edit.run() + " to " + (place + 1) + ".";
    }

    private String resize() {
        int index = chosen();
        Run run = runs.get(index);
        runs.set(index, new Run(run.product(), run.setupStart(), run.start(), run.end(), quantity()));
        return "Resized run " + edit.run() + ", " + line.label(run.product()) + ", from "
                + Figures.plain(run.quantity()) + " to " + Figures.plain(quantity()) + ".";
    }

    private String add() {
        Product product = line.product(given("product", edit.product()));
        int place = place(Objects.requireNonNullElse(edit.position(), runs.size() + 1), runs.size() + 1);
        runs.add(place, Timetable.wanted(product.code(), quantity(), notBefore()));
        return "Added " + Figures.plain(quantity()) + " of " + product.label() + " at place " + (place + 1) + ".";
    }

    private String drop() {
        Run run = runs.remove(chosen());
        return "Dropped run " + edit.run() + ", " + Figures.plain(run.quantity()) + " of " + line.label(run.product())
                + ".";
    }

    private int chosen() {
        return place(given("run", edit.run()), runs.size());
    }

    private int place(int number, int last) {
        if (number < 1 || number > last) {
            throw Refusal.badInput("There is no place " + number + " in this list. Choose from 1 to " + last + ".");
        }
        if (number <= list.making().frozenRuns()) {
            throw Refusal.conflict(
                    "Run " + number
                            + " is frozen, since the floor is about to make it. To change it, make a list with a shorter frozen window.");
        }
        return number - 1;
    }

    private double quantity() {
        double quantity = given("quantity", edit.quantity());
        if (!(quantity > 0 && quantity <= Checks.LARGEST)) {
            throw Refusal.badInput("A run's quantity must be above zero, but is " + Figures.plain(quantity)
                    + ". To make nothing, drop the run.");
        }
        return quantity;
    }

    private double notBefore() {
        Instant moment = edit.notBefore();
        if (moment != null && !moment.isBefore(time.endOf(list.days()))) {
            throw Refusal.badInput(
                    "That start is after the end of the list. Choose an earlier one, or make a longer list.");
        }
        return moment == null ? 0 : time.dayAt(moment);
    }

    private List<Run> timed() {
        Situation start = list.start(line);
        String last = start.setUpFor();
        for (int i = 0; i < runs.size(); i++) {
            String next = runs.get(i).product();
            if ((i > 0 || !next.equals(last))
                    && line.setup(line.product(last), line.product(next)).forbidden()) {
                throw Refusal.badInput(
                        line.label(next) + " may not follow " + line.label(last) + ": that changeover is forbidden.");
            }
            last = next;
        }
        List<Run> timed = Timetable.laidOut(start, list.making().state().runningDays(), runs);
        double longest = list.toRuns().stream().mapToDouble(Run::end).reduce(list.days(), Math::max);
        if (timed.stream().anyMatch(run -> run.end() > 2 * longest)) {
            throw Refusal.badInput(
                    "The runs would take more than twice the list's time. Check the quantity, or make a longer list.");
        }
        return timed;
    }

    private static <T> T given(String field, @Nullable T value) {
        if (value == null) {
            throw Refusal.badInput("The edit lacks its " + field + ".");
        }
        return value;
    }
}
