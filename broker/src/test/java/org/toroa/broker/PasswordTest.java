package org.toroa.broker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.apache.kafka.common.errors.SaslAuthenticationException;
import org.apache.kafka.common.errors.TimeoutException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PasswordTest {
    private static final int PATIENT_MS = 60_000;
    private static final int BRIEF_MS = 700;

    @Test
    void bothListenersAskForThisStartsPassword(@TempDir Path directory) throws Exception {
        Node node = Node.alone();
        try (EmbeddedBroker broker = new EmbeddedBroker(directory, node, Access.byNewPassword())) {
            broker.start();
            Map<String, String> another = EmbeddedBroker.withPassword(directory).clientSettings();
            for (Map<String, String> listener : List.of(
                    Map.of("bootstrap.servers", broker.bootstrapServers()),
                    Map.of(
                            "bootstrap.controllers",
                            "127.0.0.1:" + node.controllerPorts().get(0)))) {
                assertThat(clusterId(listener, broker.clientSettings(), PATIENT_MS))
                        .isEqualTo(node.clusterId());
                assertThatThrownBy(() -> clusterId(listener, another, PATIENT_MS))
                        .hasCauseInstanceOf(SaslAuthenticationException.class);
                assertThatThrownBy(() -> clusterId(listener, Map.of(), BRIEF_MS))
                        .hasCauseInstanceOf(TimeoutException.class);
            }
        }
    }

    private static String clusterId(Map<String, String> listener, Map<String, String> login, int patienceMs)
            throws ExecutionException, InterruptedException {
        Map<String, Object> settings = new HashMap<>(listener);
        settings.putAll(login);
        Admin admin = Admin.create(settings);
        try {
            return admin.describeCluster(new DescribeClusterOptions().timeoutMs(patienceMs))
                    .clusterId()
                    .get();
        } finally {
            admin.close(Duration.ZERO);
        }
    }
}
