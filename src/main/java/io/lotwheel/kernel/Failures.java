package io.lotwheel.kernel;

import jakarta.persistence.OptimisticLockException;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;

/** Recognises the database failures that are no fault of the program, so that pages and API explain them alike. */
public final class Failures {
    private static final int MAX_DEPTH = 20;

    private Failures() {}

    /** The refusal that is, or explains, this failure or one of its causes; empty for a fault. */
    public static Optional<Refusal> explain(Throwable failure) {
        return chain(failure)
                .limit(MAX_DEPTH)
                .flatMap(cause -> explainOne(cause).stream())
                .findFirst();
    }

    private static Stream<Throwable> chain(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .flatMap(cause -> Stream.concat(Stream.of(cause), Arrays.stream(cause.getSuppressed())));
    }

    private static Optional<Refusal> explainOne(Throwable cause) {
        if (cause instanceof Refusal refusal) {
            return Optional.of(refusal);
        }
        if (cause instanceof OptimisticLockException) {
            return Optional.of(rivalChange());
        }
        // The pool interrupts the making of a connection for which somebody has waited too long.
        if (cause instanceof CompletionException && cause.getCause() instanceof InterruptedException) {
            return Optional.of(
                    new Refusal(Refusal.Kind.UNAVAILABLE, "Lotwheel is too busy just now. Try again in a moment."));
        }
        if (!(cause instanceof SQLException sql)) {
            return Optional.empty();
        }
        String state = Objects.toString(sql.getSQLState(), "");
        if (isAway(sql, state)) {
            return Optional.of(new Refusal(
                    Refusal.Kind.UNAVAILABLE,
                    "The database cannot be reached just now. Nothing that was saved is lost. Try again in a moment."));
        }
        return switch (state) {
            case "22021", "22P05" ->
                Optional.of(Refusal.badInput("A text holds the character NUL, which cannot be stored."));
            case "22008" -> Optional.of(Refusal.badInput("A date lies too far in the past or the future."));
            case "23505", "40001", "40P01" -> Optional.of(rivalChange());
            default -> Optional.empty();
        };
    }

    /** Class 08 is a lost connection and 57P a server that stops or starts. The pool's timeout has no state. */
    private static boolean isAway(SQLException failure, String state) {
        return state.startsWith("08")
                || state.startsWith("57P")
                || state.equals("53300")
                || failure instanceof SQLTransientConnectionException
                || Objects.toString(failure.getMessage(), "")
                        .matches("(?is).*(acquisition timeout|connection is closed).*");
    }

    private static Refusal rivalChange() {
        return Refusal.conflict("Someone else changed this at the same moment. Look at it again, then retry.");
    }
}
