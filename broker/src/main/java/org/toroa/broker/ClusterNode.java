package org.toroa.broker;

import java.nio.file.Path;
import java.util.Arrays;

/** One node of a cluster on loopback, in a process of its own so that a test can kill it. */
public final class ClusterNode {
    private ClusterNode() {}

    /** Takes a folder, the cluster's id, the node's id from 1, its port, and then every node's controller port. */
    public static void main(String[] arguments) {
        Node node = new Node(
                arguments[1],
                Integer.parseInt(arguments[2]),
                Integer.parseInt(arguments[3]),
                Arrays.stream(arguments).skip(4).map(Integer::valueOf).toList());
        new EmbeddedBroker(Path.of(arguments[0]), node, Access.open()).start();
    }
}
