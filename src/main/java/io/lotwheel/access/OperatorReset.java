package io.lotwheel.access;

import io.lotwheel.audit.AuditEntry;
import io.lotwheel.audit.ChainWriter;
import io.lotwheel.kernel.Refusal;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.util.List;

/** The way back in when no admin can log in. It needs only a connection, so it runs with no service. */
public final class OperatorReset {
    private static final String ACTOR = "(operator)";

    private OperatorReset() {}

    /** Enables a user and returns their new temporary password. */
    public static String reset(Connection connection, String name, Clock clock) throws SQLException {
        String password = Secrets.password();
        connection.setAutoCommit(false);
        try (PreparedStatement reset = connection.prepareStatement("""
                with account as (
                    update user_account
                    set password_hash = ?, temporary_password = true, disabled = false, version = version + 1
                    where name = ? and sso_subject is null returning id),
                sessions as (delete from login_session where owner_id in (select id from account)),
                failures as (delete from login_failure where name_hash = ?)
                select id from account""")) {
            reset.setString(1, PasswordHashes.of(password));
            reset.setString(2, Names.normal(name));
            reset.setString(3, LoginThrottle.hash(name));
            try (ResultSet account = reset.executeQuery()) {
                if (!account.next()) {
                    throw Refusal.notFound("user with a password who is named", name);
                }
                String summary = "Enabled " + Names.normal(name) + " and reset their password, from the command line";
                ChainWriter.append(
                        connection,
                        List.of(AuditEntry.of(ACTOR, "user.password-reset", summary)
                                .about(account.getLong(1))),
                        clock);
            }
        }
        connection.commit();
        return password;
    }
}
