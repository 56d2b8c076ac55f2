package io.lotwheel.api;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.replay.InvalidScheduleException;
import io.lotwheel.kernel.Failures;
import io.lotwheel.kernel.Refusal;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.UUID;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Turns every failure of an API request into a problem document. */
class Problems {
    private static final Logger LOG = Logger.getLogger(Problems.class);
    private static final int BAD_INPUT = Refusal.Kind.BAD_INPUT.status();

    /** The narrower types are named to displace Quarkus's own mappers. */
    @ServerExceptionMapper({
        Throwable.class,
        WebApplicationException.class,
        NotFoundException.class,
        MismatchedInputException.class
    })
    Response map(Throwable failure) {
        return Failures.explain(failure)
                .map(Problem::of)
                .or(() -> badInput(failure))
                .orElseGet(() -> other(failure))
                .response();
    }

    private static Optional<Problem> badInput(Throwable failure) {
        JsonProcessingException json = null;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof PlanningException || cause instanceof InvalidScheduleException) {
                String place = json instanceof JsonMappingException mapping
                                && !mapping.getPath().isEmpty()
                        ? JsonErrors.place(mapping) + ": "
                        : "";
                return Optional.of(new Problem(BAD_INPUT, place + cause.getMessage()));
            }
            if (json == null
                    && cause instanceof JsonProcessingException found
                    && !(cause instanceof InvalidDefinitionException)) {
                json = found;
            }
        }
        boolean reading = failure instanceof WebApplicationException || failure instanceof MismatchedInputException;
        return json != null && reading
                ? Optional.of(new Problem(BAD_INPUT, JsonErrors.describe(json)))
                : Optional.empty();
    }

    private static Problem other(Throwable failure) {
        if (failure instanceof WebApplicationException web && web.getResponse().getStatus() < 500) {
            int status = web.getResponse().getStatus();
            return new Problem(
                    status,
                    switch (status) {
                        case 404 -> UnknownRoutes.DETAIL;
                        case 405 -> "This address does not take that method. The routes are listed at /q/openapi.";
                        case 406 -> "This address cannot answer in a type that the Accept header allows.";
                        case 415 -> "This address does not take that Content-Type. Send JSON as application/json.";
                        default -> "The request cannot be read.";
                    });
        }
        String reference = UUID.randomUUID().toString();
        LOG.errorf(failure, "An API request failed (reference %s)", reference);
        return new Problem(
                500, "Lotwheel ran into a fault of its own. The log has it under the reference " + reference + ".");
    }
}
