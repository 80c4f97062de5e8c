package org.toroa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.IntOrString;
import io.fabric8.kubernetes.api.model.KeyToPath;
import io.fabric8.kubernetes.api.model.PodSpec;
import io.fabric8.kubernetes.api.model.Volume;
import io.fabric8.kubernetes.api.model.VolumeMount;
import io.fabric8.kubernetes.api.model.VolumeProjection;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;

/** A Deployment's pod, as a kubelet would put it together. */
record Workload(Manifests manifests, Deployment deployment) {
    static List<Workload> of(Manifests manifests) {
        List<Workload> all = manifests.all(Deployment.class).stream()
                .map(deployment -> new Workload(manifests, deployment))
                .toList();
        assertThat(all).extracting(Workload::service).containsExactlyInAnyOrderElementsOf(Cluster.SERVICES);
        return all;
    }

    /** The only one whose pods have these labels. */
    static Workload selected(Manifests manifests, Map<String, String> selector) {
        List<Workload> found =
                of(manifests).stream().filter(each -> each.has(selector)).toList();
        assertThat(found).as("the pods of %s", selector).hasSize(1);
        return found.get(0);
    }

    String name() {
        return deployment.getMetadata().getName();
    }

    String service() {
        return name().substring("toroa-".length());
    }

    boolean has(Map<String, String> labels) {
        return deployment
                .getSpec()
                .getTemplate()
                .getMetadata()
                .getLabels()
                .entrySet()
                .containsAll(labels.entrySet());
    }

    PodSpec pod() {
        return deployment.getSpec().getTemplate().getSpec();
    }

    Container container() {
        assertThat(pod().getContainers()).hasSize(1);
        return pod().getContainers().get(0);
    }

    int port(IntOrString named) {
        return container().getPorts().stream()
                .filter(port -> port.getName().equals(named.getStrVal()))
                .findFirst()
                .orElseThrow(() -> new AssertionError(name() + " has no port " + named.getValue()))
                .getContainerPort();
    }

    Map<String, String> variables() {
        Map<String, String> variables = new TreeMap<>();
        container()
                .getEnvFrom()
                .forEach(
                        source -> variables.putAll(data(source.getConfigMapRef().getName())));
        for (EnvVar variable : container().getEnv()) {
            if (variable.getValueFrom() != null) {
                assertThat(variable.getValueFrom().getFieldRef().getFieldPath()).isEqualTo("metadata.name");
            }
            variables.put(variable.getName(), variable.getValue() == null ? name() + "-pod" : variable.getValue());
        }
        return variables;
    }

    /** The text of each mounted file, by path. {@code secrets} gives that of a Secret's name and key. */
    Map<String, String> files(BinaryOperator<String> secrets) {
        Map<String, String> files = new TreeMap<>();
        for (VolumeMount mount : container().getVolumeMounts()) {
            content(volume(mount), secrets).forEach((file, text) -> files.put(mount.getMountPath() + "/" + file, text));
        }
        return files;
    }

    private Volume volume(VolumeMount mount) {
        return pod().getVolumes().stream()
                .filter(volume -> volume.getName().equals(mount.getName()))
                .findFirst()
                .orElseThrow(() -> new AssertionError(name() + " has no volume " + mount.getName()));
    }

    private Map<String, String> content(Volume volume, BinaryOperator<String> secrets) {
        Map<String, String> content = new TreeMap<>();
        if (volume.getSecret() != null) {
            for (KeyToPath item : volume.getSecret().getItems()) {
                content.put(item.getPath(), secrets.apply(volume.getSecret().getSecretName(), item.getKey()));
            }
        }
        if (volume.getProjected() != null) {
            for (VolumeProjection source : volume.getProjected().getSources()) {
                if (source.getConfigMap() != null) {
                    content.putAll(data(source.getConfigMap().getName()));
                    continue;
                }
                for (KeyToPath item : source.getSecret().getItems()) {
                    content.put(item.getPath(), secrets.apply(source.getSecret().getName(), item.getKey()));
                }
            }
        }
        return content;
    }

    private Map<String, String> data(String configMap) {
        return manifests.named(ConfigMap.class, configMap).getData();
    }
}
