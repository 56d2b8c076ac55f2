package io.lotwheel.ui.admin.internal;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import io.lotwheel.access.CurrentActor;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Role;
import io.lotwheel.mail.internal.MailCheck;
import io.lotwheel.ui.kit.Background;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Notice;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Table;
import io.lotwheel.ui.kit.Tone;
import io.lotwheel.ui.shell.AppPage;
import io.lotwheel.ui.shell.MainLayout;
import io.lotwheel.ui.shell.NavItem;
import io.lotwheel.ui.shell.OpenTo;
import java.util.List;
import java.util.Objects;

/** Whether mail works: a test mail, and the mails that were given up. */
@Route(value = "mail", layout = MainLayout.class)
@NavItem(title = "Mail", order = 75)
@OpenTo(Role.ADMIN)
public class MailPage extends AppPage {
    private final MailCheck mail;
    private final CurrentActor current;
    private final Background background;

    MailPage(MailCheck mail, CurrentActor current, Background background) {
        this.mail = mail;
        this.current = current;
        this.background = background;
    }

    @Override
    protected void show(Actor actor) {
        MailCheck.MailStatus status = mail.status(actor);
        heading("Mail", "Managers get a mail when something awaits them, and schedulers when it is decided.");
        if (status.sender() == null) {
            add(Parts.empty(
                    "Mail is switched off",
                    "Whoever runs the server switches it on with LOTWHEEL_MAIL_FROM and QUARKUS_MAILER_HOST."));
            return;
        }
        add(
                trial().note("From " + status.sender() + ", through " + status.server() + "."),
                failures(status.failures()));
    }

    private Card trial() {
        TextField address = new TextField("Send to");
        address.setValue(Objects.toString(current.user().email(), ""));
        address.setWidth("22rem");
        Div outcome = new Div();
        return new Card(
                "Test mail",
                address,
                Parts.row(Parts.primary("Send test mail", () -> {
                    Actor actor = actor();
                    String to = address.getValue();
                    outcome.removeAll();
                    outcome.add(background.load(
                            "Waiting for the mail server…",
                            () -> mail.test(actor, to),
                            trial -> new Notice(trial.sent() ? Tone.GOOD : Tone.BAD, trial.message())));
                })),
                outcome);
    }

    private static Card failures(List<MailCheck.FailedMail> failures) {
        Table<MailCheck.FailedMail> table = Table.of(failures);
        table.moment("When", MailCheck.FailedMail::at);
        table.prose("Mail", MailCheck.FailedMail::summary);
        table.prose("Cause", MailCheck.FailedMail::cause);
        return new Card("Mail that was given up", failures.isEmpty() ? Parts.muted("None.") : table)
                .note("A refused address is given up at once, anything else after half an hour of trying.");
    }
}
