package io.lotwheel.imports;

import io.lotwheel.kernel.Json;
import io.lotwheel.sheets.Remembered;
import io.lotwheel.sheets.SheetKind;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.List;

/** Remembers what users said about the columns of each line's files. The caller checks the actor. */
@ApplicationScoped
@Transactional
public class Mappings {
    private final EntityManager database;

    Mappings(EntityManager database) {
        this.database = database;
    }

    public Remembered of(long lineId, SheetKind kind) {
        List<?> stored = database.createNativeQuery(
                        "select content from import_mapping where line_id = ?1 and kind = ?2")
                .setParameter(1, lineId)
                .setParameter(2, kind.id())
                .getResultList();
        return stored.isEmpty() ? Remembered.NOTHING : Json.read(String.valueOf(stored.get(0)), Remembered.class);
    }

    public void remember(long lineId, SheetKind kind, Remembered answers) {
        database.createNativeQuery("insert into import_mapping (line_id, kind, content) values (?1, ?2, ?3)"
                        + " on conflict (line_id, kind) do update set content = excluded.content")
                .setParameter(1, lineId)
                .setParameter(2, kind.id())
                .setParameter(3, Json.write(answers))
                .executeUpdate();
    }
}
