package io.lotwheel.imports;

import io.lotwheel.kernel.Json;
import io.lotwheel.sheets.ReadOption;
import io.lotwheel.sheets.ReadOptions;
import io.lotwheel.sheets.Reading;
import io.lotwheel.sheets.Remembered;
import io.lotwheel.sheets.SheetKind;
import io.lotwheel.sheets.internal.values.Money;
import io.lotwheel.sheets.internal.values.UnitWords;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Remembers what users said about the columns of each line's files. The caller checks the actor. */
@ApplicationScoped
public class Mappings {
    private final EntityManager database;

    /** What was read, with the answers to {@link #remember} once it is saved. */
    public record Mapped<T>(T value, long lineId, SheetKind kind, Remembered answers) {}

    Mappings(EntityManager database) {
        this.database = database;
    }

    /** Runs the reader with the line's earlier answers behind the given ones. Changes nothing. */
    public <T> Reading<Mapped<T>> read(
            long lineId, SheetKind kind, ReadOptions options, Function<ReadOptions, Reading<T>> reader) {
        Remembered earlier = earlier(lineId, kind);
        Reading<T> reading = reader.apply(inLinesCurrency(lineId, kind, options).remembering(earlier));
        return reading.map(value -> new Mapped<>(value, lineId, kind, earlier.updatedBy(options, reading.layout())));
    }

    /** Costs must be in the line's currency. Where it has none, other tables follow what the products' file named. */
    private ReadOptions inLinesCurrency(long lineId, SheetKind kind, ReadOptions options) {
        return options.get(ReadOption.CURRENCY)
                .or(() -> UnitWords.of(currencyOf(lineId)).currency().map(Money::name))
                .or(() -> kind == SheetKind.PRODUCTS
                        ? Optional.empty()
                        : Optional.ofNullable(
                                earlier(lineId, SheetKind.PRODUCTS).currency()))
                .map(currency -> options.with(ReadOption.CURRENCY, currency))
                .orElse(options);
    }

    @Transactional
    String currencyOf(long lineId) {
        return String.join(
                "",
                database.createQuery("select coalesce(l.currency, '') from LineRow l where l.id = ?1", String.class)
                        .setParameter(1, lineId)
                        .getResultList());
    }

    @Transactional
    Remembered earlier(long lineId, SheetKind kind) {
        List<?> stored = database.createNativeQuery(
                        "select content from import_mapping where line_id = ?1 and kind = ?2")
                .setParameter(1, lineId)
                .setParameter(2, kind.id())
                .getResultList();
        return stored.isEmpty() ? Remembered.NOTHING : Json.read(String.valueOf(stored.get(0)), Remembered.class);
    }

    @Transactional
    public void remember(Mapped<?> saved) {
        database.createNativeQuery("insert into import_mapping (line_id, kind, content) values (?1, ?2, ?3)"
                        + " on conflict (line_id, kind) do update set content = excluded.content")
                .setParameter(1, saved.lineId())
                .setParameter(2, saved.kind().id())
                .setParameter(3, Json.write(saved.answers()))
                .executeUpdate();
    }
}
