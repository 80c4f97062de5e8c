package org.toroa.models.project;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Which agency owns which fishery group: the {@code agencies} section of toroa.yaml. A group that it does not list
 * belongs to the agency of the same name.
 */
public record Agencies(SortedMap<String, String> byGroup) {
    public static final String SECTION = "agencies";
    public static final String NAME_RULE = "1 to 64 letters, digits, hyphens and underscores";
    public static final Agencies UNLISTED = new Agencies(new TreeMap<>());

    /** Of settings whose faults were reported when they were read. */
    public static Agencies of(Settings settings) {
        SortedMap<String, String> byGroup = new TreeMap<>();
        for (ReadingRule rule : settings.reading()) {
            if (rule.path().size() == 2 && rule.path().get(0).equals(SECTION)) {
                groups(rule.value())
                        .forEach(group -> byGroup.put(group, rule.path().get(1)));
            }
        }
        return new Agencies(byGroup);
    }

    public static List<String> groups(String list) {
        return Arrays.stream(list.split(",", -1)).map(String::strip).toList();
    }

    public static boolean isName(String agency) {
        return agency.matches("[A-Za-z0-9_-]{1,64}");
    }

    public String ownerOf(String fisheryGroup) {
        return byGroup.getOrDefault(fisheryGroup, fisheryGroup);
    }

    public List<String> groupsOf(String agency) {
        SortedMap<String, String> all = new TreeMap<>(byGroup);
        all.putIfAbsent(agency, agency);
        return all.keySet().stream()
                .filter(group -> ownerOf(group).equals(agency))
                .toList();
    }
}
