package io.lotwheel.sheets;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.lotwheel.sheets.source.Row;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One column of the file and how it is read.
 *
 * @param key its name in the column option: the header, or "#B" where that is empty or not unique
 * @param stated whether the user said what it stands for, now or for an earlier file
 * @param samples its first values
 */
public record Column(
        @JsonIgnore int index,
        String header,
        String key,
        @Nullable Field field,
        @Nullable Unit unit,
        boolean stated,
        List<String> samples) {

    @JsonProperty
    public String letter() {
        return Row.letter(index);
    }

    /** The choice that maps this column. */
    public Question.Choice as(Mapping mapping, String label) {
        return new Question.Choice(ReadOption.COLUMN, key + "=" + mapping.id(), label);
    }

    Mapping mapping() {
        return new Mapping(field, unit);
    }

    Column mapped(Mapping mapping, boolean byUser) {
        return new Column(index, header, key, mapping.field(), mapping.unit(), byUser, samples);
    }

    boolean canonical() {
        return field != null && field.isCanonical(header);
    }

    /** As messages name it: column B ("Demand"). */
    String title() {
        return "column " + letter() + (header.isEmpty() ? "" : " (" + Wording.quoted(header) + ")");
    }
}
