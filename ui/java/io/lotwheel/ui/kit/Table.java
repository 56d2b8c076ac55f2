package io.lotwheel.ui.kit;

import com.vaadin.flow.component.grid.ColumnTextAlign;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.renderer.LitRenderer;
import io.lotwheel.kernel.Page;
import io.lotwheel.kernel.Paging;
import io.lotwheel.sheets.Column;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A grid with the house style: as tall as a few rows, scrolling beyond that, figures to the right. */
public class Table<T> extends Grid<T> {
    private static final int ROWS_WITHOUT_SCROLLING = 20;

    private final @Nullable Function<Paging, Page<T>> source;

    private Function<T, String> productLabel = row -> "";

    private Table(@Nullable Function<Paging, Page<T>> source) {
        this.source = source;
        setSelectionMode(SelectionMode.NONE);
        addThemeVariants(GridVariant.LUMO_NO_BORDER, GridVariant.LUMO_COMPACT);
    }

    /** A table that the user can sort. Rows must differ from each other. */
    public static <T> Table<T> of(List<T> rows) {
        Table<T> table = new Table<>(null);
        table.setRows(rows);
        return table;
    }

    /** A table that reads page after page from a service as the user scrolls. */
    public static <T> Table<T> paged(Function<Paging, Page<T>> source) {
        Table<T> table = new Table<>(source);
        table.reload();
        return table;
    }

    public void setRows(List<T> rows) {
        setItems(rows);
        fit(rows.size() <= ROWS_WITHOUT_SCROLLING);
    }

    /** This table of a list, under a search field if the list is long. */
    public Div searchable(String prompt, Function<T, String> text) {
        List<T> all = getListDataView().getItems().toList();
        TextField find = Parts.search(prompt, () -> {});
        find.addValueChangeListener(change -> setRows(all.stream()
                .filter(row -> Parts.matches(text.apply(row) + "\n" + productLabel.apply(row), find.getValue()))
                .toList()));
        setEmptyStateText("Nothing matches.");
        return Parts.stack(
                Parts.onlyIf(
                        all.size() > ROWS_WITHOUT_SCROLLING,
                        Parts.row(find, Parts.muted(Formats.number(all.size()) + " in all"))),
                this);
    }

    /** Reads a paged table again from its start, as after a change of filter. */
    public void reload() {
        Function<Paging, Page<T>> pages = Objects.requireNonNull(source, "Only a paged table can be reloaded");
        Page<T> first = pages.apply(new Paging(0, ROWS_WITHOUT_SCROLLING));
        if (first.more()) {
            setItems(query -> pages.apply(new Paging(query.getOffset(), query.getLimit())).items().stream());
            fit(false);
        } else {
            setRows(first.items());
        }
    }

    private void fit(boolean allRows) {
        setAllRowsVisible(allRows);
        setClassName("scrolling", !allRows);
        setHeight(allRows ? null : "min(36rem, 75vh)");
    }

    public Column<T> text(String heading, Function<T, String> text) {
        return headed(addColumn(text::apply), heading, byText(text));
    }

    /** A column of sentences, which takes the spare width and wraps. */
    public Column<T> prose(String heading, Function<T, String> text) {
        return addColumn(LitRenderer.<T>of("<span class='prose'>${item.text}</span>")
                        .withProperty("text", text::apply))
                .setHeader(heading)
                .setWidth("14rem")
                .setFlexGrow(6);
    }

    /** A column of figures, written by one of the methods of {@link Formats}. */
    public Column<T> number(String heading, ToDoubleFunction<T> value, DoubleFunction<String> format) {
        return headed(
                        addColumn(row -> format.apply(value.applyAsDouble(row))),
                        heading,
                        Comparator.comparingDouble(value))
                .setTextAlign(ColumnTextAlign.END);
    }

    public Column<T> moment(String heading, Function<T, Instant> moment) {
        return headed(addColumn(row -> Formats.dateTime(moment.apply(row))), heading, Comparator.comparing(moment));
    }

    public Column<T> link(String heading, Function<T, String> text, Function<T, String> url) {
        LitRenderer<T> renderer = LitRenderer.<T>of("<a class='name' href='${item.url}'>${item.text}</a>")
                .withProperty("text", text::apply)
                .withProperty("url", url::apply);
        return headed(addColumn(renderer), heading, byText(text));
    }

    /** A badge in each row whose text is not empty. */
    public Column<T> badge(String heading, Function<T, String> text, Function<T, Tone> tone) {
        LitRenderer<T> renderer = LitRenderer.<T>of(
                        "<span class='badge ${item.tone}' ?hidden=${!item.text}>${item.text}</span>")
                .withProperty("text", text::apply)
                .withProperty("tone", row -> tone.apply(row).className());
        return headed(addColumn(renderer), heading, byText(text));
    }

    /** The product's name and code beside its colour. A search of the table finds both. */
    public Column<T> product(Function<T, String> code, ProductColours colours) {
        Function<T, String> label = row -> colours.label(code.apply(row));
        productLabel = label;
        LitRenderer<T> renderer = LitRenderer.<T>of(
                        "<span class='name' title='${item.code}'><i class='swatch' style='background:${item.colour}'></i>${item.code}</span>")
                .withProperty("code", label::apply)
                .withProperty("colour", row -> colours.of(code.apply(row)));
        return headed(addColumn(renderer), "Product", byText(label));
    }

    /** A small button in each row for which the text is not empty. */
    public Column<T> action(Function<T, String> text, Consumer<T> action) {
        LitRenderer<T> renderer = LitRenderer.<T>of(
                        "<button class='link' ?hidden=${!item.text} @click=${act}>${item.text}</button>")
                .withProperty("text", text::apply)
                .withFunction("act", row -> action.accept(row));
        return addColumn(renderer).setAutoWidth(true).setFlexGrow(0);
    }

    private Comparator<T> byText(Function<T, String> text) {
        return Comparator.comparing(text, String.CASE_INSENSITIVE_ORDER);
    }

    private Column<T> headed(Column<T> column, String heading, Comparator<T> order) {
        if (heading.contains(" (")) {
            column.setHeader(Parts.span("unit-below", heading.replace(" (", "\n(")));
        } else {
            column.setHeader(heading);
        }
        return column.setAutoWidth(true).setComparator(order).setSortable(source == null);
    }
}
