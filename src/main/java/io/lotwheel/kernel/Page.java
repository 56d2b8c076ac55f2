package io.lotwheel.kernel;

import java.util.List;
import java.util.function.Function;

/** One part of a list. It carries no total, since counting slows down with history. */
public record Page<T>(List<T> items, int offset, int limit, boolean more) {

    public Page {
        items = List.copyOf(items);
    }

    /** The page from the rows at {@code paging.offset()} to {@code paging.lastIndex()}. */
    public static <T> Page<T> of(List<T> rows, Paging paging) {
        boolean more = rows.size() > paging.limit();
        return new Page<>(more ? rows.subList(0, paging.limit()) : rows, paging.offset(), paging.limit(), more);
    }

    public <R> Page<R> map(Function<T, R> mapper) {
        return new Page<>(items.stream().map(mapper).toList(), offset, limit, more);
    }
}
