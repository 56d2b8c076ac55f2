package io.lotwheel.ui.shell;

import com.vaadin.flow.component.page.AppShellConfigurator;
import com.vaadin.flow.component.page.Push;
import com.vaadin.flow.server.AppShellSettings;
import java.util.List;

/** The HTML page into which everything else is loaded. */
@Push
public class AppShell implements AppShellConfigurator {
    @Override
    public void configurePage(AppShellSettings settings) {
        settings.setPageTitle("Lotwheel");
        settings.addLink("icon", "icons/lotwheel.svg");
        List.of("theme", "layout", "pages").forEach(name -> settings.addLink("stylesheet", "styles/" + name + ".css"));
    }
}
