package org.toroa.platform.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toroa.broker.EmbeddedBroker;

class TopicSetupTest {
    @Test
    void missingBrokersStopTopicsBeingMadeButNotUsed(@TempDir Path folder) throws Exception {
        try (EmbeddedBroker broker = new EmbeddedBroker(folder)) {
            broker.start();
            try (Admin admin = Admin.create(Map.of("bootstrap.servers", broker.bootstrapServers()))) {
                assertThatThrownBy(() -> TopicSetup.ensure(admin, 1, 3))
                        .isInstanceOf(UnsafeLogException.class)
                        .hasMessageContaining("1 of the 3 brokers");
                assertThat(admin.listTopics().names().get()).isEmpty();

                Map<Topic, Integer> made = TopicSetup.ensure(admin, 1, 1);
                await().until(() -> admin.listTopics().names().get().size() == made.size());
                assertThat(TopicSetup.ensure(admin, 1, 3)).isEqualTo(made);
            }
        }
    }
}
