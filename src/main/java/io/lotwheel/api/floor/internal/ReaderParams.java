package io.lotwheel.api.floor.internal;

import io.lotwheel.kernel.Refusal;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.QueryParam;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The reader's number format: the query's locale, else the request's first language, else English. */
public class ReaderParams {
    @QueryParam("locale")
    public @Nullable String locale;

    @HeaderParam("Accept-Language")
    public @Nullable String languages;

    public Locale locale() {
        if (locale == null) {
            return languages == null ? Locale.ENGLISH : Locale.forLanguageTag(languages.split("[,;]", 2)[0].strip());
        }
        Locale named = Locale.forLanguageTag(locale.replace('_', '-'));
        if (named.getLanguage().isEmpty()) {
            throw Refusal.badInput("There is no locale " + locale + ". Write one as de-DE or en-US.");
        }
        return named;
    }
}
