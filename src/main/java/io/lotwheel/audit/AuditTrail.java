package io.lotwheel.audit;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceException;
import jakarta.transaction.RollbackException;
import jakarta.transaction.Synchronization;
import jakarta.transaction.SystemException;
import jakarta.transaction.TransactionManager;
import jakarta.transaction.TransactionSynchronizationRegistry;
import jakarta.transaction.Transactional;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;
import org.hibernate.Session;

/**
 * Writes events in the caller's transaction. They are held back until it commits: the lock on the end of the chain is
 * then the last one taken, so it is held briefly and cannot deadlock.
 */
@ApplicationScoped
public class AuditTrail {
    private final EntityManager entities;
    private final TransactionManager transactions;
    private final TransactionSynchronizationRegistry registry;
    private final DataSource database;
    private final Clock clock;

    AuditTrail(
            EntityManager entities,
            TransactionManager transactions,
            TransactionSynchronizationRegistry registry,
            DataSource database,
            Clock clock) {
        this.entities = entities;
        this.transactions = transactions;
        this.registry = registry;
        this.database = database;
        this.clock = clock;
    }

    @Transactional(Transactional.TxType.MANDATORY)
    public void append(AuditEntry entry) {
        Pending pending = (Pending) registry.getResource(Pending.class);
        if (pending == null) {
            pending = new Pending(entities.unwrap(Session.class));
            registry.putResource(Pending.class, pending);
            try {
                transactions.getTransaction().registerSynchronization(pending);
            } catch (RollbackException | SystemException e) {
                throw new IllegalStateException("The transaction can no longer take an audit event", e);
            }
        }
        pending.entries.add(entry);
    }

    private final class Pending implements Synchronization {
        private final Session session;
        private final List<AuditEntry> entries = new ArrayList<>();

        Pending(Session session) {
            this.session = session;
        }

        @Override
        public void beforeCompletion() {
            session.flush();
            try (Connection connection = database.getConnection()) {
                ChainWriter.append(connection, entries, clock);
            } catch (SQLException e) {
                throw new PersistenceException("The audit trail cannot be written", e);
            }
        }

        @Override
        public void afterCompletion(int status) {}
    }
}
