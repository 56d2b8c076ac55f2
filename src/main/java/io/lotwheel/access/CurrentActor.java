package io.lotwheel.access;

import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Refusal;
import io.quarkus.arc.Arc;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.inject.Instance;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Who is behind this API request or this page, as the database has them now. */
@ApplicationScoped
public class CurrentActor {

    /** How the pages say which browser the current thread works for. */
    public interface Browser {
        Optional<String> sessionSecret();
    }

    /** The user whom this API request has authenticated. */
    @RequestScoped
    public static class ApiCaller {
        private @Nullable User user;
        private Tokens.@Nullable Token token;

        public void set(User authenticated) {
            user = authenticated;
        }

        public void setToken(Tokens.Token presented) {
            token = presented;
        }

        Optional<Tokens.Token> token() {
            return Optional.ofNullable(token);
        }

        Optional<User> get() {
            return Optional.ofNullable(user);
        }
    }

    private final Instance<Browser> browser;
    private final ApiCaller caller;
    private final Sessions sessions;

    CurrentActor(Instance<Browser> browser, ApiCaller caller, Sessions sessions) {
        this.browser = browser;
        this.caller = caller;
        this.sessions = sessions;
    }

    /** Refuses if nobody is logged in, or the user has yet to replace a temporary password. */
    public Actor get() {
        User user = user();
        if (user.temporaryPassword()) {
            throw Refusal.forbidden(
                    "Your password is temporary. Choose your own first: log in with a browser, or use POST /api/v1/me/password.");
        }
        return user.actor();
    }

    public User user() {
        return find().orElseThrow(
                        () -> new Refusal(Refusal.Kind.UNAUTHENTICATED, "You are no longer logged in. Log in again."));
    }

    public Optional<User> find() {
        Optional<String> secret = sessionSecret();
        if (secret.isPresent()) {
            return sessions.userOf(secret.get());
        }
        return Arc.container().requestContext().isActive() ? caller.get() : Optional.empty();
    }

    /** The token with which this API request has logged in, if it has. */
    Optional<Tokens.Token> token() {
        return Arc.container().requestContext().isActive() ? caller.token() : Optional.empty();
    }

    /** The secret of the browser's login; empty in an API request. */
    public Optional<String> sessionSecret() {
        return browser.isResolvable() ? browser.get().sessionSecret() : Optional.empty();
    }
}
