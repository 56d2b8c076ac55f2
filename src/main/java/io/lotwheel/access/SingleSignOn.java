package io.lotwheel.access;

import com.nimbusds.openid.connect.sdk.claims.IDTokenClaimsSet;
import io.lotwheel.access.internal.OidcOperators;
import io.lotwheel.audit.AuditEntry;
import io.lotwheel.audit.AuditTrail;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.Role;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Signs users in through the company's provider, whose groups decide their roles at each sign-in. */
@ApplicationScoped
public class SingleSignOn {
    private static final Duration PATIENCE = Duration.ofMinutes(15);
    private static final Duration CLOCK_SKEW = Duration.ofSeconds(10);

    /**
     * One visit to the provider, which the browser's session keeps until it returns.
     *
     * @param confirming whether it is the fresh sign-in for a signature
     */
    public record Attempt(
            URI callback, boolean confirming, Instant startedAt, String state, String nonce, String verifier) {}

    private final OidcSettings settings;
    private final OidcOperators operators;
    private final OidcProvider provider;
    private final Accounts accounts;
    private final Sessions sessions;
    private final AuditTrail trail;
    private final Clock clock;

    SingleSignOn(
            OidcSettings settings,
            OidcOperators operators,
            OidcProvider provider,
            Accounts accounts,
            Sessions sessions,
            AuditTrail trail,
            Clock clock) {
        this.settings = settings;
        this.operators = operators;
        this.provider = provider;
        this.accounts = accounts;
        this.sessions = sessions;
        this.trail = trail;
        this.clock = clock;
    }

    public boolean isOffered() {
        return settings.issuer().isPresent();
    }

    public Attempt begin(URI callback, boolean confirming) {
        return new Attempt(callback, confirming, clock.instant(), Secrets.token(), Secrets.token(), Secrets.token());
    }

    public URI addressOf(Attempt attempt) {
        return provider.signInAddress(attempt);
    }

    /** The user whom the provider vouches for, created at their first visit. */
    public User signIn(Attempt attempt, String code) {
        return admit(redeem(attempt, code));
    }

    /** Lets a browser's session give one signature, if its own user has signed in since the attempt began. */
    public void confirm(Attempt attempt, String code, String sessionSecret) {
        IDTokenClaimsSet claims = redeem(attempt, code);
        if (claims.getAuthenticationTime() == null
                || claims.getAuthenticationTime()
                        .toInstant()
                        .isBefore(attempt.startedAt().minus(CLOCK_SKEW))) {
            throw Refusal.forbidden(
                    "The sign-on provider did not ask you to sign in again, so this cannot count as a signature.");
        }
        User user = admit(claims);
        QuarkusTransaction.requiringNew().run(() -> {
            LoginSession session = sessions.live(sessionSecret)
                    .filter(live -> live.owner.id == user.id())
                    .orElseThrow(() ->
                            Refusal.forbidden("You signed in as " + user.name() + ", who is not logged in here."));
            session.confirmedAt = clock.instant();
            trail.append(AuditEntry.of(user.name(), "login.confirmed", "Signed in again in order to approve")
                    .about(user.id()));
        });
    }

    private IDTokenClaimsSet redeem(Attempt attempt, String code) {
        if (attempt.startedAt().plus(PATIENCE).isBefore(clock.instant())) {
            throw Refusal.forbidden("The sign-in took too long. Start it again.");
        }
        return provider.redeem(attempt, code);
    }

    /** The refusal comes after the commit, so that the loss of a group takes effect. */
    private User admit(IDTokenClaimsSet claims) {
        requireGroups(claims);
        requireKnownOrFreeName(claims);
        User user = QuarkusTransaction.requiringNew().call(() -> {
            UserAccount account = synchronise(claims);
            if (account.disabled || account.roles.isEmpty()) {
                sessions.endAll(account);
                trail.append(AuditEntry.of(
                                account.name, "login.failed", "Tried single sign-on while disabled or without a role")
                        .about(account.id));
            }
            return account.toUser();
        });
        if (user.disabled()) {
            throw Refusal.forbidden("Your account in Lotwheel is disabled. An admin can enable it.");
        }
        if (user.roles().isEmpty()) {
            throw noRole();
        }
        return user;
    }

    /** A claim that is absent says nothing about the groups, so it must not cost anybody their roles. */
    private void requireGroups(IDTokenClaimsSet claims) {
        String claim = settings.groupsClaim();
        if (claims.getClaim(claim) != null) {
            return;
        }
        boolean tooMany = claims.getClaim("hasgroups") != null
                || (claims.getClaim("_claim_names") instanceof Map<?, ?> elsewhere && elsewhere.containsKey(claim));
        String remedy = tooMany
                ? "You are in more groups than it puts in a token. Your IT department can have it send only the groups that are assigned to Lotwheel, or use app roles."
                : "Your IT department must add the claim \"" + claim
                        + "\" to the ID token or to UserInfo. Some providers send it only for the scope \"groups\", or only to members of a group.";
        throw refused(
                claims,
                "Tried single sign-on, but the provider sent no " + claim + " claim",
                "The sign-on provider did not say which groups you are in, so your roles were left as they are. "
                        + remedy);
    }

    private void requireKnownOrFreeName(IDTokenClaimsSet claims) {
        boolean taken = QuarkusTransaction.requiringNew()
                .call(() -> linked(claims).isEmpty()
                        && namesake(claims)
                                .filter(account -> !mayRelink(account))
                                .isPresent());
        if (taken) {
            throw refused(
                    claims,
                    "Tried single sign-on as " + subject(claims) + ", to which this account is not linked",
                    "Lotwheel has an account of your name, but it is not linked to this company account. If it is yours, ask an admin to link it again, on the Users page.");
        }
    }

    private Refusal refused(IDTokenClaimsSet claims, String summary, String message) {
        QuarkusTransaction.requiringNew()
                .run(() -> trail.append(linked(claims)
                        .or(() -> namesake(claims))
                        .map(account -> AuditEntry.of(account.name, "login.failed", summary)
                                .about(account.id))
                        .orElseGet(() -> AuditEntry.of(Passwords.UNKNOWN, "login.failed", summary))));
        return Refusal.forbidden(message);
    }

    private Optional<UserAccount> linked(IDTokenClaimsSet claims) {
        return accounts.find("ssoSubject", subject(claims)).firstResultOptional();
    }

    private Optional<UserAccount> namesake(IDTokenClaimsSet claims) {
        return text(claims, settings.nameClaim()).flatMap(accounts::named);
    }

    private boolean mayRelink(UserAccount account) {
        return account.relinkUntil != null && account.relinkUntil.isAfter(clock.instant());
    }

    private static String subject(IDTokenClaimsSet claims) {
        return claims.getIssuer() + " " + claims.getSubject();
    }

    private UserAccount relink(UserAccount account, IDTokenClaimsSet claims) {
        if (profile(claims, account.toUser().profile()).roles().isEmpty()) {
            throw noRole();
        }
        trail.append(AuditEntry.of(account.name, "user.relinked", "Linked the account to a new company account")
                .about(account.id)
                .changing(account.ssoSubject, subject(claims)));
        account.ssoSubject = subject(claims);
        account.relinkUntil = null;
        sessions.endAll(account);
        return account;
    }

    /** The provider's subject identifies a person. A name opens an existing account only if an admin has allowed it. */
    private UserAccount synchronise(IDTokenClaimsSet claims) {
        accounts.lockChanges();
        UserAccount account = linked(claims)
                .or(() -> namesake(claims).filter(this::mayRelink).map(known -> relink(known, claims)))
                .orElse(null);
        if (account != null) {
            accounts.change(
                    AuditEntry.SYSTEM, account, profile(claims, account.toUser().profile()));
            return account;
        }
        String name = text(claims, settings.nameClaim())
                .orElseThrow(
                        () -> Refusal.forbidden("The sign-on provider sent no " + settings.nameClaim() + " claim."));
        Profile profile = profile(claims, Profile.of(Names.userName(name)));
        if (profile.roles().isEmpty()) {
            throw noRole();
        }
        account = new UserAccount(name, profile, clock.instant());
        account.ssoSubject = subject(claims);
        accounts.add(AuditEntry.SYSTEM, account);
        return account;
    }

    private Profile profile(IDTokenClaimsSet claims, Profile known) {
        List<String> groups = Objects.requireNonNullElseGet(
                claims.getStringListClaim(settings.groupsClaim()),
                () -> text(claims, settings.groupsClaim()).stream().toList());
        Set<Role> roles = Arrays.stream(Role.values())
                .filter(role -> !Collections.disjoint(groups, groupsOf(role).orElse(List.of())))
                .collect(Collectors.toSet());
        return new Profile(
                text(claims, "name").filter(Names::isLabel).orElse(known.displayName()),
                text(claims, "email").filter(Profile::isEmail).orElse(known.email()),
                roles,
                roles.contains(Role.ADMIN) ? null : known.lineIds(),
                known.disabled());
    }

    private Optional<List<String>> groupsOf(Role role) {
        return switch (role) {
            case SCHEDULER -> settings.schedulerGroups();
            case MANAGER -> settings.managerGroups();
            case AUDITOR -> settings.auditorGroups();
            case ADMIN -> settings.adminGroups();
            case OPERATOR -> operators.operatorGroups();
        };
    }

    private static Optional<String> text(IDTokenClaimsSet claims, String name) {
        return Optional.ofNullable(claims.getStringClaim(name));
    }

    private static Refusal noRole() {
        return Refusal.forbidden(
                "None of your groups has a role in Lotwheel. Ask your IT department to add you to one.");
    }
}
