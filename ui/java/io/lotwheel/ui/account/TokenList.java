package io.lotwheel.ui.account;

import com.vaadin.flow.component.html.Div;
import io.lotwheel.access.Tokens;
import io.lotwheel.access.internal.TokenScope;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Paging;
import io.lotwheel.ui.kit.FormDialog;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Table;
import io.lotwheel.ui.kit.Tone;
import java.time.Instant;
import java.util.function.Supplier;

/** One user's API tokens, each of which can be revoked. */
public class TokenList extends Div {
    private static final String ACTIVE = "Active";

    private final Tokens tokens;
    private final Supplier<Actor> actor;
    private final String owner;

    public TokenList(Tokens tokens, Supplier<Actor> actor, String owner) {
        this.tokens = tokens;
        this.actor = actor;
        this.owner = owner;
        show();
    }

    private void show() {
        removeAll();
        if (tokens.list(actor.get(), owner, new Paging(0, 1)).items().isEmpty()) {
            add(Parts.muted("There are no tokens."));
            return;
        }
        Table<Tokens.Token> table = Table.paged(paging -> tokens.list(actor.get(), owner, paging));
        table.text("Token", Tokens.Token::name);
        table.text("May", token -> rights(token.scope()));
        table.moment("Created", Tokens.Token::createdAt);
        table.text("Expires", token -> token.expiresAt() == null ? "Never" : Formats.date(token.expiresAt()));
        table.badge("State", TokenList::state, token -> state(token).equals(ACTIVE) ? Tone.GOOD : Tone.NEUTRAL);
        table.action(token -> state(token).equals(ACTIVE) ? "Revoke" : "", this::revoke);
        add(table);
    }

    private void revoke(Tokens.Token token) {
        new FormDialog(
                        "Revoke " + token.name() + "?",
                        Parts.text(
                                "It stops working at once, and so does any token that was made with it. This cannot be undone."))
                .open("Revoke token", () -> {
                    tokens.revoke(actor.get(), token.id());
                    show();
                });
    }

    static String rights(TokenScope scope) {
        return switch (scope) {
            case FULL -> "Do everything";
            case READ -> "Only read";
            case IMPORT -> "Only import files";
            case CALENDAR -> "Only show one calendar";
        };
    }

    private static String state(Tokens.Token token) {
        if (token.revokedAt() != null) {
            return "Revoked";
        }
        return token.expiresAt() != null && token.expiresAt().isBefore(Instant.now()) ? "Expired" : ACTIVE;
    }
}
