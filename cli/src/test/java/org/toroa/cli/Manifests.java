package org.toroa.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.CoercionAction;
import com.fasterxml.jackson.databind.cfg.CoercionInputShape;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.type.LogicalType;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.autoscaling.v2.HorizontalPodAutoscaler;
import io.fabric8.kubernetes.api.model.gatewayapi.v1.HTTPRoute;
import io.fabric8.kubernetes.api.model.networking.v1.Ingress;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicy;
import io.fabric8.kubernetes.api.model.policy.v1.PodDisruptionBudget;
import io.strimzi.api.kafka.model.kafka.Kafka;
import io.strimzi.api.kafka.model.nodepool.KafkaNodePool;
import io.strimzi.api.kafka.model.user.KafkaUser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.toroa.testing.Project;

/** Kubernetes objects, read strictly: an unknown kind or field, a repeated key or a value of the wrong type fails. */
record Manifests(List<HasMetadata> objects) {
    static final Path FOLDER = Project.ROOT.resolve("k8s");

    private static final Map<String, Class<? extends HasMetadata>> MODELS = Map.ofEntries(
            Map.entry("v1 ConfigMap", ConfigMap.class),
            Map.entry("v1 Service", Service.class),
            Map.entry("apps/v1 Deployment", Deployment.class),
            Map.entry("autoscaling/v2 HorizontalPodAutoscaler", HorizontalPodAutoscaler.class),
            Map.entry("policy/v1 PodDisruptionBudget", PodDisruptionBudget.class),
            Map.entry("networking.k8s.io/v1 Ingress", Ingress.class),
            Map.entry("networking.k8s.io/v1 NetworkPolicy", NetworkPolicy.class),
            Map.entry("gateway.networking.k8s.io/v1 HTTPRoute", HTTPRoute.class),
            Map.entry("kafka.strimzi.io/v1 Kafka", Kafka.class),
            Map.entry("kafka.strimzi.io/v1 KafkaNodePool", KafkaNodePool.class),
            Map.entry("kafka.strimzi.io/v1 KafkaUser", KafkaUser.class));

    /** The models keep unknown fields in a map of their own, unless that is hidden. */
    private static final class NoSpareFields extends JacksonAnnotationIntrospector {
        @Override
        public Boolean hasAnySetter(Annotated member) {
            return false;
        }
    }

    private static final ObjectMapper STRICT = YAMLMapper.builder()
            .annotationIntrospector(new NoSpareFields())
            .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
            .withCoercionConfig(
                    LogicalType.Textual,
                    text -> text.setCoercion(CoercionInputShape.Integer, CoercionAction.Fail)
                            .setCoercion(CoercionInputShape.Float, CoercionAction.Fail)
                            .setCoercion(CoercionInputShape.Boolean, CoercionAction.Fail))
            .build();

    static Manifests parse(String yaml) throws IOException {
        List<HasMetadata> objects = new ArrayList<>();
        for (JsonNode document :
                STRICT.readerFor(JsonNode.class).<JsonNode>readValues(yaml).readAll()) {
            String kind = document.path("apiVersion").asText() + " "
                    + document.path("kind").asText();
            Class<? extends HasMetadata> model = MODELS.get(kind);
            if (model == null) {
                throw new IOException("no model of " + kind);
            }
            HasMetadata object = STRICT.treeToValue(document, model);
            // Strimzi's classes serve two versions, and name only the older.
            requireKept(kind, ((ObjectNode) document).without("apiVersion"), STRICT.valueToTree(object));
            objects.add(object);
        }
        return new Manifests(objects);
    }

    /** Strimzi's model reads an unknown word of an enumeration as null. */
    private static void requireKept(String place, JsonNode written, JsonNode read) throws IOException {
        if (written.isTextual() && !written.asText().equals(read.asText())) {
            throw new IOException(place + " cannot be " + written);
        }
        for (Map.Entry<String, JsonNode> field : written.properties()) {
            requireKept(place + "." + field.getKey(), field.getValue(), read.path(field.getKey()));
        }
        for (int i = 0; written.isArray() && i < written.size(); i++) {
            requireKept(place, written.get(i), read.path(i));
        }
    }

    /** What Kustomize makes of an overlay, with further components of k8s/components. */
    static Manifests render(String overlay, String... components) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory(Project.ROOT.resolve("cli/target"), "overlay");
        try {
            Path k8s = folder.relativize(FOLDER);
            StringBuilder text = new StringBuilder("namespace: toroa\n");
            text.append("resources: [").append(k8s).append("/overlays/").append(overlay);
            text.append("]\ncomponents: [");
            for (String component : components) {
                text.append(k8s).append("/components/").append(component).append(",");
            }
            Files.writeString(folder.resolve("kustomization.yaml"), text.append("]\n"));
            return parse(kustomize(folder));
        } finally {
            Folders.delete(folder);
        }
    }

    private static String kustomize(Path folder) throws IOException, InterruptedException {
        ProcessBuilder kubectl =
                new ProcessBuilder("kubectl", "kustomize", folder.toString()).redirectErrorStream(true);
        // Some builds of kubectl call the current cluster whatever the command. With no such context, they cannot.
        Path nowhere = Files.writeString(folder.resolve("kubeconfig"), "current-context: none\n");
        kubectl.environment().put("KUBECONFIG", nowhere.toString());
        Process process;
        try {
            process = kubectl.start();
        } catch (IOException missing) {
            return abort("kubectl is not installed: " + missing.getMessage());
        }
        String yaml = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor())
                .as("kubectl, of version 1.27 or later, said: %s", yaml)
                .isZero();
        return yaml;
    }

    <T extends HasMetadata> List<T> all(Class<T> kind) {
        return objects.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    <T extends HasMetadata> T named(Class<T> kind, String name) {
        return all(kind).stream()
                .filter(object -> object.getMetadata().getName().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no " + kind.getSimpleName() + " is named " + name));
    }
}
