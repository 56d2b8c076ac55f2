package io.lotwheel.ui.kit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.html.UnorderedList;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.notification.NotificationVariant;
import com.vaadin.flow.component.progressbar.ProgressBar;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Small pieces of a page. Every text given to them stays text. */
public final class Parts {
    private static final int ITEMS_AT_FIRST = 8;

    private Parts() {}

    public static Div box(String className, Component... content) {
        Div box = new Div(content);
        box.addClassNames(className.split(" ", -1));
        return box;
    }

    public static Span span(String className, String text) {
        Span span = new Span(text);
        span.addClassName(className);
        return span;
    }

    /** Side by side, wrapping where there is no room. */
    public static Div row(Component... content) {
        return box("row", content);
    }

    /** One below the other. */
    public static Div stack(Component... content) {
        return box("stack", content);
    }

    /** Columns of equal width, which stack on a narrow screen. */
    public static Div columns(Component... content) {
        return box("columns", content);
    }

    /** Form fields in as many columns as fit. */
    public static Div fields(Component... content) {
        return box("fields", content);
    }

    public static Paragraph text(String text) {
        return new Paragraph(text);
    }

    /** The answer of a page, in one large sentence. */
    public static Paragraph answer(String text) {
        Paragraph answer = new Paragraph(text);
        answer.addClassName("answer");
        return answer;
    }

    public static Span muted(String text) {
        return span("muted", text);
    }

    public static UnorderedList bullets(List<String> sentences) {
        return new UnorderedList(sentences.stream().map(ListItem::new).toArray(ListItem[]::new));
    }

    public static Span badge(String text, Tone tone) {
        Span badge = span("badge", text);
        badge.addClassName(tone.className());
        return badge;
    }

    /** A row of {@link #figure}s. */
    public static Div figures(Component... figures) {
        return box("figures", figures);
    }

    /** A headline figure, with its unit in the value and an explanation (or nothing) in the note. */
    public static Div figure(String label, String value, String note) {
        return box("figure", span("label", label), span("value", value), muted(note));
    }

    /** What an empty place says: why it is empty and what to do next. */
    public static Div empty(String title, String whatNext, Component... actions) {
        return box("empty", new H3(title), text(whatNext), row(actions));
    }

    public static Anchor link(String text, String url) {
        return new Anchor(url, text);
    }

    /** A link that looks like a button. */
    public static Anchor linkButton(String text, String url) {
        Anchor link = link(text, url);
        link.addClassName("button");
        return link;
    }

    public static Anchor primaryLink(String text, String url) {
        Anchor link = linkButton(text, url);
        link.addClassName("primary");
        return link;
    }

    public static Button button(String text, Runnable action) {
        return new Button(text, click -> action.run());
    }

    /** The one button that most users want next. */
    public static Button primary(String text, Runnable action) {
        Button button = button(text, action);
        button.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
        return button;
    }

    /** A small button without a frame, for rows of a table. */
    public static Button quiet(String text, Runnable action) {
        Button button = button(text, action);
        button.addThemeVariants(ButtonVariant.LUMO_TERTIARY, ButtonVariant.LUMO_SMALL);
        return button;
    }

    /** One entry of a list of things to do, with its button. */
    public static Div item(Component words, Component action) {
        return box("heading item", words, action);
    }

    /** The first few entries of a list, and a button for the rest. */
    public static <T> Div items(List<T> all, Function<T, Component> item) {
        Div list = stack();
        all.stream().limit(ITEMS_AT_FIRST).map(item).forEach(list::add);
        if (all.size() > ITEMS_AT_FIRST) {
            list.add(new Button("Show all " + all.size(), click -> {
                click.getSource().removeFromParent();
                all.stream().skip(ITEMS_AT_FIRST).map(item).forEach(list::add);
            }));
        }
        return list;
    }

    /** The component, hidden unless the condition holds. */
    public static <C extends Component> C onlyIf(boolean condition, C component) {
        component.setVisible(condition);
        return component;
    }

    /** A field that reports changes while the user types. */
    public static TextField search(String prompt, Runnable changed) {
        TextField field = new TextField();
        field.setPlaceholder(prompt);
        field.setAriaLabel(prompt);
        field.setClearButtonVisible(true);
        field.setValueChangeMode(ValueChangeMode.LAZY);
        field.addValueChangeListener(change -> changed.run());
        return field;
    }

    /** Whether a search for the wanted words finds this text. */
    public static boolean matches(String text, String wanted) {
        return text.toLowerCase(Locale.ROOT).contains(wanted.strip().toLowerCase(Locale.ROOT));
    }

    /** Confirms for a few seconds that something was done. */
    public static void toast(String text) {
        Notification.show(text, 4000, Notification.Position.BOTTOM_START)
                .addThemeVariants(NotificationVariant.LUMO_CONTRAST);
    }

    /** A moving bar, which a screen reader calls by this name. */
    public static ProgressBar progress(String name) {
        ProgressBar bar = new ProgressBar();
        bar.setIndeterminate(true);
        bar.getElement().setAttribute("aria-label", name);
        return bar;
    }
}
