package io.lotwheel.audit;

import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Page;
import io.lotwheel.kernel.Paging;
import io.lotwheel.kernel.Role;
import io.lotwheel.kernel.SearchSlots;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.PersistenceException;
import jakarta.transaction.Transactional;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.hibernate.jdbc.ReturningWork;
import org.jspecify.annotations.Nullable;

/** Reads and verifies the trail. Events of no line (users, logins, rules) are for auditors and admins alone. */
@ApplicationScoped
@Transactional(Transactional.TxType.NOT_SUPPORTED)
public class AuditLog {
    private static final int EVENTS_PER_BATCH = 1000;

    private final SearchSlots verifications = new SearchSlots(1, "The trail is being verified already.");
    private final SearchSlots exports = new SearchSlots(2, "Other exports of the trail are running.");
    private final DataSource database;

    AuditLog(DataSource database) {
        this.database = database;
    }

    /** Newest first. */
    public Page<AuditEvent> list(Actor actor, AuditFilter filter, Paging paging) {
        var query = new AuditQuery(actor, filter);
        return Page.of(
                read(connection -> query.fetch(connection, Long.MAX_VALUE, paging.offset(), paging.limit() + 1)),
                paging);
    }

    /** Streams every matching event, newest first, and holds no connection while the consumer works. */
    public void forEach(Actor actor, AuditFilter filter, Consumer<AuditEvent> consumer) {
        var query = new AuditQuery(actor, filter);
        exports.run(() -> {
            stream(query, consumer);
            return query;
        });
    }

    private void stream(AuditQuery query, Consumer<AuditEvent> consumer) {
        List<AuditEvent> batch = List.of();
        do {
            long beforeId = batch.isEmpty()
                    ? Long.MAX_VALUE
                    : batch.get(batch.size() - 1).id();
            batch = read(connection -> query.fetch(connection, beforeId, 0, EVENTS_PER_BATCH));
            batch.forEach(consumer);
        } while (batch.size() == EVENTS_PER_BATCH);
    }

    /** It reads the whole chain, so a node runs one at a time. */
    public Verification verify(Actor actor, @Nullable Checkpoint checkpoint) {
        actor.require("verify the audit trail", Role.values());
        return verifications.run(() -> read(connection -> ChainVerifier.verify(connection, checkpoint)));
    }

    private <T> T read(ReturningWork<T> work) {
        try (Connection connection = database.getConnection()) {
            return work.execute(connection);
        } catch (SQLException e) {
            throw new PersistenceException("The audit trail cannot be read", e);
        }
    }
}
