package org.toroa.platform.api;

import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import io.vertx.ext.web.RoutingContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.toroa.models.finding.Words;

/** A request's fields, from its path and query. One that is not known is refused: a misspelt dry_run must not store. */
final class HttpParameters {
    static final String KEY_HEADER = "Idempotency-Key";
    static final String KEY_FIELD = "idempotency_key";

    private final List<Map.Entry<String, String>> given = new ArrayList<>();
    private boolean malformed;

    /** On the event loop. */
    HttpParameters(RoutingContext http) {
        given.addAll(http.pathParams().entrySet());
        try {
            given.addAll(http.queryParams().entries());
        } catch (RuntimeException e) {
            malformed = true;
        }
    }

    static List<FieldDescriptor> fieldsOf(Descriptor request) {
        return request.getFields().stream()
                .filter(field -> field.getJavaType() != FieldDescriptor.JavaType.MESSAGE
                        && field.getJavaType() != FieldDescriptor.JavaType.BYTE_STRING)
                .toList();
    }

    /** Takes one out that is no field of the request. */
    List<String> remove(String name) {
        List<String> values = given.stream()
                .filter(one -> one.getKey().equals(name))
                .map(Map.Entry::getValue)
                .toList();
        given.removeIf(one -> one.getKey().equals(name));
        return values;
    }

    void fill(Message.Builder request) {
        if (malformed) {
            throw Refusals.invalid(
                    "", "The query has a % that is not followed by two hexadecimal digits. Write % as %25.");
        }
        List<FieldDescriptor> fields = fieldsOf(request.getDescriptorForType());
        Set<FieldDescriptor> seen = new HashSet<>();
        for (Map.Entry<String, String> parameter : given) {
            String name = parameter.getKey();
            List<String> known = fields.stream().map(FieldDescriptor::getName).toList();
            FieldDescriptor field = fields.stream()
                    .filter(one ->
                            one.getName().equals(name) || one.getJsonName().equals(name))
                    .findFirst()
                    .orElseThrow(() -> Refusals.invalid(
                            name,
                            Words.quote(name) + " is not a parameter of this call. " + Words.didYouMean(name, known)
                                    + "It has " + Words.all(known) + "."));
            if (field.isRepeated()) {
                request.addRepeatedField(field, value(field, parameter.getValue()));
            } else if (seen.add(field)) {
                request.setField(field, value(field, parameter.getValue()));
            } else {
                throw Refusals.invalid(name, name + " is given twice. Give it once.");
            }
        }
    }

    private static Object value(FieldDescriptor field, String text) {
        return switch (field.getJavaType()) {
            case INT -> (int) whole(field.getName(), text, 9);
            case LONG -> whole(field.getName(), text, 18);
            case BOOLEAN -> {
                if (!text.matches("true|false")) {
                    throw Refusals.invalid(
                            field.getName(),
                            field.getName() + " cannot be " + Words.quote(text) + ". Give true or false.");
                }
                yield text.equals("true");
            }
            default -> text;
        };
    }

    static long whole(String name, String text, int digits) {
        if (!text.matches("\\d{1," + digits + "}")) {
            throw Refusals.invalid(name, name + " cannot be " + Words.quote(text) + ". Give a whole number from 0.");
        }
        return Long.parseLong(text);
    }
}
