package io.lotwheel.ui.demand.internal;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import io.lotwheel.catalog.MasterData;
import io.lotwheel.catalog.Revision;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.demand.internal.DemandAnalysis;
import io.lotwheel.demand.internal.DemandData;
import io.lotwheel.demand.internal.DemandJournal;
import io.lotwheel.demand.internal.DemandReport;
import io.lotwheel.demand.internal.ProductDemand;
import io.lotwheel.demand.series.internal.DateRange;
import io.lotwheel.demand.table.internal.Subject;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.ProductDetails;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Role;
import io.lotwheel.sheets.Wording;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Notice;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.ProductColours;
import io.lotwheel.ui.kit.Table;
import io.lotwheel.ui.kit.Tone;
import io.lotwheel.ui.kit.Urls;
import io.lotwheel.ui.revisions.RevisionSaver;
import io.lotwheel.ui.shell.LinePage;
import io.lotwheel.ui.shell.LineTab;
import io.lotwheel.ui.shell.MainLayout;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** What the line's customers really order: the history's answer first, then one product's picture, then all of them. */
@Route(value = "lines/:lineId/demand", layout = MainLayout.class)
@LineTab(title = "Demand", order = 25)
public class DemandView extends LinePage {
    /** A smaller difference between the history and the product table is not worth a revision. */
    private static final double NOTABLE = 0.1;

    private final Revisions revisions;
    private final DemandAnalysis analysis;
    private final DemandData data;
    private final DemandJournal journal;
    private final RevisionSaver saver;

    DemandView(
            Revisions revisions, DemandAnalysis analysis, DemandData data, DemandJournal journal, RevisionSaver saver) {
        this.revisions = revisions;
        this.analysis = analysis;
        this.data = data;
        this.journal = journal;
        this.saver = saver;
    }

    @Override
    protected void show(Actor actor) {
        boolean scheduler = actor.has(Role.SCHEDULER);
        heading(
                "Demand",
                "Sales, forecast and orders are kept beside the product table. Importing them outdates no plan.",
                Parts.onlyIf(scheduler, importLink("Import sales", Subject.HISTORY)),
                Parts.onlyIf(scheduler, importLink("Import a forecast", Subject.FORECAST)),
                Parts.onlyIf(scheduler, importLink("Import orders", Subject.ORDERS)));
        DemandReport report = analysis.report(actor, lineId());
        Revision revision = revisions.get(actor, lineId(), report.revision());
        if (report.products().isEmpty()) {
            add(Parts.empty(
                    "No sales history yet",
                    "With a year or two of sales, Lotwheel shows how each product's demand varies, and plans for the fill rate that you ask for.",
                    Parts.onlyIf(
                            scheduler,
                            Parts.primaryLink("Import sales", DemandUrls.importing(lineId(), Subject.HISTORY)))));
        } else {
            showHistory(scheduler, report, revision);
        }
        OutlookCard.of(
                        revision,
                        data.quantities(actor, lineId(), Subject.FORECAST),
                        data.quantities(actor, lineId(), Subject.ORDERS))
                .ifPresent(this::add);
        EntriesCard.of(paging -> data.entries(actor(), lineId(), paging), scheduler, (entry, reason) -> {
                    journal.withdraw(actor(), lineId(), entry.id(), reason);
                    refresh();
                })
                .ifPresent(this::add);
    }

    private Component importLink(String text, Subject subject) {
        return Parts.linkButton(text, DemandUrls.importing(lineId(), subject));
    }

    private void showHistory(boolean scheduler, DemandReport report, Revision revision) {
        Line line = revision.line();
        ProductDemand picked = report.products().stream()
                .filter(product -> product.product().equals(query("product").orElse("")))
                .findFirst()
                .orElse(report.products().get(0));
        add(summary(scheduler, report, revision));
        add(new ProductCard(
                line, picked, analysis.picture(actor(), lineId(), picked.product()), scheduler, (date, reason) -> {
                    journal.exclude(actor(), lineId(), picked.product(), date, reason);
                    refresh();
                }));
        List<ProductDemand> advised = report.products().stream()
                .filter(product -> product.advice() != null)
                .toList();
        if (!advised.isEmpty()) {
            add(new Card(
                    "To stock or to order?", Parts.items(advised, product -> advice(scheduler, product, revision))));
        }
        add(
                new Card("Every product", table(report, line))
                        .note(
                                "Class A is the first 80% of the volume, B the next 15%. A week of class X varies by up to 50%, of Y by up to 100%, and of Z by more."));
    }

    private Card summary(boolean scheduler, DemandReport report, Revision revision) {
        List<DateRange> covered = report.covered();
        List<String> apart = report.products().stream()
                .filter(product -> Math.abs(product.pattern().level() - product.plannedPerDay())
                        > NOTABLE * product.plannedPerDay())
                .map(product -> revision.line().product(product.product()).name())
                .toList();
        MasterData adopted = DemandAnalysis.withLevels(revision.data(), report);
        Card card = new Card(
                "",
                Parts.answer("The history has " + Formats.count(report.workingDays(), "working day") + " of "
                        + Formats.count(report.products().size(), "product") + ", from "
                        + Formats.date(covered.get(0).first()) + " to "
                        + Formats.date(covered.get(covered.size() - 1).last()) + ". At its level the line is "
                        + Formats.percent(adopted.line().load()) + " loaded."));
        Runnable adopt = () -> saver.review(revision, adopted, this::refresh);
        if (!apart.isEmpty()) {
            card.add(new Notice(
                    Tone.WARNING,
                    "The product table's demand is more than 10% off the history for " + Wording.listed(apart) + ".",
                    Parts.onlyIf(scheduler, Parts.button("Take the demand from the history", adopt))));
        }
        List<String> stopped = report.products().stream()
                .flatMap(product -> Stream.ofNullable(product.pattern().stop())
                        .map(date -> revision.line().label(product.product()) + " since " + Formats.date(date)))
                .toList();
        if (!stopped.isEmpty()) {
            card.add(new Notice(
                    Tone.WARNING,
                    "The history has no sales of " + Wording.listed(stopped)
                            + ". Import what is missing, or take a product that has ended out of the table."));
        }
        if (!report.withoutHistory().isEmpty()) {
            card.add(Parts.muted("There is no history of "
                    + Wording.listed(report.withoutHistory().stream()
                            .map(revision.line()::label)
                            .toList()) + "."));
        }
        card.add(Parts.onlyIf(
                scheduler,
                Parts.row(
                        Parts.primaryLink("Plan for a fill rate", Urls.newSolve(lineId())),
                        Parts.onlyIf(
                                apart.isEmpty() && !adopted.equals(revision.data()),
                                Parts.button("Take the demand from the history", adopt)))));
        return card;
    }

    private Component advice(boolean scheduler, ProductDemand demand, Revision revision) {
        ProductDemand.Advice advice = Objects.requireNonNull(demand.advice());
        String how = advice.makeToOrder() ? "to order" : "to stock";
        MasterData changed = revision.data()
                .withProducts(revision.line().products().stream()
                        .map(product ->
                                product.code().equals(demand.product()) ? made(product, advice.makeToOrder()) : product)
                        .toList());
        return Parts.item(
                Parts.stack(
                        Parts.span("name", "Make " + revision.line().label(demand.product()) + " " + how),
                        Parts.muted(advice.reason())),
                Parts.onlyIf(
                        scheduler,
                        Parts.button("Make it " + how, () -> saver.review(revision, changed, this::refresh))));
    }

    private static Product made(Product product, boolean toOrder) {
        ProductDetails old = product.details();
        return product.withLimits(product.limits()
                        .withSafetyStock(toOrder ? 0 : product.limits().safetyStock()))
                .withDetails(new ProductDetails(
                        old.description(),
                        old.unit(),
                        old.oee(),
                        old.yieldShare(),
                        old.batchSize(),
                        old.fillRate(),
                        toOrder,
                        old.maxStock(),
                        old.attributes()));
    }

    private Div table(DemandReport report, Line line) {
        Table<ProductDemand> table = Table.of(report.products());
        table.product(ProductDemand::product, new ProductColours(line));
        table.text("Class", ProductDemand::demandClass);
        table.number("Level (a working day)", product -> product.pattern().level(), Formats::number);
        table.number("In the table (a working day)", ProductDemand::plannedPerDay, Formats::number);
        table.number("Spread (of a week)", product -> product.pattern().spread(), Formats::percent);
        table.number("Trend (a year)", product -> product.pattern().trend(), ProductCard::trend);
        table.text("Season", product -> ProductCard.season(product.pattern()));
        table.badge(
                "Outliers",
                product -> product.outliers().isEmpty()
                        ? ""
                        : "" + product.outliers().size(),
                product -> Tone.WARNING);
        table.link("Picture", product -> "Show", product -> DemandUrls.product(lineId(), product.product()));
        return table.searchable("Find a product", product -> line.label(product.product()));
    }
}
