package io.lotwheel.ui.actuals.internal;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import io.lotwheel.access.CurrentActor;
import io.lotwheel.adherence.internal.LineWatch;
import io.lotwheel.adherence.internal.ReplanAdvice;
import io.lotwheel.adherence.internal.Replanning;
import io.lotwheel.catalog.LineSummary;
import io.lotwheel.demand.table.internal.Subject;
import io.lotwheel.kernel.Role;
import io.lotwheel.ui.demand.internal.DemandUrls;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.ProblemBox;
import io.lotwheel.ui.kit.Tone;
import io.lotwheel.ui.kit.Urls;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;

/** The lines that should be planned again, and the feeds that have gone quiet. */
@Singleton
public class WatchAlerts {
    private static final int FINDINGS_SHOWN = 4;

    private final LineWatch watch;
    private final Replanning replanning;
    private final CurrentActor current;

    WatchAlerts(LineWatch watch, Replanning replanning, CurrentActor current) {
        this.watch = watch;
        this.replanning = replanning;
        this.current = current;
    }

    public List<LineWatch.Watched> read() {
        return watch.all(current.get());
    }

    /** Invisible while there is nothing to say. */
    public Component cards(List<LineWatch.Watched> all) {
        List<LineWatch.Watched> drifting =
                all.stream().filter(one -> one.advice().planAgain()).toList();
        List<LineWatch.Watched> quiet =
                all.stream().filter(one -> !one.quietFeeds().isEmpty()).toList();
        return Parts.onlyIf(
                !all.isEmpty(),
                Parts.stack(
                        Parts.onlyIf(
                                !drifting.isEmpty(),
                                new Card(
                                        "Time to plan again on " + Formats.count(drifting.size(), "line"),
                                        Parts.items(drifting, one -> advice(one.line(), one.advice())))),
                        Parts.onlyIf(
                                !quiet.isEmpty(),
                                new Card(
                                        "The feed has gone quiet on " + Formats.count(quiet.size(), "line"),
                                        Parts.items(quiet, WatchAlerts::quiet)))));
    }

    Component advice(LineSummary line, ReplanAdvice advice) {
        var problem = new ProblemBox();
        List<String> sentences = new ArrayList<>(advice.findings().stream()
                .limit(FINDINGS_SHOWN)
                .map(ReplanAdvice.Finding::sentence)
                .toList());
        if (advice.findings().size() > FINDINGS_SHOWN) {
            sentences.add("And " + (advice.findings().size() - FINDINGS_SHOWN) + " more.");
        }
        Long newer = advice.newerPlanId();
        boolean mayDraft = newer == null && current.get().has(Role.SCHEDULER);
        return Parts.item(
                new Div(
                        Parts.row(
                                Parts.link(line.name(), AdherenceView.url(line.id())),
                                Parts.badge(
                                        "Goods worth "
                                                + Formats.money(Math.rint(advice.atStakePerDay()), line.currency())
                                                + " a day at stake",
                                        Tone.WARNING)),
                        Parts.bullets(sentences),
                        Parts.onlyIf(
                                mayDraft,
                                Parts.muted(
                                        "A new draft first saves the measured figures as a revision of the line's data.")),
                        problem),
                newer != null
                        ? Parts.linkButton("See the newer plan", Urls.plan(newer))
                        : Parts.onlyIf(
                                mayDraft,
                                Parts.primary(
                                        "Make a new draft",
                                        () -> problem.attempt(() -> Urls.go(Urls.solve(replanning
                                                .draft(current.get(), line.id())
                                                .id()))))));
    }

    private static Component quiet(LineWatch.Watched one) {
        long lineId = one.line().id();
        return Parts.item(
                new Div(
                        Parts.link(one.line().name(), Urls.line(lineId)),
                        Parts.bullets(one.quietFeeds().stream()
                                .map(feed -> "No new "
                                        + (feed.table().equals("stock")
                                                ? "stock"
                                                : Subject.of(feed.table()).label()) + " since "
                                        + Formats.dayAndTime(feed.lastArrival()) + ", after arriving daily.")
                                .toList()),
                        Parts.muted("Check the export, and the feed's job and token.")),
                Parts.linkButton("See the imports", DemandUrls.overview(lineId)));
    }
}
