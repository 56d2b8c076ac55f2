package io.lotwheel.sheets;

import io.lotwheel.kernel.Detailed;
import io.lotwheel.kernel.Refusal;
import java.util.Map;

/** A file has errors or open questions, and none of it was taken. */
public final class SheetRefusal extends Refusal implements Detailed {
    private final transient Reading<?> reading;

    SheetRefusal(Reading<?> reading) {
        super(Kind.BAD_INPUT, reading.describeRefusal(choice -> choice.option().parameter() + "=" + choice.value()));
        this.reading = reading;
    }

    public Reading<?> reading() {
        return reading;
    }

    @Override
    public Map<String, Object> members() {
        return Map.of(
                "errors",
                reading.errors(),
                "questions",
                reading.questions(),
                "remedies",
                reading.remedies(),
                "warnings",
                reading.warnings(),
                "layout",
                reading.layout());
    }
}
