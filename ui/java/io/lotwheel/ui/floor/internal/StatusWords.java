package io.lotwheel.ui.floor.internal;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Span;
import io.lotwheel.engine.model.Line;
import io.lotwheel.floor.internal.DatedShortage;
import io.lotwheel.floor.internal.FloorStatus;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Table;
import io.lotwheel.ui.kit.Tone;
import java.util.Comparator;

/** What happens on a floor, in a word, a colour and a sentence. Green means that nothing runs out as things stand. */
public final class StatusWords {
    private StatusWords() {}

    public static String word(FloorStatus status) {
        int count = status.shortages().size();
        return switch (status.kind()) {
            case RUNS_OUT -> Formats.count(count, "product") + (count == 1 ? " runs out" : " run out");
            case UNKNOWN -> "Unknown";
            case RECOUNT, OLD_COUNT -> "Count again";
            case NO_COUNT -> "Stock unknown";
            case LIST_ENDING -> "List ends soon";
            case NO_PLAN -> "No plan";
            case WITHIN_PROMISE -> "Within the promise";
            case COVERED -> "Nothing runs out";
        };
    }

    public static Tone tone(FloorStatus status) {
        return switch (status.kind()) {
            case RUNS_OUT -> Tone.BAD;
            case UNKNOWN, RECOUNT, OLD_COUNT, NO_COUNT, LIST_ENDING -> Tone.WARNING;
            case NO_PLAN -> Tone.NEUTRAL;
            case WITHIN_PROMISE -> Tone.INFO;
            case COVERED -> Tone.GOOD;
        };
    }

    public static String sentence(FloorStatus status) {
        return status.sentence(Formats::dayAndTime, Formats::number);
    }

    static Span badge(FloorStatus status) {
        return Parts.badge(word(status), tone(status));
    }

    /** The word and the sentence, and every shortage where the sentence cannot name them all. */
    static Card card(FloorStatus status, Line line, String note, Component... actions) {
        Card card = new Card("", Parts.row(badge(status), Parts.muted(note)), Parts.answer(sentence(status)));
        card.addClassName("floor-status");
        if (status.shortages().size() > FloorStatus.SHORTAGES_NAMED) {
            Table<DatedShortage> table = Table.of(status.shortages());
            RunTables.product(table, DatedShortage::product, line);
            table.text(
                            "Runs out",
                            shortage -> shortage.day() <= 0
                                    ? "Already"
                                    : status.dated()
                                            ? Formats.dayAndTime(shortage.at())
                                            : "After " + Formats.number(shortage.day()) + " working days")
                    .setComparator(Comparator.comparingDouble(DatedShortage::day));
            RunTables.quantity(table, "Short by", DatedShortage::product, DatedShortage::quantity, line);
            table.setMaxWidth("56rem");
            card.add(new Details("All " + status.shortages().size() + " shortages", table));
        }
        card.add(Parts.row(actions));
        return card;
    }
}
