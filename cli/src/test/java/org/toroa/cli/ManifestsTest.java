package org.toroa.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.Probe;
import io.fabric8.kubernetes.api.model.autoscaling.v2.HorizontalPodAutoscaler;
import io.fabric8.kubernetes.api.model.autoscaling.v2.HorizontalPodAutoscalerSpec;
import io.fabric8.kubernetes.api.model.networking.v1.Ingress;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicy;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicySpec;
import io.fabric8.kubernetes.api.model.policy.v1.PodDisruptionBudget;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.toroa.testing.Project;

/** The files of k8s/ fit the Kubernetes and Strimzi models, and what Kustomize makes of them agrees with itself. */
class ManifestsTest {
    private static final int SHUTDOWN_SECONDS = 25;

    @Test
    void everyFileParsesStrictly() throws IOException {
        // Kustomize is itself strict with its own files.
        List<Path> files = files(Manifests.FOLDER, ".yaml").stream()
                .filter(file -> !file.endsWith("kustomization.yaml"))
                .toList();
        assertThat(files)
                .hasSizeGreaterThan(10)
                .allSatisfy(file -> assertThat(
                                Manifests.parse(Files.readString(file)).objects())
                        .isNotEmpty());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            base/pod.yaml               | readOnlyRootFilesystem | readOnlyRootFileSystem | readOnlyRootFileSystem
            base/pod.yaml               | runAsGroup             | runAsUser              | Duplicate field
            base/fit.yaml               | "8083"                 | 8083                   | Cannot coerce
            base/fit.yaml               | maxReplicas: 12        | maxReplicas: "12"      | Cannot coerce
            base/fit.yaml               | policy/v1              | policy/v1beta1         | no model
            overlays/strimzi/kafka.yaml | deleteClaim            | deleteClaims           | deleteClaims
            overlays/strimzi/user.yaml  | DescribeConfigs        | DescribeConfig         | operations
            """)
    void aSlipIsCaught(String file, String right, String wrong, String message) throws IOException {
        String slipped = Files.readString(Manifests.FOLDER.resolve(file)).replace(right, wrong);
        assertThatThrownBy(() -> Manifests.parse(slipped)).hasMessageContaining(message);
    }

    static Stream<Named<Manifests>> renderings() throws Exception {
        return Stream.of(
                Named.of("strimzi", Manifests.render("strimzi")),
                Named.of("existing-kafka", Manifests.render("existing-kafka")),
                Named.of("with every component", Manifests.render("existing-kafka", "oidc", "gateway")));
    }

    @Nested
    @ParameterizedClass
    @MethodSource("org.toroa.cli.ManifestsTest#renderings")
    class Rendered {
        @Parameter
        Manifests manifests;

        @Test
        void podsAreConfinedLimitedAndProbedOnThePortThatTheyServe() {
            for (Workload workload : Workload.of(manifests)) {
                Container container = workload.container();
                assertThat(workload.pod().getSecurityContext().getRunAsNonRoot())
                        .isTrue();
                assertThat(container.getSecurityContext().getReadOnlyRootFilesystem())
                        .isTrue();
                assertThat(container.getResources().getRequests()).containsKeys("cpu", "memory");
                assertThat(container.getResources().getLimits()).containsKeys("cpu", "memory");
                assertThat(workload.pod().getTerminationGracePeriodSeconds())
                        .isGreaterThan(
                                container.getLifecycle().getPreStop().getSleep().getSeconds() + SHUTDOWN_SECONDS);
                for (Probe probe : List.of(
                        container.getStartupProbe(), container.getLivenessProbe(), container.getReadinessProbe())) {
                    assertThat(workload.port(probe.getHttpGet().getPort()))
                            .hasToString(workload.variables().get("QUARKUS_HTTP_PORT"));
                }
            }
        }

        @Test
        void eachServiceHasItsOwnBudgetAndNoMoreReplicasThanPartitions() {
            for (Workload workload : Workload.of(manifests)) {
                PodDisruptionBudget budget = manifests.named(PodDisruptionBudget.class, workload.name());
                for (Map<String, String> selector : List.of(
                        budget.getSpec().getSelector().getMatchLabels(),
                        workload.deployment().getSpec().getSelector().getMatchLabels())) {
                    assertThat(Workload.selected(manifests, selector).name()).isEqualTo(workload.name());
                }
                HorizontalPodAutoscalerSpec scaling = manifests
                        .named(HorizontalPodAutoscaler.class, workload.name())
                        .getSpec();
                assertThat(scaling.getScaleTargetRef().getName()).isEqualTo(workload.name());
                assertThat(scaling.getMinReplicas())
                        .isGreaterThan(budget.getSpec().getMaxUnavailable().getIntVal());
                assertThat(scaling.getMaxReplicas())
                        .isBetween(
                                scaling.getMinReplicas(),
                                Integer.parseInt(workload.variables().get("TOROA_KAFKA_PARTITIONS")));
            }
        }

        @Test
        void everyFileThatASettingNamesIsMountedAndEverySecretIsInTheManual() throws IOException {
            String manual = Files.readString(Project.ROOT.resolve("docs/kubernetes.md"));
            for (Workload workload : Workload.of(manifests)) {
                Map<String, String> files = workload.files((secret, key) -> {
                    assertThat(manual.lines())
                            .anyMatch(line -> line.contains("`" + secret + "`") && line.contains(key));
                    return "";
                });
                String settings = workload.variables().values() + " " + files.values();
                assertThat(matches("(/etc/[\\w/.:-]+)", settings))
                        .hasSize(4)
                        .allSatisfy(path -> assertThat(files).containsKey(path.replace(':', '/')));
            }
        }

        @Test
        void allTrafficIsDeniedButCallersDnsAndKafka() {
            NetworkPolicySpec deny =
                    manifests.named(NetworkPolicy.class, "deny-all").getSpec();
            assertThat(deny.getPodSelector().getMatchLabels()).isEmpty();
            assertThat(deny.getPolicyTypes()).containsExactly("Ingress", "Egress");
            assertThat(deny.getIngress()).isEmpty();
            assertThat(deny.getEgress()).isEmpty();
            for (Workload workload : Workload.of(manifests)) {
                List<NetworkPolicySpec> policies = manifests.all(NetworkPolicy.class).stream()
                        .map(NetworkPolicy::getSpec)
                        .filter(policy -> workload.has(policy.getPodSelector().getMatchLabels()))
                        .toList();
                Map<String, String> variables = workload.variables();
                assertThat(policies)
                        .flatMap(NetworkPolicySpec::getIngress)
                        .singleElement()
                        .satisfies(rule -> assertThat(rule.getFrom()).isNotEmpty())
                        .satisfies(rule -> assertThat(rule.getPorts())
                                .map(port -> "" + workload.port(port.getPort()))
                                .containsExactly(variables.get("QUARKUS_HTTP_PORT")));
                List<String> needed = new ArrayList<>(List.of("53"));
                needed.addAll(matches(":(\\d+)", variables.get("TOROA_KAFKA_BOOTSTRAP_SERVERS")));
                if (variables.containsKey("TOROA_AUTH_OIDC_ISSUER")) {
                    needed.add("443");
                }
                assertThat(policies)
                        .flatMap(NetworkPolicySpec::getEgress)
                        .allSatisfy(rule -> assertThat(rule.getPorts()).isNotEmpty())
                        .flatMap(rule -> rule.getPorts())
                        .map(port -> "" + port.getPort().getIntVal())
                        .hasSameElementsAs(needed);
            }
        }

        @Test
        void everyServiceOfProtoIsRoutedOverTlsAndMetricsAreNot() throws IOException {
            List<String> expected = new ArrayList<>(List.of(
                    "HTTP / projection",
                    "HTTP /page projection",
                    "gRPC /grpc.health.v1.Health/ ingest",
                    "gRPC /grpc.reflection.v1.ServerReflection/ ingest",
                    "gRPC /grpc.reflection.v1alpha.ServerReflection/ ingest"));
            for (Path file : files(Project.ROOT.resolve("proto/src/main/proto"), ".proto")) {
                String source = Files.readString(file);
                String pack = matches("(?m)^package ([\\w.]+);", source).get(0);
                for (String service : matches("(?m)^service (\\w+)", source)) {
                    expected.add("gRPC /" + pack + "." + service + "/ "
                            + matches("\\.(\\w+)\\.", pack).get(0));
                }
            }
            Cluster.SERVICES.forEach(service -> expected.add("HTTP /v1/" + service + " " + service));
            List<IngressPath> paths = IngressPath.of(manifests);
            assertThat(paths)
                    .map(path -> (path.grpc() ? "gRPC " : "HTTP ") + path.prefix() + " " + path.service())
                    .containsExactlyInAnyOrderElementsOf(expected);
            assertThat(IngressPath.find(paths, "/q/metrics")).isEmpty();
            for (Ingress ingress : manifests.all(Ingress.class)) {
                assertThat(ingress.getSpec().getRules())
                        .map(rule -> rule.getHost())
                        .isEqualTo(ingress.getSpec().getTls().get(0).getHosts());
            }
        }
    }

    private static List<String> matches(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static List<Path> files(Path folder, String ending) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(file -> file.toString().endsWith(ending)).toList();
        }
    }
}
