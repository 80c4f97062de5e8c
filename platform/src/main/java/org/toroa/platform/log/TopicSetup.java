package org.toroa.platform.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.CreateTopicsResult;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;

/** Creates the topics that are missing, and refuses any on which Kafka would delete data. */
final class TopicSetup {
    private static final int ATTEMPTS = 200;
    private static final long PAUSE_MS = 50;

    private TopicSetup() {}

    /** Returns each topic's number of partitions. */
    static Map<Topic, Integer> ensure(Admin admin, int partitions, int minBrokers) {
        int brokers = Clients.await(admin.describeCluster().nodes()).size();
        Set<String> existing = Clients.await(admin.listTopics().names());
        List<NewTopic> missing = Arrays.stream(Topic.values())
                .filter(topic -> !existing.contains(topic.kafkaName()))
                .map(topic -> new NewTopic(topic.kafkaName(), partitions, Topic.replicas(brokers))
                        .configs(topic.settings(brokers)))
                .toList();
        if (!missing.isEmpty() && brokers < minBrokers) {
            throw new UnsafeLogException("Kafka has " + brokers + " of the " + minBrokers + " brokers that"
                    + " toroa.kafka.min-brokers asks for. Topics made now would have too few copies for good."
                    + " Start Toroa again when all are up.");
        }
        CreateTopicsResult creation = admin.createTopics(missing);
        Map<Topic, Integer> counts = new EnumMap<>(Topic.class);
        List<String> faults = new ArrayList<>();
        for (Topic topic : Topic.values()) {
            boolean made = !existing.contains(topic.kafkaName()) && made(creation, topic);
            counts.put(topic, made ? partitions : inspectWhenVisible(admin, topic, faults));
        }
        if (!faults.isEmpty()) {
            throw new UnsafeLogException("Kafka would delete data that Toroa must keep. " + String.join(" ", faults));
        }
        return counts;
    }

    private static boolean made(CreateTopicsResult creation, Topic topic) {
        try {
            Clients.await(Objects.requireNonNull(creation.values().get(topic.kafkaName())));
            return true;
        } catch (TopicExistsException byAnotherService) {
            return false;
        }
    }

    /** A topic that another service has just made takes a moment to reach every broker. */
    private static int inspectWhenVisible(Admin admin, Topic topic, List<String> faults) {
        for (int attempt = 1; ; attempt++) {
            try {
                return inspect(admin, topic, faults);
            } catch (UnknownTopicOrPartitionException e) {
                if (attempt == ATTEMPTS) {
                    throw e;
                }
            }
            try {
                Thread.sleep(PAUSE_MS);
            } catch (InterruptedException e) {
                throw new InterruptException(e);
            }
        }
    }

    private static int inspect(Admin admin, Topic topic, List<String> faults) {
        String name = topic.kafkaName();
        int partitions = Clients.await(admin.describeTopics(List.of(name)).allTopicNames()).values().stream()
                .mapToInt(description -> description.partitions().size())
                .sum();
        ConfigResource resource = new ConfigResource(ConfigResource.Type.TOPIC, name);
        for (Config config :
                Clients.await(admin.describeConfigs(List.of(resource)).all()).values()) {
            new TreeMap<>(topic.required()).forEach((key, needed) -> {
                ConfigEntry entry = config.get(key);
                String actual = entry == null ? "" : entry.value();
                if (!needed.equals(actual)) {
                    faults.add("Topic " + name + " has " + key + "=" + actual + ": set it to " + needed + ".");
                }
            });
        }
        return partitions;
    }
}
