package io.lotwheel.ui;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ScreenshotAnimations;
import io.lotwheel.kernel.Actor;
import io.lotwheel.support.ServiceTestBase;
import io.lotwheel.ui.kit.Urls;
import io.quarkus.test.common.http.TestHTTPResource;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.TestInfo;

/** The base of tests that drive Chromium. Any error in a browser's console fails the test. */
public abstract class BrowserTestBase extends ServiceTestBase {
    private final List<BrowserContext> browsers = new ArrayList<>();
    private final List<String> consoleErrors = new CopyOnWriteArrayList<>();

    @TestHTTPResource("/")
    URI home;

    /** A desktop browser in American English and UTC. */
    protected static Browser.NewContextOptions desktop() {
        return new Browser.NewContextOptions()
                .setViewportSize(1440, 900)
                .setLocale("en-US")
                .setTimezoneId("UTC");
    }

    protected static Browser.NewContextOptions tablet() {
        return desktop().setViewportSize(820, 1180).setHasTouch(true);
    }

    /** A new browser in which nobody is logged in. */
    protected Page browser(Browser.NewContextOptions options) {
        BrowserContext context = Chromium.shared().newContext(options.setBaseURL(home.toString()));
        context.setDefaultTimeout(Chromium.PATIENCE_MILLIS);
        browsers.add(context);
        Page page = context.newPage();
        page.onPageError(consoleErrors::add);
        page.onConsoleMessage(message -> {
            if (message.type().equals("error")) {
                consoleErrors.add(message.text() + " at " + message.location());
            }
        });
        return page;
    }

    /** A new desktop browser, logged in and showing the address, such as {@code Urls.line(id)}. */
    protected Page open(Actor user, String url) {
        return open(user, url, desktop());
    }

    protected Page open(Actor user, String url, Browser.NewContextOptions options) {
        Page page = browser(options);
        page.navigate("/" + Urls.login(url));
        page.locator("input[name=username]").fill(user.name());
        page.locator("input[name=password]").fill(PASSWORD);
        page.locator("input[name=password]").press("Enter");
        assertThat(page.locator(".top-bar")).containsText(user.name());
        settle(page);
        return page;
    }

    protected static void go(Page page, String url) {
        page.navigate("/" + url);
        page.locator(".top-bar .brand").waitFor();
        settle(page);
    }

    /** Clicks the button or link with exactly this text; in the open dialog, if there is one. */
    protected static void click(Page page, String text) {
        Locator.GetByRoleOptions named =
                new Locator.GetByRoleOptions().setName(text).setExact(true);
        settle(page);
        scope(page)
                .getByRole(AriaRole.BUTTON, named)
                .or(scope(page).getByRole(AriaRole.LINK, named))
                .or(scope(page).getByRole(AriaRole.TAB, named))
                .first()
                .click();
        settle(page);
    }

    /** Types into the field with exactly this label; in the open dialog, if there is one. */
    protected static void fill(Page page, String label, String text) {
        Locator field = scope(page)
                .getByLabel(label, new Locator.GetByLabelOptions().setExact(true))
                .and(page.locator("input, textarea"))
                .first();
        field.fill(text);
        field.blur();
        settle(page);
    }

    /** Waits until the page or a dialog shows the text. */
    protected static void see(Page page, String text) {
        assertThat(page.getByText(text)
                        .filter(new Locator.FilterOptions().setVisible(true))
                        .first())
                .isVisible();
    }

    /** Waits until the charts are drawn. With -Dscreenshots, saves the whole page as target/screenshots/NAME.png. */
    protected static void screenshot(Page page, String name) {
        settle(page);
        page.waitForFunction(
                "() => [...document.querySelectorAll('.chart:not([drawn])')].every(chart => !chart.clientWidth)");
        save(page, name);
    }

    private static void save(Page page, String name) {
        if (Boolean.getBoolean("screenshots")) {
            page.screenshot(new Page.ScreenshotOptions()
                    .setFullPage(true)
                    .setAnimations(ScreenshotAnimations.DISABLED)
                    .setPath(Path.of("target", "screenshots", name + ".png")));
        }
    }

    /** Waits until the server has answered everything that the page has sent. */
    protected static void settle(Page page) {
        page.waitForFunction("""
                () => Object.values(window.Vaadin?.Flow?.clients ?? {}).every(client => !client.isActive?.())
                  && !document.querySelector('vaadin-dialog-overlay:is([opening], [closing]), vaadin-grid[loading]')""");
    }

    private static Locator scope(Page page) {
        Locator dialog = page.locator("vaadin-dialog-overlay[opened]");
        return dialog.count() > 0 ? dialog.last() : page.locator("body");
    }

    @AfterEach
    protected void closeBrowsers(TestInfo test) {
        List<String> errors = List.copyOf(consoleErrors);
        for (BrowserContext context : browsers) {
            save(
                    context.pages().get(0),
                    "last-" + test.getDisplayName().replaceAll("\\W", "") + "-" + browsers.indexOf(context));
            context.close();
        }
        Assertions.assertThat(errors).as("errors in the browser's console").isEmpty();
    }
}
