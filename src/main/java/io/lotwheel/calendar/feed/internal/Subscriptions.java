package io.lotwheel.calendar.feed.internal;

import io.lotwheel.access.Tokens;
import io.lotwheel.access.User;
import io.lotwheel.calendar.Floor;
import io.lotwheel.catalog.Catalog;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Secret addresses at which a calendar program reads one line's runs. Each is a token of its user, and is revoked as one. */
@ApplicationScoped
public class Subscriptions {
    private static final int MAX_LINE_NAME = 60;

    /** The address is shown this once. */
    public record Subscription(Tokens.Token token, String url) {}

    private final Tokens tokens;
    private final Catalog catalog;
    private final Floor floor;
    private final Optional<URI> publicUrl;

    Subscriptions(
            Tokens tokens,
            Catalog catalog,
            Floor floor,
            @ConfigProperty(name = "lotwheel.public-url") Optional<URI> publicUrl) {
        this.tokens = tokens;
        this.catalog = catalog;
        this.floor = floor;
        this.publicUrl = publicUrl;
    }

    /** The site is the one at which the user has reached the service, and stands in for a missing public URL. */
    public Subscription add(Actor actor, long lineId, @Nullable Integer days, URI site) {
        String name = "Calendar of "
                + StringUtils.abbreviate(catalog.line(actor, lineId).name(), MAX_LINE_NAME);
        Tokens.IssuedToken issued = tokens.issueForCalendar(actor, lineId, name, days);
        return new Subscription(
                issued.token(),
                publicUrl
                        .orElse(site)
                        .resolve("/api/v1/feeds/" + issued.secret() + "/runs.ics")
                        .toString());
    }

    /** The calendar as the token's owner may see it now. */
    public String read(String secret) {
        List<Long> line = new ArrayList<>();
        User owner = tokens.authenticate(
                secret,
                token -> line.add(Optional.ofNullable(token.lineId())
                        .orElseThrow(() -> Refusal.forbidden("This token is not a calendar's."))));
        if (owner.temporaryPassword()) {
            throw Refusal.forbidden("This calendar pauses until its owner has chosen a new password.");
        }
        return floor.calendarFeed(owner.actor(), line.get(0));
    }
}
