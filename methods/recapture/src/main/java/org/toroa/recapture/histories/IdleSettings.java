package org.toroa.recapture.histories;

import java.util.List;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Words;
import org.toroa.models.recapture.Histories;
import org.toroa.models.recapture.HistoryColumns;
import org.toroa.models.study.DataTable;
import org.toroa.models.study.Node;

/** Names the settings that these files give nothing to do. Most only warn, since a later file may need them. */
record IdleSettings(Node settings, Findings findings) {
    void ofFiles(List<DataTable> tables, List<EntryReader> readers, boolean hasDates) {
        if (tables.stream().noneMatch(table -> table.columns().contains(HistoryColumns.UNNAMED + 1))) {
            String why = "no file has the unnamed columns of a MARK file";
            warn(settings.at("groups"), why, "Leave it out. To make a column the group, give group_by.");
            warn(settings.at("individual_covariates"), why, "Leave it out. A formula can use any named column.");
        }
        if (!hasDates) {
            warn(settings.at("season_starts"), "no sighting has a date", "Leave it out.");
        }
        settings.at("recode").entries().forEach((event, as) -> {
            if (readers.stream().noneMatch(reader -> reader.hasRecoded(event))) {
                warnOfRecode(event, as);
            }
        });
    }

    void ofHistories(Histories histories, boolean needsFirstYear) {
        Node first = settings.at("first_year");
        if (first.isGiven() && !needsFirstYear && first.whole() != histories.firstYear()) {
            first.refuse(
                    "The files have years of their own, from " + histories.firstYear()
                            + ". Leave it out. To use fewer, give one of analyses its years, as in years: 1994-2004.",
                    findings);
        }
        for (Node values : settings.at("time_covariates").entries().values()) {
            if (values.items().size() > histories.occasions()) {
                findings.error(
                        values.place(),
                        values.key() + " has " + Words.count(values.items().size(), "value") + ", and there are "
                                + Words.count(histories.occasions(), "occasion") + ".",
                        "Start the list at the first occasion and end it by the last, or give each value under its year.");
            }
        }
        for (Node analysis : settings.at("analyses").entries().values()) {
            analysis.at("recode").entries().forEach((event, as) -> {
                if (!histories.events().contains(event)) {
                    warnOfRecode(event, as);
                }
            });
        }
    }

    private void warnOfRecode(String event, Node as) {
        warn(as, "no history has the event " + Words.quote(event), "Check its spelling, or leave it out.");
    }

    private void warn(Node setting, String why, String mend) {
        if (setting.isGiven()) {
            findings.warn(setting.place(), setting.key() + " is not used: " + why + ".", mend);
        }
    }
}
