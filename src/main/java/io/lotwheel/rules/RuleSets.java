package io.lotwheel.rules;

import io.lotwheel.audit.AuditEntry;
import io.lotwheel.audit.AuditTrail;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Json;
import io.lotwheel.kernel.Page;
import io.lotwheel.kernel.Paging;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.Role;
import io.lotwheel.kernel.Texts;
import io.quarkus.panache.common.Sort;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.interceptor.Interceptor;
import jakarta.transaction.Transactional;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** The versions of the rules. An admin's change of thresholds makes one, and so does a start with other rule files. */
@ApplicationScoped
@Transactional
public class RuleSets {
    private static final Sort NEWEST_FIRST = Sort.descending("id");

    private final RuleBase base;
    private final AuditTrail trail;
    private final Clock clock;

    /** The rules that decide now, and the version that a plan names for them. */
    public record InForce(int version, RuleBook book) {}

    RuleSets(@ConfigProperty(name = "lotwheel.rules.folder") Optional<Path> folder, AuditTrail trail, Clock clock) {
        this.base = RuleBase.load(folder);
        this.trail = trail;
        this.clock = clock;
    }

    void recordFiles(@Observes @Priority(Interceptor.Priority.APPLICATION) StartupEvent start) {
        lock();
        Optional<RuleSet> latest = latest();
        if (latest.isEmpty() || !latest.get().files().equals(base.files())) {
            add(
                    latest,
                    latest.map(RuleSet::thresholds).orElse(Thresholds.STANDARD),
                    AuditEntry.SYSTEM,
                    latest.isEmpty() ? "First start" : "Started with other rule files");
        }
    }

    /** The latest thresholds with this node's own files, under a version that holds exactly those. */
    public InForce inForce() {
        RuleSet latest = latest().orElseThrow();
        RuleSet used = latest.files().equals(base.files())
                ? latest
                : withOwnFiles(latest.thresholds()).orElseGet(this::recordOwnFiles);
        return new InForce(used.version(), base.with(used.thresholds()));
    }

    /** Another node has started with other files since this one did. */
    private Optional<RuleSet> withOwnFiles(Thresholds thresholds) {
        return RuleSetRow.<RuleSetRow>list("files", NEWEST_FIRST, Json.write(base.files())).stream()
                .map(RuleSetRow::toRuleSet)
                .filter(set -> set.thresholds().equals(thresholds))
                .findFirst();
    }

    private RuleSet recordOwnFiles() {
        lock();
        RuleSet latest = latest().orElseThrow();
        return withOwnFiles(latest.thresholds())
                .orElseGet(() -> add(
                        Optional.of(latest),
                        latest.thresholds(),
                        AuditEntry.SYSTEM,
                        "A node decided with other rule files than the rest. Give every node the same."));
    }

    /** The rules as they would decide under other thresholds. Nothing is saved. */
    public RuleBook tryOut(Actor actor, Thresholds thresholds) {
        actor.require("try a change of the rules", Role.ADMIN);
        return base.with(thresholds);
    }

    public RuleSet current(Actor actor) {
        actor.require("read the rules", Role.values());
        return latest().orElseThrow();
    }

    public RuleSet version(Actor actor, int version) {
        actor.require("read the rules", Role.values());
        return RuleSetRow.<RuleSetRow>findByIdOptional((long) version)
                .orElseThrow(() -> Refusal.notFound("rule set", version))
                .toRuleSet();
    }

    /** Newest first. */
    public Page<RuleSet> versions(Actor actor, Paging paging) {
        actor.require("read the rules", Role.values());
        List<RuleSetRow> rows = RuleSetRow.findAll(NEWEST_FIRST)
                .range(paging.offset(), paging.lastIndex())
                .list();
        return Page.of(rows, paging).map(RuleSetRow::toRuleSet);
    }

    /** Makes a new version, unless nothing changes. The base is the version that the admin was looking at. */
    public RuleSet save(Actor actor, int baseVersion, Thresholds thresholds, @Nullable String reason) {
        actor.require("change the rules", Role.ADMIN);
        String why = Texts.required("The reason for the change", reason, Texts.MAX_REMARK);
        lock();
        RuleSet latest = latest().orElseThrow();
        if (latest.version() != baseVersion) {
            throw Refusal.conflict("Your change starts from version " + baseVersion + " of the rules, but "
                    + latest.createdBy() + " has made version " + latest.version() + ". Look at it, then save again.");
        }
        return thresholds.equals(latest.thresholds())
                ? latest
                : add(Optional.of(latest), thresholds, actor.name(), why);
    }

    private RuleSet add(Optional<RuleSet> before, Thresholds thresholds, String by, String reason) {
        var added = new RuleSet(
                before.map(RuleSet::version).orElse(0) + 1, thresholds, base.files(), clock.instant(), by, reason);
        new RuleSetRow(added).persist();
        String changes = before.map(earlier -> ": " + String.join("; ", added.changesSince(earlier)))
                .orElse("");
        trail.append(AuditEntry.of(by, "rules.changed", "Made version " + added.version() + " of the rules" + changes)
                .about(added.version())
                .because(reason)
                .changing(before.map(earlier -> earlier.thresholds().values()).orElse(null), thresholds.values())
                .sealing(RuleSetRow.SEAL, added.version()));
        return added;
    }

    private static Optional<RuleSet> latest() {
        return RuleSetRow.findAll(NEWEST_FIRST)
                .<RuleSetRow>firstResultOptional()
                .map(RuleSetRow::toRuleSet);
    }

    private static void lock() {
        RuleSetRow.getEntityManager()
                .createNativeQuery("lock table rule_set in share row exclusive mode")
                .executeUpdate();
    }
}
