package io.lotwheel.ui.shell;

import com.vaadin.flow.component.HasElement;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.Image;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import com.vaadin.flow.router.RouterLayout;
import io.lotwheel.access.CurrentActor;
import io.lotwheel.kernel.Actor;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Urls;
import io.quarkus.arc.Unremovable;
import jakarta.enterprise.context.Dependent;

/** The top bar above every page. */
@Dependent
@Unremovable
public class MainLayout extends Div implements RouterLayout, AfterNavigationObserver {
    private final CurrentActor current;
    private final Div bar = new Div();
    private final Main main = new Main();
    private String path = "";

    MainLayout(CurrentActor current) {
        this.current = current;
        NativeButton skip =
                new NativeButton("Skip to the page", click -> main.getElement().callJsFunction("focus"));
        skip.addClassName("skip");
        main.getElement().setAttribute("tabindex", "-1");
        Header header = new Header(skip, bar);
        header.addClassName("top-bar");
        add(header, main);
    }

    @Override
    public void showRouterLayoutContent(HasElement content) {
        main.getElement().appendChild(content.getElement());
    }

    @Override
    public void afterNavigation(AfterNavigationEvent event) {
        Anchor brand = new Anchor(Urls.HOME, new Image("icons/lotwheel.svg", ""), new Span("Lotwheel"));
        brand.addClassName("brand");
        bar.removeAll();
        bar.add(brand);
        if (!event.getLocation().getPath().equals(path)) {
            path = event.getLocation().getPath();
            getElement().executeJs("window.scrollTo(0, 0)");
        }
        HasElement page = event.getActiveChain().get(0);
        if (!(page instanceof ErrorPage error && error.databaseAway())) {
            String section =
                    page instanceof LinePage ? Urls.LINES : event.getLocation().getFirstSegment();
            current.find().ifPresent(user -> addMenus(user.actor(), section));
        }
    }

    private void addMenus(Actor actor, String section) {
        Anchor logOut = Parts.link("Log out", Urls.LOGOUT);
        logOut.setRouterIgnore(true);
        bar.add(Menus.top(actor, section), Parts.row(Parts.link(actor.name(), Urls.ACCOUNT), logOut));
    }
}
