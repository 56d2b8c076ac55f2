package io.lotwheel.platform.internal;

import io.smallrye.config.ConfigSourceInterceptor;
import io.smallrye.config.ConfigSourceInterceptorContext;
import io.smallrye.config.ConfigValue;
import io.smallrye.config.Expressions;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes an operator's settings as they are. Quarkus would turn "pa$$word" into "pa$word", and look up "${x}". */
public final class LiteralSettings implements ConfigSourceInterceptor {
    private static final long serialVersionUID = 1;
    private static final Pattern LITERAL =
            Pattern.compile("(lotwheel|quarkus\\.mailer)\\..*|quarkus\\.datasource\\.jdbc\\.url");

    @Override
    public @Nullable ConfigValue getValue(ConfigSourceInterceptorContext context, String name) {
        return LITERAL.matcher(name).matches()
                ? Expressions.withoutExpansion(() -> context.proceed(name))
                : context.proceed(name);
    }
}
