package io.lotwheel.ui.imports;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import io.lotwheel.catalog.EditConflict;
import io.lotwheel.catalog.MasterData;
import io.lotwheel.engine.calendar.WorkCalendar;
import io.lotwheel.imports.ImportOrder;
import io.lotwheel.imports.Imports;
import io.lotwheel.imports.Preview;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.Role;
import io.lotwheel.sheets.SheetKind;
import io.lotwheel.ui.exports.Downloads;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.ProblemBox;
import io.lotwheel.ui.kit.Urls;
import io.lotwheel.ui.shell.LinePage;
import io.lotwheel.ui.shell.MainLayout;
import io.lotwheel.ui.shell.OpenTo;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Replaces a line's products, changeovers or calendar by those of a file. */
@Route(value = "lines/:lineId/import", layout = MainLayout.class)
@OpenTo(Role.SCHEDULER)
public class ImportView extends LinePage {
    private final Imports imports;
    private final Downloads downloads;
    private final Div outcome = Parts.stack();
    private final ProblemBox problem = new ProblemBox();
    private final TextField reason = new TextField();
    private final Checkbox keepMissing = new Checkbox("Keep the line's values for columns that the file lacks");
    private @Nullable SheetInput<Preview> input;

    public ImportView(Imports imports, Downloads downloads) {
        this.downloads = downloads;
        this.imports = imports;
        reason.setPlaceholder("Reason (optional)");
        reason.setAriaLabel("Reason");
        reason.setWidth("20rem");
        keepMissing.addValueChangeListener(change -> readAgain());
    }

    private SheetKind table() {
        return query("table")
                .map(SheetKind::of)
                .filter(kind -> kind != SheetKind.STOCK)
                .orElse(SheetKind.PRODUCTS);
    }

    @Override
    protected String tab() {
        return Urls.line(lineId(), table().id());
    }

    @Override
    protected void show(Actor actor) {
        heading("Import " + table().id(), guidance(), downloads.template(lineId(), table()));
        outcome.removeAll();
        problem.removeAll();
        input = new SheetInput<>(
                table(),
                (file, options) -> imports.preview(
                        actor(), lineId(), new ImportOrder(table(), file, options, keepMissing.getValue(), null)),
                this::showPreview);
        add(new Card("", input), problem, outcome);
    }

    private String guidance() {
        return switch (table()) {
            case CHANGEOVERS ->
                "A list or a matrix, by product, by family, or by an attribute such as the allergen. Write \"forbidden\" for a pair that must not run. It replaces the line's changeovers, or that attribute's rules.";
            case CALENDAR ->
                "Shifts and closures replace the line's calendar. A list of holidays alone is added to it.";
            default ->
                "A row for each product, under headers such as: SKU, Demand / week, Rate / hour, Setup time (min), Setup cost, Holding cost / year. It replaces the line's products. A file with only codes and some columns, such as a new forecast, updates those.";
        };
    }

    private void readAgain() {
        if (input != null) {
            input.read();
        }
    }

    private void showPreview(Optional<Preview> preview) {
        outcome.removeAll();
        problem.removeAll();
        keepMissing.setVisible(
                keepMissing.getValue() || preview.filter(Preview::losesValues).isPresent());
        if (preview.isPresent()) {
            outcome.add(new PreviewCard(
                    preview.get(),
                    Parts.primary("Import", () -> problem.attempt(() -> confirm(preview.get()))),
                    reason,
                    keepMissing));
            MasterData data = preview.get().data();
            WorkCalendar calendar = data.calendar();
            if (table() == SheetKind.CALENDAR && calendar != null) {
                outcome.addComponentAsFirst(new WeekCard(calendar, data.workingTime()));
            }
        } else {
            outcome.add(keepMissing);
        }
    }

    private void confirm(Preview preview) {
        try {
            imports.confirm(actor(), preview, reason.getValue());
        } catch (EditConflict conflict) {
            readAgain();
            throw Refusal.conflict("Nothing was imported, because the line has changed since the preview: "
                    + conflict.theirs().describe() + ". The preview now shows what the import would do to that.");
        }
        Parts.toast(PreviewCard.summary(preview));
        Urls.go(tab());
    }
}
