package io.lotwheel.ui.products;

import com.vaadin.flow.router.Route;
import io.lotwheel.catalog.MasterData;
import io.lotwheel.catalog.Revision;
import io.lotwheel.catalog.SettingsRow;
import io.lotwheel.ui.exports.Downloads;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Notice;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.ProductColours;
import io.lotwheel.ui.kit.Tone;
import io.lotwheel.ui.kit.Urls;
import io.lotwheel.ui.revisions.RevisionEditor;
import io.lotwheel.ui.shell.LineTab;
import io.lotwheel.ui.shell.MainLayout;
import java.util.function.Supplier;

/** A line's products, which a scheduler edits in place. */
@Route(value = "lines/:lineId/products", layout = MainLayout.class)
@LineTab(title = "Products", order = 20)
public class ProductsView extends RevisionEditor {
    private final Downloads downloads;

    ProductsView(Downloads downloads) {
        this.downloads = downloads;
    }

    @Override
    protected Supplier<MasterData> edit(Revision base, boolean editable) {
        boolean empty = base.line().size() == 0;
        heading(
                "Products",
                describe(base),
                Parts.onlyIf(!empty, downloads.products(lineId())),
                Parts.linkButton("Revisions", Urls.revisions(lineId())),
                Parts.onlyIf(editable, Parts.linkButton("Import from a file", Urls.importProducts(lineId()))),
                Parts.onlyIf(editable && !empty, Parts.primaryLink("Solve", Urls.newSolve(lineId()))));
        LoadNotice.of(base.line()).ifPresent(this::add);
        ProductDrafts drafts = new ProductDrafts(base.data(), Formats.locale());
        ProductGrid grid = new ProductGrid(drafts, new ProductColours(base.line()), editable, this::changed);
        if (empty && editable) {
            add(new Notice(Tone.INFO, "Type your first product below, or import them all from an Excel or CSV file."));
            grid.addProduct();
        }
        String money = line().currency() == null ? "" : " Costs are in " + line().currency() + ".";
        Double hourly = SettingsRow.of(base.data()).hourlyCost();
        String added =
                hourly == null ? "" : " Each hour of setup adds " + Formats.money(hourly) + " to the setup cost.";
        add(new Card(
                "",
                grid,
                Parts.muted("A day is a working day of "
                        + Formats.hours(base.data().workingTime().hoursPerDay()) + "." + money + added
                        + " An empty limit means none." + (editable ? " You can paste cells from Excel." : ""))));
        return drafts::toData;
    }
}
