package io.lotwheel.ui.shell;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.ErrorParameter;
import com.vaadin.flow.router.HasErrorParameter;
import com.vaadin.flow.router.ParentLayout;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Problems;
import io.lotwheel.ui.kit.Urls;
import java.util.Optional;

/** Says why a page cannot be shown. While the database is away it keeps trying by itself. */
@ParentLayout(MainLayout.class)
public class ErrorPage extends Div implements HasErrorParameter<Exception> {
    private static final int FAULT = 500;
    private static final int RETRY_MILLIS = 5000;

    private boolean databaseAway;

    boolean databaseAway() {
        return databaseAway;
    }

    @Override
    public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<Exception> parameter) {
        Exception failure = parameter.getCaughtException();
        Optional<Refusal.Kind> kind = Problems.refusal(failure).map(Refusal::kind);
        explain(this, kind.map(ErrorPage::title).orElse("Something went wrong"), Problems.words(failure));
        databaseAway = kind.equals(Optional.of(Refusal.Kind.UNAVAILABLE));
        if (databaseAway) {
            getElement().executeJs("setTimeout(() => this.isConnected && location.reload(), $0)", RETRY_MILLIS);
        }
        return kind.map(Refusal.Kind::status).orElse(FAULT);
    }

    static void explain(Div page, String title, String words) {
        page.addClassName("page");
        page.removeAll();
        page.add(new Card("", Parts.empty(title, words, Parts.linkButton("Go to the home page", Urls.HOME))));
    }

    private static String title(Refusal.Kind kind) {
        return switch (kind) {
            case NOT_FOUND -> "Not found";
            case FORBIDDEN, UNAUTHENTICATED -> "This page is not open to you";
            case UNAVAILABLE -> "Waiting for the database";
            default -> "This page cannot be shown";
        };
    }
}
