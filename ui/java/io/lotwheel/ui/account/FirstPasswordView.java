package io.lotwheel.ui.account;

import com.vaadin.flow.component.Key;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Image;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import io.lotwheel.access.CurrentActor;
import io.lotwheel.access.Passwords;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.ProblemBox;
import io.lotwheel.ui.kit.Urls;

/** Where a user with a temporary password must go first. */
@Route(value = "choose-password", autoLayout = false)
@PageTitle("Choose your password · Lotwheel")
@StyleSheet("context://styles/doorway.css")
public class FirstPasswordView extends Main {
    public FirstPasswordView(CurrentActor current, Passwords passwords) {
        PasswordForm form = new PasswordForm("Temporary password", current, passwords);
        ProblemBox problem = new ProblemBox();
        Button save = Parts.primary(
                "Save and continue",
                () -> problem.attempt(() -> {
                    form.save();
                    UI.getCurrent().getPage().setLocation("/");
                }));
        save.addClickShortcut(Key.ENTER);
        Anchor logOut = Parts.link("Log out", Urls.LOGOUT);
        logOut.setRouterIgnore(true);
        addClassName("doorway");
        add(new H1(new Image("icons/lotwheel.svg", ""), new Span("Lotwheel")));
        add(new Card("Choose your password", form, problem, Parts.row(save, logOut))
                .note("The one that you were given is temporary. Your own also signs your approvals."));
    }
}
