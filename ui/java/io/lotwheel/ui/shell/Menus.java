package io.lotwheel.ui.shell;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.router.RouteConfiguration;
import com.vaadin.flow.router.RouteData;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Role;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Urls;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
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
        Nav nav = tabs("Main");
        nav.add(links(entries, path));
        return nav;
    }

    static Nav ofLine(Actor actor, long lineId, String url) {
        Map<LineTab.Group, List<Entry>> groups = new EnumMap<>(LineTab.Group.class);
        routes(actor, LineTab.class).forEach(route -> {
            LineTab tab = route.getNavigationTarget().getAnnotation(LineTab.class);
            String address = route.getTemplate().replace(":" + LinePage.LINE_ID, String.valueOf(lineId));
            groups.computeIfAbsent(tab.group(), group -> new ArrayList<>())
                    .add(new Entry(tab.title(), tab.order(), address));
        });
        Nav nav = tabs("This line");
        nav.addClassName("grouped");
        groups.forEach((group, entries) ->
                nav.add(new Div(Parts.span("group", group.title), new Div(links(entries.stream(), url)))));
        return nav;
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

    private static Nav tabs(String label) {
        Nav nav = new Nav();
        nav.addClassName("tabs");
        nav.setAriaLabel(label);
        return nav;
    }

    private static Anchor[] links(Stream<Entry> entries, String currentUrl) {
        return entries.sorted(Comparator.comparingInt(Entry::order))
                .map(entry -> {
                    Anchor link = Parts.link(entry.title(), entry.url().isEmpty() ? Urls.HOME : entry.url());
                    if (entry.url().equals(currentUrl)) {
                        link.getElement().setAttribute("aria-current", "page");
                    }
                    return link;
                })
                .toArray(Anchor[]::new);
    }
}
