package io.lotwheel.api;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.exc.ValueInstantiationException;
import java.util.Objects;
import java.util.stream.Collectors;

/** Says where a request's JSON is wrong and why, without Java's names and without repeating what may be a secret. */
final class JsonErrors {
    private JsonErrors() {}

    static String describe(JsonProcessingException failure) {
        if (failure instanceof UnrecognizedPropertyException unknown) {
            return "There is no field " + path(unknown) + ". The fields here are "
                    + unknown.getKnownPropertyIds().stream()
                            .map(String::valueOf)
                            .sorted()
                            .collect(Collectors.joining(", "))
                    + ".";
        }
        if (failure instanceof ValueInstantiationException incomplete) {
            return place(incomplete) + " lacks a required value, or holds one that is not allowed.";
        }
        if (failure instanceof MismatchedInputException mismatch && mismatch.getTargetType() != null) {
            return place(mismatch) + " must be " + Expected.of(mismatch.getTargetType()) + ".";
        }
        JsonLocation at = failure.getLocation();
        String where = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
        String cause = Objects.toString(failure.getOriginalMessage(), "").replaceFirst("(?s)\\s*[(:'].*", "");
        return "The body is not valid JSON" + where + ": " + cause + ".";
    }

    static String place(JsonMappingException failure) {
        return failure.getPath().isEmpty() ? "The body" : "The field " + path(failure);
    }

    private static String path(JsonMappingException failure) {
        return failure.getPath().stream()
                .map(step -> step.getFieldName() == null ? "[" + step.getIndex() + "]" : "." + step.getFieldName())
                .collect(Collectors.joining())
                .replaceFirst("^\\.", "");
    }
}
