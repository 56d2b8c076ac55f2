package io.lotwheel.ui.audit;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.shared.HasClearButton;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import io.lotwheel.audit.AuditFilter;
import io.lotwheel.catalog.LineSummary;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Query;
import io.lotwheel.ui.kit.Urls;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The fields that narrow the trail. */
final class AuditFilterBar extends Div {
    private static final List<Topic> TOPICS = List.of(
            new Topic("plan", "Plans"),
            new Topic("plan.approved", "Approvals"),
            new Topic("revision", "Product data"),
            new Topic("line", "Lines"),
            new Topic("solve", "Solves"),
            new Topic("demand", "Sales, forecasts and orders"),
            new Topic("stock", "Stock counts"),
            new Topic("rules", "Rules"),
            new Topic("user", "Users"),
            new Topic("token", "API tokens"),
            new Topic("login", "Logins"));

    private final ComboBox<LineSummary> line = new ComboBox<>("Line");
    private final ComboBox<Topic> topic = new ComboBox<>("About", TOPICS);
    private final TextField actor = new TextField("User");
    private final TextField find = new TextField("Product or words");
    private final DatePicker from = new DatePicker("From");
    private final DatePicker to = new DatePicker("To");

    private record Topic(String action, String label) {}

    AuditFilterBar(List<LineSummary> lines, Optional<Long> lineId, Query query) {
        line.setItems(lines);
        line.setItemLabelGenerator(LineSummary::name);
        line.setPlaceholder("All lines");
        lines.stream()
                .filter(summary -> lineId.equals(Optional.of(summary.id())))
                .forEach(line::setValue);
        topic.setItemLabelGenerator(Topic::label);
        topic.setPlaceholder("Everything");
        TOPICS.stream()
                .filter(known -> query.text("about").equals(Optional.of(known.action())))
                .forEach(topic::setValue);
        query.text("user").ifPresent(actor::setValue);
        query.day("from").ifPresent(from::setValue);
        query.day("to").ifPresent(to::setValue);
        query.text("find").ifPresent(find::setValue);
        find.setPlaceholder("A name or a code");
        find.setValueChangeMode(ValueChangeMode.LAZY);
        actor.setPlaceholder("Anyone");
        actor.setValueChangeMode(ValueChangeMode.LAZY);
        Stream.<HasClearButton>of(line, topic, find, actor, from, to)
                .forEach(field -> field.setClearButtonVisible(true));
        add(Parts.fields(line, topic, find, actor, from, to));
    }

    void onChange(Runnable listener) {
        line.addValueChangeListener(change -> listener.run());
        topic.addValueChangeListener(change -> listener.run());
        find.addValueChangeListener(change -> listener.run());
        actor.addValueChangeListener(change -> listener.run());
        List.of(from, to).forEach(day -> day.addValueChangeListener(change -> listener.run()));
    }

    /** The address of the trail as it is narrowed now. */
    String address() {
        return Urls.with(
                Urls.AUDIT,
                Map.of(
                        "line",
                        line.getOptionalValue().map(LineSummary::id),
                        "about",
                        topic.getOptionalValue().map(Topic::action),
                        "find",
                        find.getOptionalValue(),
                        "user",
                        actor.getOptionalValue(),
                        "from",
                        from.getOptionalValue(),
                        "to",
                        to.getOptionalValue()));
    }

    String words() {
        return find.getValue();
    }

    AuditFilter filter() {
        return new AuditFilter(
                line.getOptionalValue().map(LineSummary::id).orElse(null),
                actor.getValue().isBlank() ? null : actor.getValue().strip(),
                topic.getOptionalValue().map(Topic::action).orElse(null),
                null,
                startOf(from.getOptionalValue()),
                startOf(to.getOptionalValue().map(day -> day.plusDays(1))));
    }

    private static @Nullable Instant startOf(Optional<LocalDate> day) {
        return day.map(date -> date.atStartOfDay(Formats.zone()).toInstant()).orElse(null);
    }
}
