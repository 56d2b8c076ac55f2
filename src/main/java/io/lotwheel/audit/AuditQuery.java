package io.lotwheel.audit;

import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Role;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The SQL for the events that pass a filter and that an actor may see, newest first. */
final class AuditQuery {
    /** Times never go back along the chain, so a time is turned into an id, which every index ends with. */
    private static final String FIRST_ID_FROM =
            "coalesce((select id from audit_event where at >= ? order by at, id limit 1), 9223372036854775807)";

    private final StringBuilder where = new StringBuilder();
    private final List<Object> values = new ArrayList<>();

    AuditQuery(Actor actor, AuditFilter filter) {
        actor.require("read the audit trail", Role.values());
        if (filter.lineId() != null) {
            actor.requireLine(filter.lineId());
        }
        if (actor.lineIds() != null) {
            and(
                    "line_id = any (?)",
                    actor.lineIds().stream().mapToLong(Long::longValue).toArray());
        } else if (!actor.has(Role.AUDITOR) && !actor.has(Role.ADMIN)) {
            where.append(" and line_id is not null");
        }
        and("line_id = ?", filter.lineId());
        and("actor = ?", filter.actor());
        and(
                filter.action() != null && filter.action().contains(".")
                        ? "action = ?"
                        : "split_part(action, '.', 1) = ?",
                filter.action());
        and("subject_id = ?", filter.subjectId());
        and("id >= " + FIRST_ID_FROM, filter.from());
        and("id < " + FIRST_ID_FROM, filter.to());
        if (!filter.mentions().isEmpty()) {
            and(
                    "concat_ws(' ', summary, reason, old_value, new_value) ilike any (?)",
                    filter.mentions().stream().map(AuditQuery::containing).toArray(String[]::new));
        }
    }

    private static String containing(String text) {
        return "%" + text.replace('\0', '\uFFFD').replaceAll("[\\\\%_]", "\\\\$0") + "%";
    }

    private void and(String condition, @Nullable Object value) {
        if (value instanceof String text && text.indexOf('\0') >= 0) {
            where.append(" and false");
        } else if (value != null) {
            where.append(" and ").append(condition);
            values.add(value instanceof Instant time ? time.atOffset(ZoneOffset.UTC) : value);
        }
    }

    List<AuditEvent> fetch(Connection connection, long beforeId, int offset, int limit) throws SQLException {
        try (PreparedStatement query =
                connection.prepareStatement("select " + AuditEvent.COLUMNS + " from audit_event where id < ?" + where
                        + " order by id desc offset " + offset + " limit " + limit)) {
            query.setLong(1, beforeId);
            for (int i = 0; i < values.size(); i++) {
                query.setObject(i + 2, values.get(i));
            }
            List<AuditEvent> events = new ArrayList<>();
            try (ResultSet row = query.executeQuery()) {
                while (row.next()) {
                    events.add(AuditEvent.read(row));
                }
            }
            return events;
        }
    }
}
