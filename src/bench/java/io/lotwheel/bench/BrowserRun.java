package io.lotwheel.bench;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import io.lotwheel.support.Client;
import io.lotwheel.ui.Chromium;
import io.lotwheel.ui.kit.Urls;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;

/** Real browsers that stay logged in, so that each gets the live updates, and that take turns at opening a page. */
final class BrowserRun {
    /** What people open, by its name in the table. */
    static final Map<String, BiFunction<LoadData, Random, String>> PAGES = new LinkedHashMap<>();

    static {
        PAGES.put("Home", (data, random) -> "");
        PAGES.put("One plan", (data, random) -> Urls.plan(data.anyPlan(random)));
        PAGES.put("Floor of an old line", (data, random) -> Urls.line(data.oldLine(random), "floor"));
        PAGES.put("Stock of an old line", (data, random) -> Urls.stock(data.oldLine(random)));
        PAGES.put("Run lists of an old line", (data, random) -> Urls.line(data.oldLine(random), "run-lists"));
        PAGES.put("What ran", (data, random) -> Urls.HISTORY);
    }

    /** Follows a link inside the open application, and waits until a new page has come and filled its tables. */
    private static final String OPEN = """
    async address => {
      const old = document.querySelector('.page > .heading');
      const link = Object.assign(document.createElement('a'), {href: address});
      document.body.append(link); link.click(); link.remove();
      const busy = () => old.isConnected || !document.querySelector('.page') || document.querySelector('vaadin-grid[loading]')
          || Object.values(Vaadin.Flow.clients).some(client => client.isActive?.());
      for (const start = Date.now(); busy(); await new Promise(next => setTimeout(next, 10))) {
        if (Date.now() - start > 60000) throw new Error('No answer from ' + address);
      }
    }""";

    private final Map<String, List<Double>> seconds = new HashMap<>();
    private final List<Page> pages = new ArrayList<>();
    private final LoadData data;
    private int errors;
    private int turn;

    BrowserRun(LoadData data, List<Client> users) {
        this.data = data;
        users.forEach(user -> pages.add(logIn(user)));
    }

    private Page logIn(Client user) {
        Page page = Chromium.shared()
                .newPage(new Browser.NewPageOptions()
                        .setBaseURL(user.site().toString())
                        .setViewportSize(1440, 900));
        page.setDefaultTimeout((double) Client.PATIENCE.toMillis());
        page.onPageError(error -> errors++);
        page.navigate("/" + Urls.login(Urls.ACCOUNT));
        page.locator("input[name=username]").fill(user.user());
        page.locator("input[name=password]").fill(user.password());
        page.locator("input[name=password]").press("Enter");
        page.locator(".page > .heading").first().waitFor();
        return page;
    }

    /** Each browser goes through the pages in turn, a step ahead of the one before it. Earlier times are forgotten. */
    void browse(Duration length) {
        seconds.clear();
        List<String> names = List.copyOf(PAGES.keySet());
        Random random = new Random(turn);
        for (long end = System.nanoTime() + length.toNanos(); System.nanoTime() < end; turn++) {
            Page page = pages.get(turn % pages.size());
            String name = names.get((turn / pages.size() + turn % pages.size()) % names.size());
            String address = "/" + PAGES.get(name).apply(data, random);
            seconds.computeIfAbsent(name, unseen -> new ArrayList<>())
                    .add(Timed.of(() -> page.evaluate(OPEN, address)).seconds());
            errors += page.getByText("Something went wrong").count();
        }
    }

    double[] seconds(String page) {
        return seconds.getOrDefault(page, List.of()).stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    int errors() {
        return errors;
    }

    void close() {
        pages.forEach(Page::close);
    }
}
