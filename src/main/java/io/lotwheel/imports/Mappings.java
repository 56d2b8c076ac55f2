package io.lotwheel.imports;

import io.lotwheel.kernel.Json;
import io.lotwheel.sheets.ReadOptions;
import io.lotwheel.sheets.Reading;
import io.lotwheel.sheets.Remembered;
import io.lotwheel.sheets.SheetKind;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.List;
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
        Reading<T> reading = reader.apply(options.remembering(earlier));
        return reading.map(value -> new Mapped<>(value, lineId, kind, earlier.updatedBy(options, reading.layout())));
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
