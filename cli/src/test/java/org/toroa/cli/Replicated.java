package org.toroa.cli;

import static org.awaitility.Awaitility.await;

import io.grpc.Channel;
import io.grpc.ManagedChannel;
import io.grpc.netty.NettyChannelBuilder;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.MemberDescription;
import org.apache.kafka.common.TopicPartitionInfo;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Utils;
import org.toroa.broker.ClusterNode;
import org.toroa.platform.log.Topic;
import org.toroa.testing.Project;

/** Three brokers and two replicas of each packaged service: eleven processes, on loopback. */
final class Replicated implements AutoCloseable {
    private static final int BROKERS = 3;
    private static final int PARTITIONS = 4;
    private static final HttpClient HTTP = HttpClient.newHttpClient();

    record Replica(String service, String id, JavaProcess process, int port, ManagedChannel channel) {
        HttpResponse<String> get(String path) throws IOException, InterruptedException {
            return HTTP.send(
                    HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                            .build(),
                    HttpResponse.BodyHandlers.ofString());
        }

        /** Summed over the series that have the label, as in outcome="done". */
        double metric(String name, String label) throws IOException, InterruptedException {
            return get("/q/metrics")
                    .body()
                    .lines()
                    .filter(line -> line.startsWith(name + "{") && line.contains(label))
                    .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                    .sum();
        }
    }

    private final List<JavaProcess> brokers = new ArrayList<>();
    private final List<Replica> replicas = new ArrayList<>();
    private final Admin admin;

    Replicated(Path directory, Path publicKeys) throws IOException {
        String cluster = Uuid.randomUuid().toString();
        List<String> controllers = new ArrayList<>();
        List<String> addresses = new ArrayList<>();
        for (int id = 1; id <= BROKERS; id++) {
            controllers.add("" + JavaProcess.freePort());
        }
        for (int id = 1; id <= BROKERS; id++) {
            int port = JavaProcess.freePort();
            addresses.add("127.0.0.1:" + port);
            List<String> arguments = new ArrayList<>(List.of(
                    "-cp",
                    System.getProperty("java.class.path"),
                    ClusterNode.class.getName(),
                    directory.resolve("broker-" + id).toString(),
                    cluster,
                    "" + id,
                    "" + port));
            arguments.addAll(controllers);
            brokers.add(new JavaProcess("broker-" + id, arguments, Map.of()));
        }
        String bootstrap = String.join(",", addresses);
        for (String service : Cluster.SERVICES) {
            for (String id : List.of("a", "b")) {
                replicas.add(replica(service, id, directory, bootstrap, publicKeys));
            }
        }
        admin = Admin.create(Map.of("bootstrap.servers", bootstrap));
    }

    private static Replica replica(String service, String id, Path directory, String bootstrap, Path publicKeys)
            throws IOException {
        int port = JavaProcess.freePort();
        Map<String, String> environment = new HashMap<>(Senders.NO_QUOTAS);
        environment.put("QUARKUS_HTTP_PORT", "" + port);
        environment.put("TOROA_KAFKA_BOOTSTRAP_SERVERS", bootstrap);
        environment.put("TOROA_KAFKA_PARTITIONS", "" + PARTITIONS);
        environment.put("TOROA_KAFKA_REPLICA_ID", id);
        environment.put("TOROA_KAFKA_CLIENT_METRICS", "false");
        environment.put("TOROA_AUTH_KEYS", publicKeys.toString());
        environment.put("TOROA_AUTH_OPEN_METRICS", "true");
        String jar = Project.ROOT + "/" + service + "-service/target/quarkus-app/quarkus-run.jar";
        return new Replica(
                service,
                id,
                new JavaProcess(service + "-" + id, List.of("-Djava.io.tmpdir=" + directory, "-jar", jar), environment),
                port,
                NettyChannelBuilder.forAddress("127.0.0.1", port).usePlaintext().build());
    }

    /** Starts whatever is down. Returns when every copy is in step, and each replica of a stage has its share. */
    void makeWhole() {
        brokers.forEach(JavaProcess::startIfDown);
        until("three brokers", () -> admin.describeCluster().nodes().get().size() == BROKERS);
        replicas.forEach(replica -> replica.process().startIfDown());
        for (Replica replica : replicas) {
            until(
                    replica.process() + " is ready",
                    () -> replica.get("/q/health/ready").statusCode() == 200);
            replica.channel().resetConnectBackoff();
        }
        for (Topic topic : Topic.values()) {
            until(
                    topic + " is in step",
                    () -> partitions(topic).stream()
                            .allMatch(partition -> partition.isr().size() == BROKERS));
        }
        for (String stage : List.of("overlap", "fit", "projection")) {
            until(
                    stage + " is shared",
                    () -> members(stage).stream()
                            .map(member -> member.assignment().topicPartitions().size())
                            .toList()
                            .equals(List.of(PARTITIONS / 2, PARTITIONS / 2)));
        }
    }

    private void until(String what, Callable<Boolean> condition) {
        await(what)
                .atMost(Duration.ofMinutes(3))
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(250))
                .failFast(
                        "a process ended: see the logs in cli/target",
                        () -> Stream.concat(brokers.stream(), replicas.stream().map(Replica::process))
                                .anyMatch(JavaProcess::endedUnasked))
                .ignoreExceptions()
                .until(condition);
    }

    List<Replica> replicas(String service) {
        return replicas.stream()
                .filter(replica -> replica.service().equals(service))
                .toList();
    }

    List<Channel> channels(String service) {
        return replicas(service).stream().map(Replica::channel).collect(Collectors.toList());
    }

    /** The replica of a stage that has the project's work. */
    Replica working(String stage, String project) throws Exception {
        String id = members(stage).stream()
                .filter(member -> member.assignment().topicPartitions().stream()
                        .anyMatch(partition -> partition.partition() == partitionOf(project)))
                .findAny()
                .flatMap(MemberDescription::groupInstanceId)
                .orElseThrow();
        return replicas(stage).stream()
                .filter(replica -> replica.id().equals(id))
                .findAny()
                .orElseThrow();
    }

    /** The broker that takes the project's submissions. */
    JavaProcess leading(String project) throws Exception {
        return brokers.get(
                partitions(Topic.SUBMISSIONS).get(partitionOf(project)).leader().id() - 1);
    }

    private static int partitionOf(String project) {
        return Utils.toPositive(Utils.murmur2(project.getBytes(StandardCharsets.UTF_8))) % PARTITIONS;
    }

    private List<TopicPartitionInfo> partitions(Topic topic) throws Exception {
        String name = topic.kafkaName();
        return admin.describeTopics(List.of(name))
                .allTopicNames()
                .get()
                .get(name)
                .partitions();
    }

    private List<MemberDescription> members(String stage) throws Exception {
        String group = "toroa." + stage;
        return List.copyOf(admin.describeConsumerGroups(List.of(group))
                .all()
                .get()
                .get(group)
                .members());
    }

    @Override
    public void close() {
        admin.close(Duration.ZERO);
        for (Replica replica : replicas) {
            replica.channel().shutdownNow();
            replica.process().kill();
        }
        brokers.forEach(JavaProcess::kill);
    }
}
