package io.lotwheel.ui.shell;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.RouteParameters;
import io.lotwheel.access.CurrentActor;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Query;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;

/** A page for someone who is logged in. It is built afresh on each visit, and a refusal on the way shows an error page. */
public abstract class AppPage extends Div implements BeforeEnterObserver, HasDynamicTitle {
    @Inject
    CurrentActor current;

    private String title = "";
    private Location location = new Location("");
    private RouteParameters parameters = RouteParameters.empty();

    protected AppPage() {
        addClassName("page");
    }

    /** Adds the page's content, starting with its {@link #heading}. In event handlers ask {@link #actor} again. */
    protected abstract void show(Actor actor);

    @Override
    public final void beforeEnter(BeforeEnterEvent event) {
        location = event.getLocation();
        parameters = event.getRouteParameters();
        refresh();
    }

    /** Builds the page again from the database. If that fails, the page stays as it was. */
    protected final void refresh() {
        Actor actor = actor();
        actor.require("open this page", Menus.rolesFor(getClass()));
        List<Component> before = getChildren().toList();
        removeAll();
        try {
            frame(actor);
            show(actor);
        } catch (RuntimeException failure) {
            removeAll();
            add(before);
            throw failure;
        }
    }

    /** Adds what stands above the page's own content. */
    void frame(Actor actor) {
        Formats.showTimesIn(null);
    }

    /** The user, as the database has them now. */
    protected final Actor actor() {
        return current.get();
    }

    /** Adds the page's title, a line under it (or nothing), and its main buttons. */
    protected void heading(String text, String note, Component... actions) {
        addHeading(text, new H1(text), note, actions);
    }

    final void addHeading(String tabTitle, Component headline, String note, Component... actions) {
        title = tabTitle;
        add(Parts.box("heading", new Div(headline, Parts.muted(note)), Parts.row(actions)));
    }

    /** A number in the route, such as :planId. */
    protected final long id(String name) {
        return asId(parameters.get(name).orElse(""));
    }

    protected final Optional<String> query(String name) {
        return query().text(name);
    }

    protected final Optional<Long> queryId(String name) {
        return query(name).map(AppPage::asId);
    }

    /** The query of the address, for a page's filters to start from. */
    protected final Query query() {
        return new Query(location.getQueryParameters());
    }

    final String path() {
        return location.getPath();
    }

    private static long asId(String text) {
        if (!text.matches("\\d{1,18}")) {
            throw new Refusal(Refusal.Kind.NOT_FOUND, "The address has \"" + text + "\" where a number belongs.");
        }
        return Long.parseLong(text);
    }

    @Override
    public String getPageTitle() {
        return title.isEmpty() ? "Lotwheel" : title + " · Lotwheel";
    }
}
