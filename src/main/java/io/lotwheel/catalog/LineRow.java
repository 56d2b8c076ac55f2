package io.lotwheel.catalog;

import io.lotwheel.kernel.Refusal;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.LockModeType;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "production_line")
class LineRow extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    String name = "";

    @Nullable
    String currency;

    boolean archived;

    void label(String newName, @Nullable String newCurrency) {
        name = newName;
        currency = newCurrency;
    }

    /** Every change to a line, its revisions or its plans holds this lock, so such changes take turns. */
    static LineRow lock(long id) {
        LineRow line = lockEvenIfArchived(id);
        if (line.archived) {
            throw Refusal.conflict(
                    "The line " + line.name + " is archived, so nothing on it can change. Reopen it in its settings.");
        }
        return line;
    }

    static LineRow lockEvenIfArchived(long id) {
        return LineRow.<LineRow>findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE)
                .orElseThrow(() -> Refusal.notFound("line", id));
    }
}
