package io.lotwheel.ui.kit;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.Location;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The address of every page, so that pages link to each other without depending on each other. */
public final class Urls {
    public static final String HOME = "./";
    public static final String LINES = "lines";
    public static final String INBOX = "inbox";
    public static final String AUDIT = "audit";
    public static final String HISTORY = "history";
    public static final String RULES = "rules";
    public static final String USERS = "users";
    public static final String ACCOUNT = "account";
    public static final String LOGOUT = "logout";

    private Urls() {}

    public static String login(String next) {
        return next.isEmpty() ? "login" : with("login", "next", "/" + next);
    }

    public static String line(long lineId) {
        return LINES + "/" + lineId;
    }

    /** A page of a line, by the rest of its route, such as "products". */
    public static String line(long lineId, String page) {
        return line(lineId) + "/" + page;
    }

    public static String products(long lineId) {
        return line(lineId, "products");
    }

    public static String importProducts(long lineId) {
        return line(lineId, "import");
    }

    public static String importChangeovers(long lineId) {
        return with(importProducts(lineId), "table", "changeovers");
    }

    public static String revisions(long lineId) {
        return line(lineId, "revisions");
    }

    public static String revision(long lineId, int number) {
        return with(revisions(lineId), "number", number);
    }

    public static String newSolve(long lineId) {
        return line(lineId, "solve");
    }

    public static String wheelEditor(long lineId) {
        return line(lineId, "wheel");
    }

    public static String plans(long lineId) {
        return line(lineId, "plans");
    }

    public static String stock(long lineId) {
        return line(lineId, "stock");
    }

    public static String newCount(long lineId) {
        return line(lineId, "stock/new");
    }

    public static String floor(long lineId) {
        return line(lineId, "floor");
    }

    public static String runLists(long lineId) {
        return line(lineId, "run-lists");
    }

    public static String runList(long listId) {
        return "run-lists/" + listId;
    }

    public static String solve(long solveId) {
        return "solves/" + solveId;
    }

    /** A schedule or a recovery plan. */
    public static String plan(long planId) {
        return "plans/" + planId;
    }

    public static String comparison(long fromPlanId, long toPlanId) {
        return plan(fromPlanId) + "/compare/" + toPlanId;
    }

    public static String history(long lineId) {
        return with(HISTORY, "line", lineId);
    }

    public static String audit(long lineId) {
        return with(AUDIT, "line", lineId);
    }

    /** The address with one more query parameter. */
    public static String with(String url, String name, Object value) {
        return url + (url.contains("?") ? "&" : "?") + name + "="
                + URLEncoder.encode(value.toString(), StandardCharsets.UTF_8);
    }

    /** The address with those of the parameters that have a value. */
    public static String with(String url, Map<String, Optional<?>> parameters) {
        String address = url;
        for (var parameter : new TreeMap<>(parameters).entrySet()) {
            Optional<?> value = parameter.getValue();
            if (value.isPresent()) {
                address = with(address, parameter.getKey(), value.get());
            }
        }
        return address;
    }

    /** Puts a page's filters into the address bar, so that Back, a reload and a copied link keep them. */
    public static void remember(String url) {
        UI.getCurrent().getPage().getHistory().replaceState(null, url);
    }

    public static void go(String url) {
        Location location = new Location(url);
        UI.getCurrent().navigate(location.getPath(), location.getQueryParameters());
    }
}
