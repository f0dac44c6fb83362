package io.dicrotic.platform.requests;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.type.TypeReference;
import io.dicrotic.api.Json;
import io.dicrotic.api.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.Components;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.security.SecurityScheme;

/** Adds to OpenAPI what annotations cannot: examples for the API's plain records, and what all routes share. */
public class OpenApiExtras implements OASFilter {
    private static final String TOKEN = "token";

    /** The arrays of samples in which a missing one is null. */
    private static final Map<String, List<String>> WITH_GAPS = Map.of(
            "Wave",
            List.of("samples"),
            "Trace",
            List.of("lowest", "highest"),
            "Excerpt",
            List.of("reference", "estimate"));

    @Override
    public Operation filterOperation(Operation operation) {
        operation
                .getResponses()
                .addAPIResponse("default", OASFactory.createAPIResponse().ref("Problem"));
        return operation;
    }

    @Override
    public void filterOpenAPI(OpenAPI api) {
        Components components = Objects.requireNonNullElseGet(api.getComponents(), OASFactory::createComponents);
        api.setComponents(components);
        Schema problem = OASFactory.createSchema().addType(Schema.SchemaType.OBJECT);
        List.of("type", "title", "status", "detail")
                .forEach(field -> problem.addProperty(
                        field,
                        OASFactory.createSchema()
                                .addType(
                                        field.equals("status")
                                                ? Schema.SchemaType.INTEGER
                                                : Schema.SchemaType.STRING)));
        components
                .addSchema("Problem", problem)
                .addResponse(
                        "Problem",
                        OASFactory.createAPIResponse()
                                .description("RFC 9457 problem details")
                                .content(OASFactory.createContent()
                                        .addMediaType(
                                                Problem.MEDIA_TYPE,
                                                OASFactory.createMediaType()
                                                        .schema(OASFactory.createSchema()
                                                                .ref("Problem")))))
                .addSecurityScheme(
                        TOKEN,
                        OASFactory.createSecurityScheme()
                                .type(SecurityScheme.Type.HTTP)
                                .scheme("bearer"));
        WITH_GAPS.forEach((name, fields) -> Optional.ofNullable(
                        components.getSchemas().get(name))
                .ifPresent(schema -> fields.forEach(
                        field -> requireNonNull(schema.getProperties().get(field))
                                .getItems()
                                .addType(Schema.SchemaType.NULL))));
        // None is needed unless authentication is on.
        api.setSecurity(List.of(
                OASFactory.createSecurityRequirement(),
                OASFactory.createSecurityRequirement().addScheme(TOKEN)));
        try (InputStream examples = requireNonNull(OpenApiExtras.class.getResourceAsStream("examples.json"))) {
            Json.MAPPER
                    .readValue(examples, new TypeReference<Map<String, Object>>() {})
                    .forEach((name, example) -> Optional.ofNullable(
                                    components.getSchemas().get(name))
                            .ifPresent(schema -> schema.setExamples(List.of(example))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
