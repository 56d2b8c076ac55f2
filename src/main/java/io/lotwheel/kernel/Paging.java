package io.lotwheel.kernel;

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

    /** The index of the last row to fetch: one beyond the page, which shows whether more follow without a count. */
    public int lastIndex() {
        return (int) Math.min(Integer.MAX_VALUE - 1L, (long) offset + limit);
    }
}
