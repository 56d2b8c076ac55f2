package io.lotwheel.kernel;

import io.quarkus.hibernate.orm.panache.Panache;

/** Makes transactions on any node take turns at something that has no row to lock. */
public final class Locks {
    private Locks() {}

    /** Waits for the lock of this name, in any letter case, and holds it until the caller's transaction ends. */
    public static void take(String name) {
        Panache.getEntityManager()
                .createNativeQuery("select 1 from pg_advisory_xact_lock(hashtextextended(lower(?1), 0))")
                .setParameter(1, name)
                .getSingleResult();
    }
}
