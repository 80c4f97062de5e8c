package org.toroa.broker;

import java.security.SecureRandom;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.apache.kafka.common.security.plain.PlainLoginModule;

/** Who may connect to a broker: the settings of its two listeners, and those that its clients then need. */
record Access(Map<String, String> broker, Map<String, String> client) {
    private static final int PASSWORD_BYTES = 24;

    static Access open() {
        return new Access(Map.of("listener.security.protocol.map", "CLIENTS:PLAINTEXT,CONTROLLER:PLAINTEXT"), Map.of());
    }

    /** Any user of the machine can reach loopback. The password is never written down, and ends with the process. */
    static Access byNewPassword() {
        byte[] random = new byte[PASSWORD_BYTES];
        new SecureRandom().nextBytes(random);
        String password = '"' + HexFormat.of().formatHex(random) + '"';
        String login = PlainLoginModule.class.getName() + " required username=\"toroa\" password=" + password;

        Map<String, String> broker = new HashMap<>();
        broker.put("listener.security.protocol.map", "CLIENTS:SASL_PLAINTEXT,CONTROLLER:SASL_PLAINTEXT");
        broker.put("sasl.enabled.mechanisms", "PLAIN");
        broker.put("sasl.mechanism.inter.broker.protocol", "PLAIN");
        broker.put("sasl.mechanism.controller.protocol", "PLAIN");
        for (String listener : List.of("clients", "controller")) {
            broker.put(
                    "listener.name." + listener + ".plain.sasl.jaas.config", login + " user_toroa=" + password + ";");
        }
        return new Access(
                broker,
                Map.of(
                        "security.protocol",
                        "SASL_PLAINTEXT",
                        "sasl.mechanism",
                        "PLAIN",
                        "sasl.jaas.config",
                        login + ";"));
    }
}
