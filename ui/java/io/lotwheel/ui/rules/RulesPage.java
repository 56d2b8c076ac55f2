package io.lotwheel.ui.rules;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Pre;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Role;
import io.lotwheel.rules.RuleSet;
import io.lotwheel.rules.RuleSets;
import io.lotwheel.rules.Thresholds;
import io.lotwheel.ruletrial.RuleTrial;
import io.lotwheel.ruletrial.RuleTrial.Difference;
import io.lotwheel.ui.kit.Background;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.FormDialog;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Notice;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.ProblemBox;
import io.lotwheel.ui.kit.Table;
import io.lotwheel.ui.kit.Tone;
import io.lotwheel.ui.kit.Urls;
import io.lotwheel.ui.shell.AppPage;
import io.lotwheel.ui.shell.MainLayout;
import io.lotwheel.ui.shell.NavItem;
import java.util.List;

/** The rules in force, their thresholds and their versions. */
@Route(value = "rules", layout = MainLayout.class)
@NavItem(title = "Rules", order = 60)
public class RulesPage extends AppPage {
    private final RuleSets rules;
    private final RuleTrial trial;
    private final Background background;

    public RulesPage(RuleSets rules, RuleTrial trial, Background background) {
        this.rules = rules;
        this.trial = trial;
        this.background = background;
    }

    @Override
    protected void show(Actor actor) {
        RuleSet current = rules.current(actor);
        heading(
                "Rules",
                "They choose each plan's strategy, who approves it, and how urgent a recovery is. Version "
                        + current.version() + " is in force.");
        add(thresholds(current, actor.has(Role.ADMIN)), files(current), versions());
    }

    private Card thresholds(RuleSet current, boolean editable) {
        Div outcome = new Div();
        ThresholdForm form = new ThresholdForm(current.thresholds(), editable, outcome::removeAll);
        Card card = new Card("Thresholds", form);
        if (!editable) {
            return card.note("An admin can change them.");
        }
        ProblemBox problem = new ProblemBox();
        card.add(
                Parts.row(
                        Parts.primary(
                                "Try on every line", () -> problem.attempt(() -> tryOut(form.thresholds(), outcome))),
                        Parts.button("Save", () -> problem.attempt(() -> save(current, form.thresholds())))),
                problem,
                outcome);
        return card.note("A change applies to solves and submissions from then on. Existing plans stay as they are.");
    }

    private void tryOut(Thresholds thresholds, Div place) {
        Actor actor = actor();
        place.removeAll();
        place.add(background.load(
                "Asking the rules about every line…", () -> trial.run(actor, thresholds), RulesPage::outcome));
    }

    private static Component outcome(RuleTrial.Outcome outcome) {
        String tried = Formats.count(outcome.linesTried(), "line");
        Div report = Parts.stack(new Notice(
                Tone.INFO,
                outcome.differences().isEmpty()
                        ? "Tried on " + tried + ": no decision would change."
                        : "Tried on " + tried + ": "
                                + Formats.count(outcome.differences().size(), "decision")
                                + " would change. Nothing is saved yet."));
        if (!outcome.differences().isEmpty()) {
            Table<Difference> table = Table.of(outcome.differences());
            table.link("Line", Difference::line, difference -> Urls.line(difference.lineId()));
            table.text("Decision", Difference::question);
            table.text("Now", Difference::now);
            table.text("After the change", Difference::proposed);
            report.add(table);
        }
        if (!outcome.skipped().isEmpty()) {
            report.add(Parts.muted(
                    "Left out, since they are empty or overloaded: " + String.join(", ", outcome.skipped()) + "."));
        }
        return report;
    }

    private void save(RuleSet base, Thresholds thresholds) {
        List<String> changes = thresholds.changesSince(base.thresholds());
        if (changes.isEmpty()) {
            Parts.toast("No threshold has changed.");
            return;
        }
        TextField reason = new TextField("Reason");
        reason.setWidthFull();
        new FormDialog("Save a new version of the rules", Parts.bullets(changes), reason).open("Save", () -> {
            Parts.toast("Version "
                    + rules.save(actor(), base.version(), thresholds, reason.getValue())
                            .version() + " is in force.");
            refresh();
        });
    }

    private static Card files(RuleSet current) {
        Card card = new Card("The rules").note("Only the operator can change them, on the server.");
        current.files().texts().forEach((name, text) -> {
            Pre source = new Pre(text);
            source.getStyle().set("white-space", "pre-wrap").set("font-size", "0.8rem");
            card.add(
                    new H3(name), Parts.bullets(current.files().ruleNames(name)), new Details("Show the file", source));
        });
        return card;
    }

    private Card versions() {
        Table<RuleSet> table = Table.paged(paging -> rules.versions(actor(), paging));
        table.text("Version", set -> String.valueOf(set.version()));
        table.moment("Made", RuleSet::createdAt);
        table.text("By", RuleSet::createdBy);
        table.prose("Reason", RuleSet::reason);
        table.prose(
                "Changes",
                set -> set.version() == 1
                        ? ""
                        : String.join("; ", set.changesSince(rules.version(actor(), set.version() - 1))));
        return new Card("Versions", table);
    }
}
