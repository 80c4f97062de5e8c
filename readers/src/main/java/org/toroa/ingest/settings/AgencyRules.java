package org.toroa.ingest.settings;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Words;
import org.toroa.models.project.Agencies;
import org.toroa.models.study.Key;
import org.toroa.models.study.Shape;

/** Checks the {@code agencies} section of toroa.yaml. */
final class AgencyRules {
    static final Key KEY = Key.of(
            Agencies.SECTION,
            new Shape.Named("agency", new Shape.Items(Shape.TEXT)),
            "On a server, [the fishery groups that each agency owns](confidentiality.md#who-owns-a-fishery-group).");

    private static final String EXAMPLE = "Write each as: JPN: [Japan north, Japan south]";

    private AgencyRules() {}

    static void check(List<Entry> all, Findings findings) {
        Map<String, String> owners = new HashMap<>();
        for (Entry entry : all) {
            if (!entry.isUnder(Agencies.SECTION)
                    || (entry.path().size() == 1 && entry.value().isEmpty())) {
                continue;
            }
            if (entry.path().size() != 2
                    || !Agencies.groups(entry.value()).stream().allMatch(SettingsReader::isName)) {
                findings.error(entry.place(), "agencies lists each agency's fishery groups.", EXAMPLE);
            } else if (!Agencies.isName(entry.path().get(1))) {
                findings.error(
                        entry.place(),
                        Words.quote(entry.path().get(1)) + " cannot be an agency's name.",
                        "Give " + Agencies.NAME_RULE + ", as in its tokens.");
            } else {
                for (String group : Agencies.groups(entry.value())) {
                    String first = owners.putIfAbsent(group, entry.path().get(1));
                    if (first != null) {
                        findings.error(
                                entry.place(),
                                Words.quote(group) + " already belongs to " + first + ".",
                                "A fishery group has one owner: list it once.");
                    }
                }
            }
        }
    }
}
