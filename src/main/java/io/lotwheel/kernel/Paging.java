package io.lotwheel.kernel;

import jakarta.persistence.TypedQuery;
import java.util.List;

/** Which part of a list to read. */
public record Paging(int offset, int limit) {
    public static final int DEFAULT_LIMIT = 100;
    public static final int MAX_LIMIT = 1000;
    public static final Paging FIRST = new Paging(0, DEFAULT_LIMIT);

    public Paging {
        if (offset < 0) {
            throw Refusal.badInput("The offset must be zero or more, but is " + offset + ".");
        }
        if (limit < 1 || limit > MAX_LIMIT) {
            throw Refusal.badInput("The limit must be from 1 to " + MAX_LIMIT + ", but is " + limit + ".");
        }
    }

    /** This part of a query's results. */
    public <T> Page<T> read(TypedQuery<T> query) {
        return Page.of(query.setFirstResult(offset).setMaxResults(limit + 1).getResultList(), this);
    }

    /** This part of a whole list. */
    public <T> Page<T> read(List<T> all) {
        return Page.of(all.stream().skip(offset).toList(), this);
    }

    /** The index of the last row to fetch: one beyond the page, which shows whether more follow without a count. */
    public int lastIndex() {
        return (int) Math.min(Integer.MAX_VALUE - 1L, (long) offset + limit);
    }
}
