package org.toroa.broker;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.common.Uuid;

/**
 * A broker's place in a cluster on loopback, in which every broker is also a controller.
 *
 * @param id from 1
 * @param controllerPorts of all the nodes, in order of id
 */
record Node(String clusterId, int id, int port, List<Integer> controllerPorts) {
    private static final String HOST = "127.0.0.1";

    /** A cluster of one, on free ports. */
    static Node alone() {
        try (ServerSocket clients = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                ServerSocket controller = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return new Node(
                    Uuid.randomUuid().toString(), 1, clients.getLocalPort(), List.of(controller.getLocalPort()));
        } catch (IOException e) {
            throw new UncheckedIOException("no free port on " + HOST, e);
        }
    }

    String address() {
        return HOST + ":" + port;
    }

    Map<String, String> settings() {
        int nodes = controllerPorts.size();
        Map<String, String> settings = new HashMap<>();
        settings.put("node.id", Integer.toString(id));
        settings.put("process.roles", "broker,controller");
        settings.put("listeners", "CLIENTS://" + address() + ",CONTROLLER://" + controller(id));
        settings.put("inter.broker.listener.name", "CLIENTS");
        settings.put("controller.listener.names", "CONTROLLER");
        settings.put(
                "controller.quorum.voters",
                IntStream.rangeClosed(1, nodes)
                        .mapToObj(voter -> voter + "@" + controller(voter))
                        .collect(Collectors.joining(",")));
        settings.put("offsets.topic.replication.factor", Integer.toString(nodes));
        // A restarted broker waits until its last session has run out.
        settings.put("broker.session.timeout.ms", nodes == 1 ? "2000" : "5000");
        settings.put("broker.heartbeat.interval.ms", "250");
        return settings;
    }

    private String controller(int node) {
        return HOST + ":" + controllerPorts.get(node - 1);
    }
}
