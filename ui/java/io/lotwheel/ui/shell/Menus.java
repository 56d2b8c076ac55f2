package io.lotwheel.ui.shell;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.router.RouteConfiguration;
import com.vaadin.flow.router.RouteData;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Role;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Urls;
import java.lang.annotation.Annotation;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;

/** Builds the top bar's links and a line's tabs from the annotations on the pages. */
final class Menus {
    private record Entry(String title, int order, String url) {}

    private Menus() {}

    static Nav top(Actor actor, String path) {
        Stream<Entry> entries = routes(actor, NavItem.class).map(route -> {
            NavItem item = route.getNavigationTarget().getAnnotation(NavItem.class);
            return new Entry(item.title(), item.order(), route.getTemplate());
        });
        return tabs("Main", entries, path);
    }

    static Nav ofLine(Actor actor, long lineId, String url) {
        Stream<Entry> entries = routes(actor, LineTab.class).map(route -> {
            LineTab tab = route.getNavigationTarget().getAnnotation(LineTab.class);
            return new Entry(
                    tab.title(),
                    tab.order(),
                    route.getTemplate().replace(":" + LinePage.LINE_ID, String.valueOf(lineId)));
        });
        return tabs("This line", entries, url);
    }

    static Role[] rolesFor(Class<?> page) {
        OpenTo openTo = page.getAnnotation(OpenTo.class);
        return openTo == null ? Role.values() : openTo.value();
    }

    private static Stream<RouteData> routes(Actor actor, Class<? extends Annotation> marked) {
        return RouteConfiguration.forApplicationScope().getAvailableRoutes().stream()
                .filter(route -> route.getNavigationTarget().isAnnotationPresent(marked))
                .filter(route ->
                        Arrays.stream(rolesFor(route.getNavigationTarget())).anyMatch(actor::has));
    }

    private static Nav tabs(String label, Stream<Entry> entries, String currentUrl) {
        Nav nav = new Nav();
        nav.addClassName("tabs");
        nav.setAriaLabel(label);
        entries.sorted(Comparator.comparingInt(Entry::order)).forEach(entry -> {
            Anchor link = Parts.link(entry.title(), entry.url().isEmpty() ? Urls.HOME : entry.url());
            if (entry.url().equals(currentUrl)) {
                link.getElement().setAttribute("aria-current", "page");
            }
            nav.add(link);
        });
        return nav;
    }
}
