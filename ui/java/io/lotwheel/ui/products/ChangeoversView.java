package io.lotwheel.ui.products;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.tabs.Tab;
import com.vaadin.flow.component.tabs.TabSheet;
import com.vaadin.flow.router.Route;
import io.lotwheel.catalog.MasterData;
import io.lotwheel.catalog.Revision;
import io.lotwheel.engine.model.Changeover;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.ui.exports.Downloads;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Table;
import io.lotwheel.ui.kit.Tone;
import io.lotwheel.ui.kit.TypedFigures;
import io.lotwheel.ui.kit.Urls;
import io.lotwheel.ui.revisions.RevisionEditor;
import io.lotwheel.ui.shell.LineTab;
import io.lotwheel.ui.shell.MainLayout;
import java.util.List;
import java.util.function.Supplier;

/** Setups that depend on what ran before, as a matrix, as a list and as rules by attribute. */
@Route(value = "lines/:lineId/changeovers", layout = MainLayout.class)
@LineTab(title = "Changeovers", order = 30)
public class ChangeoversView extends RevisionEditor {
    private final Downloads downloads;
    private Runnable redraw = () -> {};

    ChangeoversView(Downloads downloads) {
        this.downloads = downloads;
    }

    @Override
    protected Supplier<MasterData> edit(Revision base, boolean editable) {
        ChangeoverEditor editor = new ChangeoverEditor(base.data(), line().currency(), () -> {
            changed();
            redraw.run();
        });
        boolean usable = editable && base.line().size() > 0;
        heading(
                "Changeovers",
                "Optional: for setups that depend on what ran before, and for orders that are forbidden.",
                Parts.onlyIf(!base.line().changeovers().isEmpty(), downloads.changeovers(lineId())),
                Parts.onlyIf(!base.line().settings().rules().isEmpty(), downloads.changeoverRules(lineId())),
                Parts.onlyIf(
                        usable,
                        Parts.row(
                                Parts.linkButton("Import from a file", Urls.importChangeovers(lineId())),
                                Parts.button("Add a changeover", () -> editor.open("", "")))));
        add(base.line().size() == 0 ? LoadNotice.noProducts(actor(), lineId()) : new Card("", views(editor, editable)));
        return editor::data;
    }

    private TabSheet views(ChangeoverEditor editor, boolean editable) {
        ChangeoverMatrix matrix = new ChangeoverMatrix(editor, editable);
        Table<Changeover> list = Table.of(List.of());
        list.setEmptyStateText("No changeover is listed, so every product takes its own setup, or what the rules say.");
        MasterData data = editor.data();
        list.text("From", entry -> data.line().label(entry.from()));
        list.text("To", entry -> data.line().label(entry.to()));
        list.number(
                "Setup time (" + TypedFigures.words(SetupFields.unit(data)) + ")",
                entry -> SetupFields.time(data, entry.setup()),
                time -> SetupFields.shortTime(data, time));
        list.number(
                Formats.inCurrency("Setup cost", line().currency()),
                entry -> data.line().settings().priced(entry.setup()).cost(),
                Formats::money);
        list.badge("", entry -> entry.setup().forbidden() ? "Forbidden" : "", entry -> Tone.BAD);
        list.action(entry -> editable ? "Edit" : "", entry -> editor.open(entry.from(), entry.to()));
        ChangeoverRuleList rules = new ChangeoverRuleList(editor, line().currency(), editable);
        redraw = () -> {
            rules.redraw();
            matrix.redraw();
            list.setRows(editor.data().line().changeovers());
        };
        redraw.run();
        TabSheet views = new TabSheet();
        views.add("Matrix", matrix);
        views.add("List", list);
        Tab byAttribute = views.add("Rules by attribute", rules);
        views.add("Why so long?", why(editor));
        if (!data.line().settings().rules().isEmpty()) {
            views.setSelectedTab(byAttribute);
        }
        return views;
    }

    private static Div why(ChangeoverEditor editor) {
        Line line = editor.data().line();
        ComboBox<Product> from = new ComboBox<>("After running", line.products());
        ComboBox<Product> to = new ComboBox<>("Changing over to", line.products());
        Div reasons = new Div(Parts.muted("Choose two products to see what their changeover is made of."));
        for (ComboBox<Product> side : List.of(from, to)) {
            side.setItemLabelGenerator(Product::label);
            side.addValueChangeListener(change -> {
                if (!from.isEmpty() && !to.isEmpty()) {
                    reasons.removeAll();
                    reasons.add(Parts.bullets(
                            editor.reasons(from.getValue().code(), to.getValue().code())));
                }
            });
        }
        return Parts.stack(Parts.columns(from, to), reasons);
    }
}
