package io.lotwheel.sheets;

import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.WorkingTime;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * What one reading works with.
 *
 * @param names the products and families that rows may name; none when the products themselves are read
 */
record Request(SheetKind kind, SheetFile file, ReadOptions options, WorkingTime time, Names names, Findings findings) {

    static Request of(SheetKind kind, SheetFile file, ReadOptions options, WorkingTime time, Set<String> names) {
        return new Request(kind, file, options, time, new Names(names, kind), new Findings());
    }

    /** Finds the table and has it read. Only a file beyond the limits is refused by an exception. */
    <T> Reading<T> read(Function<Grid, Optional<T>> reader) {
        try {
            return findings.reading(
                    file, new GridFinder(this).find().flatMap(reader).orElse(null));
        } catch (Refusal refusal) {
            if (refusal.kind() != Refusal.Kind.BAD_INPUT) {
                throw refusal;
            }
            findings.error(String.valueOf(refusal.getMessage()));
            return findings.<T>reading(file, null);
        }
    }
}
