package io.lotwheel.ui.account;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.login.LoginForm;
import com.vaadin.flow.component.login.LoginI18n;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.WrappedSession;
import io.lotwheel.access.SingleSignOn;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Urls;
import java.util.Objects;

/** The login page. */
@Route(value = LoginView.ROUTE, autoLayout = false)
@PageTitle("Log in · Lotwheel")
public class LoginView extends Doorway implements BeforeEnterObserver {
    static final String ROUTE = "login";

    private final SingleSignOn singleSignOn;

    public LoginView(SingleSignOn singleSignOn) {
        this.singleSignOn = singleSignOn;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        String next = event.getLocation()
                .getQueryParameters()
                .getSingleParameter("next")
                .orElse("/");
        LoginForm form = form(event.getUI().getSession().getSession());
        form.setAction(Urls.with(LoginServlet.PATH, "next", next));
        Div ways = new Div(form);
        if (singleSignOn.isOffered()) {
            Anchor link = Parts.primaryLink(
                    "Sign in with your company account", Urls.with(SingleSignOnServlet.SIGN_IN, "next", next));
            link.setRouterIgnore(true);

            ways.addComponentAsFirst(new Paragraph(link));
        }
        show(ways, Parts.muted("Forgotten your password? An admin can reset it."));
    }

    private static LoginForm form(WrappedSession session) {
        Object problem = session.getAttribute(LoginServlet.PROBLEM);
        session.removeAttribute(LoginServlet.PROBLEM);
        LoginI18n words = LoginI18n.createDefault();
        words.getForm().setUsername("User name");
        words.getErrorMessage().setTitle("You are not logged in");
        words.getErrorMessage().setMessage(Objects.toString(problem, ""));
        LoginForm form = new LoginForm(words);
        form.setForgotPasswordButtonVisible(false);
        form.setError(problem != null);
        return form;
    }
}
