package io.lotwheel.ui.lines;

import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import io.lotwheel.approval.Home;
import io.lotwheel.approval.LineOverview;
import io.lotwheel.kernel.Actor;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Table;
import io.lotwheel.ui.kit.Urls;
import io.lotwheel.ui.shell.AppPage;
import io.lotwheel.ui.shell.MainLayout;
import io.lotwheel.ui.shell.NavItem;
import java.util.List;
import java.util.Locale;

/** Every line that the user may see. */
@Route(value = Urls.LINES, layout = MainLayout.class)
@NavItem(title = "Lines", order = 20)
public class LinesView extends AppPage {
    private final Home home;
    private final NewLine newLine;
    private Runnable filter = () -> {};

    LinesView(Home home, NewLine newLine) {
        this.home = home;
        this.newLine = newLine;
    }

    @Override
    protected void show(Actor actor) {
        heading("Lines", "", newLine.button(actor));
        List<LineOverview> lines = home.lines(actor);
        Table<LineOverview> table = LinesTable.of(lines);
        table.setEmptyStateText("No line has that in its name.");
        TextField find = Parts.search("Find a line", () -> filter.run());
        filter = () -> table.setRows(lines.stream()
                .filter(row -> row.line()
                        .name()
                        .toLowerCase(Locale.ROOT)
                        .contains(find.getValue().strip().toLowerCase(Locale.ROOT)))
                .toList());
        add(lines.isEmpty() ? LinesTable.none(actor) : new Card("", Parts.row(find), table));
    }
}
