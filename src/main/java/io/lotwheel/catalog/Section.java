package io.lotwheel.catalog;

import com.fasterxml.jackson.annotation.JsonValue;

/** The parts of a line's master data. */
public enum Section {
    PRODUCT("product"),
    CHANGEOVER("changeover"),
    WORKING_TIME("working-time"),
    CALENDAR("calendar");

    private final String id;

    Section(String id) {
        this.id = id;
    }

    @JsonValue
    public String id() {
        return id;
    }

    /** An item of this section in words, as in "Product P1". */
    String title(String item) {
        return switch (this) {
            case PRODUCT -> "Product " + item;
            case CHANGEOVER -> "Changeover " + item;
            case WORKING_TIME -> "Working time";
            case CALENDAR -> "Calendar";
        };
    }
}
