package org.toroa.platform.api;

import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.EnumValueDescriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.rpc.Status;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.util.List;
import java.util.Locale;
import org.toroa.platform.Version;
import org.toroa.proto.ingest.v1.SubmitBody;
import org.toroa.proto.ingest.v1.SubmitHeader;
import org.toroa.proto.ingest.v1.SubmitRequest;

/** Describes the HTTP routes in OpenAPI 3.0, from the endpoints and their messages, so that it cannot drift from them. */
final class OpenApi {
    private final JsonObject schemas = new JsonObject();

    private OpenApi() {}

    static JsonObject of(List<Endpoint<?, ?>> endpoints) {
        OpenApi api = new OpenApi();
        JsonObject paths = new JsonObject();
        for (Endpoint<?, ?> endpoint : endpoints) {
            paths.put(
                    endpoint.path(),
                    paths.getJsonObject(endpoint.path(), new JsonObject())
                            .put(endpoint.verb().toLowerCase(Locale.ROOT), api.operation(endpoint)));
        }
        JsonObject bearer = JsonObject.of("type", "http", "scheme", "bearer", "bearerFormat", "JWT");
        return JsonObject.of(
                "openapi", "3.0.3",
                "info",
                        JsonObject.of(
                                "title",
                                "Toroa",
                                "version",
                                Version.TOROA,
                                "description",
                                "The gRPC API over HTTP. Toroa's proto files say what each field means."),
                "security", JsonArray.of(JsonObject.of("token", new JsonArray())),
                "paths", paths,
                "components", JsonObject.of("securitySchemes", JsonObject.of("token", bearer), "schemas", api.schemas));
    }

    private JsonObject operation(Endpoint<?, ?> endpoint) {
        boolean submit = endpoint.blankRequest() instanceof SubmitRequest;
        Descriptor request =
                submit ? SubmitHeader.getDescriptor() : endpoint.blankRequest().getDescriptorForType();
        JsonArray parameters = new JsonArray();
        for (FieldDescriptor field : HttpParameters.fieldsOf(request)) {
            boolean inPath = endpoint.path().contains("{" + field.getName() + "}");
            parameters.add(
                    field.getName().equals(HttpParameters.KEY_FIELD)
                            ? parameter(HttpParameters.KEY_HEADER, "header", schema(field))
                            : parameter(
                                    field.getName(),
                                    inPath ? "path" : "query",
                                    field.getJavaType() == FieldDescriptor.JavaType.LONG
                                            ? type("integer", "int64")
                                            : schema(field)));
        }
        JsonObject operation = JsonObject.of(
                "operationId", endpoint.name(),
                "tags", JsonArray.of(endpoint.service()),
                "summary", endpoint.summary(),
                "description", "Needs the role " + endpoint.role() + ".",
                "parameters", parameters,
                "responses", responses(endpoint));
        if (submit) {
            parameters.add(parameter(HttpRequests.VERSION, "query", type("integer", "int64"))
                    .put("description", "Of a form's files."));
            JsonObject files = object("file", JsonObject.of("type", "array", "items", type("string", "binary")));
            JsonObject bodies = content(Json.TYPE, reference(SubmitBody.getDescriptor()))
                    .mergeIn(content("multipart/form-data", files));
            operation.put("requestBody", JsonObject.of("required", true, "content", bodies));
        } else if (endpoint.isUpload()) {
            operation.put(
                    "requestBody",
                    JsonObject.of("required", true, "content", content("application/zip", type("string", "binary"))));
        }
        return operation;
    }

    private JsonObject responses(Endpoint<?, ?> endpoint) {
        JsonObject done = endpoint.isDownload()
                ? content("*/*", type("string", "binary"))
                : content(
                        endpoint.isStream() ? Json.LINES_TYPE : Json.TYPE,
                        reference(endpoint.blankResponse().getDescriptorForType()));
        return JsonObject.of(
                "200", JsonObject.of("description", "Done.", "content", done),
                "default",
                        JsonObject.of(
                                "description",
                                "Refused or failed.",
                                "content",
                                content(Json.TYPE, object("error", reference(Status.getDescriptor())))));
    }

    private JsonObject reference(Descriptor message) {
        String name = message.getFullName();
        if (name.equals("google.protobuf.Timestamp")) {
            return type("string", "date-time");
        }
        if (name.equals("google.protobuf.Any")) {
            return object("@type", JsonObject.of("type", "string")).put("additionalProperties", true);
        }
        if (!schemas.containsKey(name)) {
            JsonObject properties = new JsonObject();
            schemas.put(name, JsonObject.of("type", "object", "properties", properties));
            message.getFields().forEach(field -> properties.put(field.getName(), schema(field)));
        }
        return JsonObject.of("$ref", "#/components/schemas/" + name);
    }

    private JsonObject schema(FieldDescriptor field) {
        if (field.isMapField()) {
            return JsonObject.of(
                    "type",
                    "object",
                    "additionalProperties",
                    schema(field.getMessageType().findFieldByName("value")));
        }
        JsonObject one = switch (field.getJavaType()) {
            case INT -> type("integer", "int32");
            case LONG -> type("string", "int64");
            case FLOAT, DOUBLE -> type("number", "double");
            case BOOLEAN -> JsonObject.of("type", "boolean");
            case STRING -> JsonObject.of("type", "string");
            case BYTE_STRING -> type("string", "byte");
            case ENUM ->
                JsonObject.of(
                        "type",
                        "string",
                        "enum",
                        new JsonArray(field.getEnumType().getValues().stream()
                                .map(EnumValueDescriptor::getName)
                                .toList()));
            case MESSAGE -> reference(field.getMessageType());
        };
        return field.isRepeated() ? JsonObject.of("type", "array", "items", one) : one;
    }

    private static JsonObject parameter(String name, String where, JsonObject schema) {
        return JsonObject.of("name", name, "in", where, "required", where.equals("path"), "schema", schema);
    }

    private static JsonObject content(String mediaType, JsonObject schema) {
        return JsonObject.of(mediaType, JsonObject.of("schema", schema));
    }

    private static JsonObject object(String property, JsonObject schema) {
        return JsonObject.of("type", "object", "properties", JsonObject.of(property, schema));
    }

    private static JsonObject type(String type, String format) {
        return JsonObject.of("type", type, "format", format);
    }
}
