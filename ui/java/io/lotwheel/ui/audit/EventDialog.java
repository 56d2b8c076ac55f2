package io.lotwheel.ui.audit;

import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import io.lotwheel.audit.AuditEvent;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Table;
import io.lotwheel.ui.kit.Urls;
import java.util.List;

/** Everything that the trail holds about one event. */
final class EventDialog extends Dialog {

    EventDialog(AuditEvent event) {
        setHeaderTitle("Event " + event.id());
        setWidth("52rem");
        Div content = Parts.stack(
                Parts.text(event.summary()),
                Parts.muted(event.actor() + " · " + Formats.dateTime(event.at()) + " · " + event.action()));
        if (event.reason() != null) {
            content.add(Parts.text("Why: " + event.reason()));
        }
        List<ValueChange> changes = ValueChange.of(event);
        if (!changes.isEmpty()) {
            Table<ValueChange> table = Table.of(changes);
            table.prose("Value", ValueChange::name);
            table.prose("Before", ValueChange::before);
            table.prose("After", ValueChange::after);
            content.add(table);
        }
        Span hash = Parts.muted("Hash in the chain: " + event.hash());
        hash.getStyle().set("overflow-wrap", "anywhere");
        add(content, hash);
        Long subjectId = event.subjectId();
        Long lineId = event.lineId();
        if (subjectId != null && event.subject().equals("plan")) {
            getFooter().add(Parts.linkButton("Open the plan", Urls.plan(subjectId)));
        } else if (subjectId != null && lineId != null && event.subject().equals("revision")) {
            getFooter().add(Parts.linkButton("Open the revision", Urls.revision(lineId, subjectId.intValue())));
        }
        getFooter().add(Parts.button("Close", this::close));
    }
}
