package io.lotwheel.ui.kit;

import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.kernel.Failures;
import io.lotwheel.kernel.Refusal;
import java.util.Optional;
import java.util.UUID;
import org.jboss.logging.Logger;

/** Turns a failure into words for the user. */
public final class Problems {
    private static final Logger LOG = Logger.getLogger(Problems.class);

    private Problems() {}

    /** The refusal behind a failure, or empty for a fault of the program. */
    public static Optional<Refusal> refusal(Throwable failure) {
        return failure instanceof PlanningException
                ? Optional.of(Refusal.badInput(String.valueOf(failure.getMessage())))
                : Failures.explain(failure);
    }

    /** A refusal's own message. Any other failure is logged, and shows only the reference to find it by. */
    public static String words(Throwable failure) {
        return refusal(failure).map(Refusal::getMessage).orElseGet(() -> logged(failure));
    }

    private static String logged(Throwable failure) {
        String reference = UUID.randomUUID().toString().substring(0, 8);
        LOG.errorf(failure, "A page failed, reference %s", reference);
        return "Something went wrong in Lotwheel. Try again, and if it happens again give your administrator the reference "
                + reference + ".";
    }
}
