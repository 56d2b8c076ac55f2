package io.lotwheel.api;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.List;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.security.SecurityScheme;

/** Adds to the OpenAPI document what holds for every route: the login, the errors and the spelling of enums. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public class ApiDescription implements OASFilter {
    private static final String PROBLEM = "Problem";

    @Override
    public Schema filterSchema(Schema schema) {
        if (schema.getEnumeration() != null) {
            schema.setEnumeration(
                    schema.getEnumeration().stream().<Object>map(Expected::id).toList());
        }
        return schema;
    }

    @Override
    public Operation filterOperation(Operation operation) {
        operation.getResponses().removeAPIResponse("400");
        operation.getResponses().setDefaultValue(OASFactory.createAPIResponse().ref(PROBLEM));
        return operation;
    }

    @Override
    public void filterOpenAPI(OpenAPI api) {
        for (String scheme : List.of("basic", "bearer")) {
            api.getComponents()
                    .addSecurityScheme(
                            scheme,
                            OASFactory.createSecurityScheme()
                                    .type(SecurityScheme.Type.HTTP)
                                    .scheme(scheme));
            api.addSecurityRequirement(OASFactory.createSecurityRequirement().addScheme(scheme));
        }
        Schema problem = ofType(Schema.SchemaType.OBJECT)
                .addProperty("type", ofType(Schema.SchemaType.STRING))
                .addProperty("title", ofType(Schema.SchemaType.STRING))
                .addProperty("status", ofType(Schema.SchemaType.INTEGER))
                .addProperty("detail", ofType(Schema.SchemaType.STRING));
        api.getComponents()
                .addResponse(
                        PROBLEM,
                        OASFactory.createAPIResponse()
                                .description(
                                        "A refusal: 401, 403, 404, 409, 413, 422, 429 or 503. The detail names the place and the cause.")
                                .content(OASFactory.createContent()
                                        .addMediaType(
                                                Problem.MEDIA_TYPE,
                                                OASFactory.createMediaType().schema(problem))));
    }

    private static Schema ofType(Schema.SchemaType type) {
        return OASFactory.createSchema().addType(type);
    }
}
