package io.lotwheel.ui.wheels;

import com.vaadin.flow.component.grid.ColumnTextAlign;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.tabs.TabSheet;
import io.lotwheel.catalog.Revision;
import io.lotwheel.catalog.internal.ChangeoverReasons;
import io.lotwheel.engine.Solution;
import io.lotwheel.engine.cyclic.EvenPattern;
import io.lotwheel.engine.model.CleaningClock;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.replay.ScheduleCost;
import io.lotwheel.engine.replay.ScheduleCost.ProductCost;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.ui.charts.Timeline;
import io.lotwheel.ui.charts.TimelineChart;
import io.lotwheel.ui.charts.WheelChart;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.ProductColours;
import io.lotwheel.ui.kit.Table;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A schedule as figures, pictures and tables. */
public final class SolutionParts {
    private final Line line;
    private final Solution solution;
    private final double hoursPerDay;
    private final @Nullable String currency;

    public SolutionParts(Revision revision, Solution solution, @Nullable String currency) {
        this.line = revision.line();
        this.solution = solution;
        this.hoursPerDay = revision.data().workingTime().hoursPerDay();
        this.currency = currency;
    }

    /** The cost, how it stands against another plan if there is one, and how far it can be from the best. */
    public Paragraph answer(Optional<PlanSummary> other, String otherName) {
        String against = other.map(plan -> " Against " + otherName + " it "
                        + PlanWords.difference(PlanWords.costPerDay(plan), solution.costPerDay(), currency) + ".")
                .orElse("");
        String cost = "This wheel costs " + Formats.perDay(solution.costPerDay(), currency) + bounded() + ".";
        return Parts.answer((bestOfItsKind()
                        ? "It is proven that no wheel of this kind is cheaper. " + cost
                                + " That gap is the most that another kind of wheel could save."
                        : cost)
                + against);
    }

    /** An order that was given by hand is optimal only in its timing, and has neither a pattern nor alternatives. */
    private boolean bestOfItsKind() {
        return solution.optimal()
                && solution.gap() >= 1e-9
                && (solution.pattern() != null || !solution.alternatives().isEmpty());
    }

    private String bounded() {
        if (solution.lowerBound() <= 0) {
            return "";
        }
        return solution.gap() < 1e-9
                ? ", and no plan can be cheaper"
                : ", at most " + Formats.percent(Math.max(0.001, solution.gap())) + " above the best possible";
    }

    public Div figures() {
        ScheduleCost cost = solution.cost();
        Schedule schedule = solution.schedule();
        EvenPattern pattern = solution.pattern();
        String periods = pattern == null || pattern.periods() == 1
                ? ""
                : ", " + pattern.periods() + " periods of " + Formats.days(pattern.periodDays());
        return Parts.figures(
                Parts.figure("Setup cost", Formats.money(cost.setupCostPerDay(), currency), "a day"),
                Parts.figure("Holding cost", Formats.money(cost.holdingCostPerDay(), currency), "a day"),
                Parts.figure(
                        "Room to improve",
                        PlanWords.gap(solution.gap()),
                        "at most: no plan is under " + Formats.money(solution.lowerBound(), currency)),
                Parts.figure(
                        "Cycle",
                        Formats.days(schedule.cycleDays()),
                        Formats.count(schedule.runs().size(), "run") + periods),
                Parts.figure(
                        "Load",
                        Formats.percent(line.load()),
                        "setups " + Formats.percent(cost.setupShare()) + ", idle "
                                + Formats.percent(cost.idleShare())));
    }

    /** The wheel beside the Gantt chart and the stock curves. */
    public Div pictures() {
        return Parts.box(
                "pictures",
                wheel(),
                new Card("Runs and stock", new TimelineChart(Timeline.of(line, solution.schedule()))));
    }

    private Card wheel() {
        Div chart = new Div(new WheelChart(line, solution));
        Select<String> colourBy = new Select<>();
        colourBy.setAriaLabel("Colour by");
        colourBy.setItems(
                Stream.concat(Stream.of(""), line.attributeNames().stream()).toList());
        colourBy.setItemLabelGenerator(name -> "Colour by " + (name.isEmpty() ? "product" : name));
        colourBy.setValue("");
        colourBy.addValueChangeListener(change -> {
            chart.removeAll();
            chart.add(new WheelChart(line, solution, change.getValue()));
        });
        Card card = new Card("The wheel", chart);
        return line.attributeNames().isEmpty() ? card : card.actions(colourBy);
    }

    /** What makes a run's setup more than the product's own. */
    private String setupReason(int place) {
        List<Run> runs = solution.schedule().runs();
        Product before =
                line.product(runs.get(Math.floorMod(place - 1, runs.size())).product());
        Product after = line.product(runs.get(place).product());
        boolean cleans = new CleaningClock(line, 0).cleans(line.setup(before, after), runs.get(place));
        return Stream.of(ChangeoverReasons.brief(line, before, after), cleans ? "Cleaning" : "")
                .filter(reason -> !reason.isEmpty())
                .collect(Collectors.joining("; "));
    }

    /** The unit that all products share, if they do. */
    private String in(String heading) {
        List<String> units = line.products().stream()
                .map(product -> product.details().unit())
                .distinct()
                .toList();
        return heading + " (" + (units.size() == 1 && !units.get(0).isEmpty() ? units.get(0) : "units") + ")";
    }

    public Card tables() {
        TabSheet tabs = new TabSheet();
        tabs.add("By product", products().searchable("Find a product", ProductCost::product));
        tabs.add(
                "Run list",
                runs().searchable(
                                "Find a product",
                                place -> solution.schedule().runs().get(place).product()));
        return new Card("", tabs);
    }

    /** One lot size, or the smallest and the largest. */
    public static String lots(ProductCost product) {
        String smallest = Formats.number(product.smallestLot());
        String largest = Formats.number(product.largestLot());
        return product.runs() == 0 ? "not made" : smallest.equals(largest) ? largest : smallest + " to " + largest;
    }

    private Table<ProductCost> products() {
        Schedule schedule = solution.schedule();
        Table<ProductCost> table = Table.of(solution.cost().products());
        table.product(ProductCost::product, new ProductColours(line)).setFrozen(true);
        table.text("Unit", row -> line.product(row.product()).details().unit())
                .setVisible(line.products().stream()
                                .map(product -> product.details().unit())
                                .distinct()
                                .count()
                        > 1);
        table.number("Runs", ProductCost::runs, Formats::number);
        table.text(in("Lot"), SolutionParts::lots)
                .setTextAlign(ColumnTextAlign.END)
                .setComparator(Comparator.comparingDouble(ProductCost::largestLot));
        table.number("Every (days)", row -> schedule.cycleDays() / row.runs(), Formats::number);
        table.number(
                        "Longest wait (days)",
                        row -> row.runs() == 0 ? Double.NaN : row.longestIntervalDays(),
                        Formats::number)
                .setVisible(solution.pattern() == null);
        table.number(
                in("Opening stock"), row -> schedule.openingStock().getOrDefault(row.product(), 0.0), Formats::number);
        table.number(in("Peak stock"), ProductCost::peakStock, Formats::number);
        table.number(Formats.inCurrency("Setup cost a day", currency), ProductCost::setupCostPerDay, Formats::money);
        table.number(
                Formats.inCurrency("Holding cost a day", currency), ProductCost::holdingCostPerDay, Formats::money);
        return table;
    }

    private Table<Integer> runs() {
        List<Run> runs = solution.schedule().runs();
        DoubleFunction<String> day = value -> Formats.fixed(value, 2);
        Table<Integer> table = Table.of(IntStream.range(0, runs.size()).boxed().toList());
        table.number("Run", place -> place + 1, Formats::number).setFlexGrow(0);
        table.product(place -> runs.get(place).product(), new ProductColours(line));
        table.number(in("Quantity"), place -> runs.get(place).quantity(), Formats::number);
        table.number("Setup from (day)", place -> runs.get(place).setupStart(), day);
        table.number("Start (day)", place -> runs.get(place).start(), day);
        table.number("End (day)", place -> runs.get(place).end(), day);
        table.number(
                "Setup (hours)",
                place -> (runs.get(place).start() - runs.get(place).setupStart()) * hoursPerDay,
                Formats::number);
        table.text("Why the setup takes that", this::setupReason)
                .setVisible(line.setupsDependOnOrder() || line.settings().cleaning() != null);
        table.number(
                "Run (hours)",
                place -> (runs.get(place).end() - runs.get(place).start()) * hoursPerDay,
                Formats::number);
        return table;
    }
}
