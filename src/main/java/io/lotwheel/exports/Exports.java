package io.lotwheel.exports;

import io.lotwheel.approval.History;
import io.lotwheel.approval.PlanComparison;
import io.lotwheel.approval.Standing;
import io.lotwheel.approval.Workflow;
import io.lotwheel.audit.AuditFilter;
import io.lotwheel.audit.AuditLog;
import io.lotwheel.catalog.Catalog;
import io.lotwheel.catalog.LineSummary;
import io.lotwheel.catalog.Revision;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.engine.calendar.WorkCalendar;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Paging;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.planning.Plan;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.planning.Plans;
import io.lotwheel.planning.solves.Offers;
import io.lotwheel.planning.solves.SolveStatus;
import io.lotwheel.planning.solves.Solves;
import io.lotwheel.recovery.Recoveries;
import io.lotwheel.sheets.CalendarSheet;
import io.lotwheel.sheets.ChangeoverRuleSheet;
import io.lotwheel.sheets.ChangeoverSheet;
import io.lotwheel.sheets.ProductSheet;
import io.lotwheel.sheets.SheetKind;
import io.lotwheel.sheets.Table;
import io.lotwheel.sheets.TableFormat;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Everything that can be downloaded. Each method checks the actor before a byte is written. */
@ApplicationScoped
public class Exports {
    private final Catalog catalog;
    private final Revisions revisions;
    private final Plans plans;
    private final Workflow workflow;
    private final History history;
    private final Recoveries recoveries;
    private final Solves solves;
    private final Offers offers;
    private final AuditLog log;
    private final Clock clock;

    /**
     * The file to make of several tables.
     *
     * @param table the only one to write; if null, a workbook has all and a CSV file the first
     */
    public record Form(TableFormat format, @Nullable String table) {
        Download of(String title, List<Table> tables) {
            if (table == null) {
                return Download.of(title, format, tables);
            }
            List<String> ids = tables.stream()
                    .map(each -> each.name().toLowerCase(Locale.ROOT))
                    .toList();
            if (!ids.contains(table)) {
                throw Refusal.badInput(
                        "There is no table " + table + " here. Choose from " + String.join(", ", ids) + ".");
            }
            return Download.of(title + " " + table, format, List.of(tables.get(ids.indexOf(table))));
        }
    }

    Exports(
            Catalog catalog,
            Revisions revisions,
            Plans plans,
            Workflow workflow,
            History history,
            Recoveries recoveries,
            Solves solves,
            Offers offers,
            AuditLog log,
            Clock clock) {
        this.catalog = catalog;
        this.revisions = revisions;
        this.plans = plans;
        this.workflow = workflow;
        this.history = history;
        this.recoveries = recoveries;
        this.solves = solves;
        this.offers = offers;
        this.log = log;
        this.clock = clock;
    }

    /** A table to fill in. Those for stock and changeovers name the line's products. */
    public Download template(Actor actor, long lineId, SheetKind kind, TableFormat format) {
        return Download.of(
                kind.id() + " template",
                format,
                Templates.of(kind, revisions.current(actor, lineId).line()));
    }

    /** The current changeover rules, as a list that imports again unchanged. */
    public Download changeoverRules(Actor actor, long lineId, TableFormat format) {
        Revision revision = revisions.current(actor, lineId);
        return Download.of(
                catalog.line(actor, lineId).name() + " changeover rules revision " + revision.number(),
                format,
                List.of(ChangeoverRuleSheet.table(revision.line().settings().rules())));
    }

    /** A table of master data that imports again unchanged: of one revision, or else of the current one. */
    public Download masterData(Actor actor, long lineId, @Nullable Integer number, SheetKind kind, TableFormat format) {
        LineSummary line = catalog.line(actor, lineId);
        Revision revision = revisions.get(actor, lineId, number == null ? line.revision() : number);
        Table table = switch (kind) {
            case PRODUCTS -> ProductSheet.table(revision.line().products());
            case CHANGEOVERS -> ChangeoverSheet.table(revision.line().changeovers());
            case CALENDAR ->
                Optional.ofNullable(revision.data().calendar())
                        .map(CalendarSheet::table)
                        .orElseThrow(() -> Refusal.notFound("calendar of", line.name()));
            case STOCK -> throw Refusal.badInput("A stock count is no master data.");
        };
        return Download.of(line.name() + " " + kind.id() + " revision " + revision.number(), format, List.of(table));
    }

    public Download plan(Actor actor, long planId, Form form) {
        PlanReport report = report(actor, planId);
        return form.of(report.fileTitle(), PlanTables.of(report));
    }

    /** Times are in the zone of the line's calendar, else in the given one. */
    public Download printedPlan(Actor actor, long planId, ZoneId zone) {
        PlanReport report = report(actor, planId);
        WorkCalendar calendar = report.plan().revision().data().calendar();
        Instant now = clock.instant();
        return Download.of(
                report.fileTitle(),
                "pdf",
                "application/pdf",
                out -> new PlanPdf(report, calendar == null ? zone : calendar.zone(), now).write(out));
    }

    private PlanReport report(Actor actor, long planId) {
        Plan plan = plans.get(actor, planId);
        Standing standing = workflow.standing(actor, planId);
        return plan.solution() == null
                ? PlanReport.ofRecovery(plan, standing, recoveries.saved(actor, plan))
                : PlanReport.ofSchedule(plan, standing, plan.solution());
    }

    public Download comparison(Actor actor, long beforeId, long afterId, Form form) {
        PlanComparison comparison = history.compare(actor, beforeId, afterId);
        PlanSummary after = comparison.after().summary();
        return form.of(
                after.lineName() + " " + after.title() + " against "
                        + comparison.before().summary().title(),
                ComparisonTables.of(comparison));
    }

    /** The strategies that one solve tried, side by side. */
    public Download strategies(Actor actor, long solveId, TableFormat format) {
        SolveStatus solve = solves.get(actor, solveId);
        if (!solve.finished()) {
            throw Refusal.conflict("The solve has not finished yet.");
        }
        return Download.of(
                catalog.line(actor, solve.lineId()).name() + " strategies",
                format,
                List.of(ComparisonTables.strategies(offers.ofSolve(actor, solveId))));
    }

    /** Newest first, and streamed, so that its length does not matter. */
    public Download trail(Actor actor, AuditFilter filter, TableFormat format) {
        log.list(actor, filter, new Paging(0, 1));
        Map<Long, String> lines =
                catalog.linesEver(actor).stream().collect(Collectors.toMap(LineSummary::id, LineSummary::name));
        List<String> headers = List.of(
                "id",
                "at_utc",
                "actor",
                "action",
                "summary",
                "line_id",
                "line",
                "subject_id",
                "reason",
                "old_value",
                "new_value",
                "hash");
        Table table = Table.streamed(
                "Audit trail",
                headers,
                rows -> log.forEach(
                        actor,
                        filter,
                        event -> rows.accept(Table.row(
                                event.id(),
                                event.at(),
                                event.actor(),
                                event.action(),
                                event.summary(),
                                event.lineId(),
                                lines.get(event.lineId()),
                                event.subjectId(),
                                event.reason(),
                                event.oldValue(),
                                event.newValue(),
                                event.hash()))));
        return Download.of(
                "audit trail " + LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC), format, List.of(table));
    }
}
