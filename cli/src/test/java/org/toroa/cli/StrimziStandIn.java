package org.toroa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.strimzi.api.kafka.model.kafka.Kafka;
import io.strimzi.api.kafka.model.kafka.listener.GenericKafkaListener;
import io.strimzi.api.kafka.model.user.KafkaUser;
import io.strimzi.api.kafka.model.user.KafkaUserAuthorizationSimple;
import io.strimzi.api.kafka.model.user.acl.AclRule;
import io.strimzi.api.kafka.model.user.acl.AclRuleGroupResource;
import io.strimzi.api.kafka.model.user.acl.AclRuleTopicResource;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;
import org.apache.kafka.common.security.scram.ScramLoginModule;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.authorizer.StandardAuthorizer;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/** One real broker on loopback, with the listener, user, ACLs and Secrets that Strimzi would make of the manifests. */
final class StrimziStandIn implements AutoCloseable {
    private final String password = UUID.randomUUID().toString();
    private final Map<String, String> secrets = new HashMap<>();
    private final String clients;
    private final KafkaRaftServer server;

    StrimziStandIn(Manifests manifests, Path folder) throws Exception {
        Kafka kafka = manifests.all(Kafka.class).get(0);
        KafkaUser user = manifests.all(KafkaUser.class).get(0);
        GenericKafkaListener listener =
                kafka.getSpec().getKafka().getListeners().get(0);
        String cluster = kafka.getMetadata().getName();
        String name = user.getMetadata().getName();
        assertThat(user.getMetadata().getLabels()).containsEntry("strimzi.io/cluster", cluster);
        assertThat(listener.isTls()).isTrue();
        assertThat(listener.getAuth().getType())
                .isEqualTo(user.getSpec().getAuthentication().getType());
        assertThat(Workload.of(manifests))
                .map(workload -> workload.variables().get("TOROA_KAFKA_BOOTSTRAP_SERVERS"))
                .containsOnly(cluster + "-kafka-bootstrap:" + listener.getPort());
        String mechanism = listener.getAuth().getType().toUpperCase(Locale.ROOT);

        Path keys = folder.resolve("broker.p12");
        secrets.put(cluster + "-cluster-ca-cert/ca.crt", makeCertificate(keys));
        secrets.put(
                name + "/sasl.jaas.config",
                "%s required username=\"%s\" password=\"%s\";"
                        .formatted(ScramLoginModule.class.getName(), name, password));

        String operator;
        String controller;
        try (ServerSocket first = free();
                ServerSocket second = free();
                ServerSocket third = free()) {
            clients = "127.0.0.1:" + first.getLocalPort();
            operator = "127.0.0.1:" + second.getLocalPort();
            controller = "127.0.0.1:" + third.getLocalPort();
        }
        String log = folder.resolve("log").toString();
        new Formatter()
                .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8))
                .setNodeId(1)
                .setClusterId(Uuid.randomUuid().toString())
                .setDirectories(List.of(log))
                .setMetadataLogDirectory(log)
                .setControllerListenerName("CONTROLLER")
                .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
                .setScramArguments(List.of(mechanism + "=[name=" + name + ",password=" + password + "]"))
                .run();
        Map<String, String> settings = listeners(operator, controller, mechanism);
        settings.put("log.dirs", log);
        settings.put("ssl.keystore.location", keys.toString());
        server = new KafkaRaftServer(new KafkaConfig(settings, false), Time.SYSTEM);
        server.startup();
        try (Admin admin = Admin.create(Map.of("bootstrap.servers", operator))) {
            admin.createAcls(acls(user)).all().get();
        }
    }

    String bootstrapServers() {
        return clients;
    }

    /** By "name/key". */
    Map<String, String> secrets() {
        return secrets;
    }

    private Map<String, String> listeners(String operator, String controller, String mechanism) {
        Map<String, String> settings = new HashMap<>();
        settings.put("node.id", "1");
        settings.put("process.roles", "broker,controller");
        settings.put("listeners", "CLIENTS://" + clients + ",OPERATOR://" + operator + ",CONTROLLER://" + controller);
        settings.put("listener.security.protocol.map", "CLIENTS:SASL_SSL,OPERATOR:PLAINTEXT,CONTROLLER:PLAINTEXT");
        settings.put("inter.broker.listener.name", "OPERATOR");
        settings.put("controller.listener.names", "CONTROLLER");
        settings.put("controller.quorum.voters", "1@" + controller);
        settings.put("sasl.enabled.mechanisms", mechanism);
        settings.put(
                "listener.name.clients." + mechanism.toLowerCase(Locale.ROOT) + ".sasl.jaas.config",
                ScramLoginModule.class.getName() + " required;");
        settings.put("ssl.keystore.type", "PKCS12");
        settings.put("ssl.keystore.password", password);
        settings.put("authorizer.class.name", StandardAuthorizer.class.getName());
        // The broker itself, and this test: the services are told of the SASL listener alone.
        settings.put("super.users", "User:ANONYMOUS");
        settings.put("auto.create.topics.enable", "false");
        settings.put("offsets.topic.replication.factor", "1");
        settings.put("offsets.topic.num.partitions", "1");
        settings.put("group.initial.rebalance.delay.ms", "0");
        settings.put("log.cleaner.dedupe.buffer.size", Integer.toString(4 << 20));
        settings.put("log.index.size.max.bytes", Integer.toString(1 << 20));
        settings.put("controlled.shutdown.enable", "false");
        return settings;
    }

    private static List<AclBinding> acls(KafkaUser user) {
        String principal = "User:" + user.getMetadata().getName();
        return ((KafkaUserAuthorizationSimple) user.getSpec().getAuthorization())
                .getAcls().stream()
                        .flatMap(rule -> rule.getOperations().stream()
                                .map(operation -> new AccessControlEntry(
                                        principal,
                                        "*",
                                        AclOperation.valueOf(operation.name().replace("CONFIGS", "_CONFIGS")),
                                        AclPermissionType.ALLOW))
                                .map(entry -> new AclBinding(pattern(rule), entry)))
                        .toList();
    }

    private static ResourcePattern pattern(AclRule rule) {
        if (rule.getResource() instanceof AclRuleTopicResource topic) {
            return pattern(
                    ResourceType.TOPIC, topic.getName(), topic.getPatternType().toValue());
        }
        AclRuleGroupResource group = (AclRuleGroupResource) rule.getResource();
        return pattern(
                ResourceType.GROUP, group.getName(), group.getPatternType().toValue());
    }

    private static ResourcePattern pattern(ResourceType type, String name, String match) {
        return new ResourcePattern(type, name, match.equals("prefix") ? PatternType.PREFIXED : PatternType.LITERAL);
    }

    /** Returns it as PEM. */
    private String makeCertificate(Path keys) throws Exception {
        String keytool =
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
        Process making = new ProcessBuilder(
                        keytool,
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-dname",
                        "CN=broker",
                        "-ext",
                        "san=ip:127.0.0.1",
                        "-keystore",
                        keys.toString(),
                        "-storepass",
                        password)
                .start();
        assertThat(making.waitFor()).isZero();
        byte[] certificate = KeyStore.getInstance(keys.toFile(), password.toCharArray())
                .getCertificate("mykey")
                .getEncoded();
        return "-----BEGIN CERTIFICATE-----\n" + Base64.getMimeEncoder().encodeToString(certificate)
                + "\n-----END CERTIFICATE-----\n";
    }

    private static ServerSocket free() throws IOException {
        return new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    }

    @Override
    public void close() {
        server.shutdown();
        server.awaitShutdown();
    }
}
