package io.lotwheel.ui.admin.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Role;
import io.lotwheel.ui.BrowserTestBase;
import io.quarkus.mailer.MockMailbox;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;

@QuarkusTest
class MailPageTest extends BrowserTestBase {
    @Inject
    MockMailbox mailbox;

    @Test
    void anAdminSendsATestMail() {
        Actor admin = newUser(Role.ADMIN);
        Page page = open(admin, "mail");
        click(page, "Send test mail");
        see(page, "The mail server took the mail");
        screenshot(page, "mail");
        assertThat(mailbox.getMailsSentTo(admin.name() + "@example.com")).hasSize(1);

        fill(page, "Send to", "a@example.com, b@example.com");
        click(page, "Send test mail");
        see(page, "must look like name@example.com");
    }
}
