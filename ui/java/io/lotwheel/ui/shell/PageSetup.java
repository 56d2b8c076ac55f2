package io.lotwheel.ui.shell;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.notification.NotificationVariant;
import com.vaadin.flow.server.ErrorEvent;
import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinRequest;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Problems;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/** Gives each browser tab its local formats, and each session the handler that explains a failure. */
@ApplicationScoped
class PageSetup {
    private static final String ZONE_COOKIE = "lotwheel-zone";
    private static final int NOTICE_MILLIS = 10_000;

    void install(@Observes ServiceInitEvent event) {
        event.addIndexHtmlRequestListener(response -> {
            response.getDocument().select("html").attr("lang", "en");
            response.getDocument().head().appendElement("script").attr("src", "scripts/zone.js");
        });
        event.getSource().addSessionInitListener(init -> init.getSession().setErrorHandler(PageSetup::explain));
        event.getSource().addUIInitListener(init -> {
            VaadinRequest request = VaadinRequest.getCurrent();
            Formats.adopt(init.getUI(), request.getLocale(), zoneOf(request));
        });
    }

    private static ZoneId zoneOf(VaadinRequest request) {
        return Stream.ofNullable(request.getCookies())
                .flatMap(Arrays::stream)
                .filter(cookie -> cookie.getName().equals(ZONE_COOKIE))
                .map(cookie -> cookie.getValue().replace("%2F", "/").replace("%2B", "+"))
                .filter(ZoneId.getAvailableZoneIds()::contains)
                .findFirst()
                .map(ZoneId::of)
                .orElse(ZoneId.systemDefault());
    }

    private static void explain(ErrorEvent event) {
        UI ui = UI.getCurrent();
        if (ui == null) {
            Logger.getLogger(PageSetup.class).debug("A request outside any page failed", event.getThrowable());
        } else if (Problems.refusal(event.getThrowable())
                .filter(refusal -> refusal.kind() == Refusal.Kind.UNAUTHENTICATED)
                .isPresent()) {
            ui.getPage().reload();
        } else {
            Notification.show(Problems.words(event.getThrowable()), NOTICE_MILLIS, Notification.Position.TOP_CENTER)
                    .addThemeVariants(NotificationVariant.LUMO_ERROR);
        }
    }
}
