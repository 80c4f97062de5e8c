package org.toroa.models.sefra;

import java.util.List;
import java.util.SortedMap;
import org.toroa.models.biology.Taxon;
import org.toroa.models.finding.Findings;
import org.toroa.models.project.Model;
import org.toroa.models.project.Period;
import org.toroa.models.project.Settings;

/**
 * All that a fit sees. Names are sorted, so nothing depends on the order of the input.
 *
 * @param codes the capture codes of the model, finest resolution first
 * @param sums by fishery group: at least one for each, and one for each year that has rows
 * @param inputSha256 by file name
 */
public record Assessment(
        Settings settings,
        List<String> fisheryGroups,
        List<Taxon> taxa,
        List<String> codes,
        List<FleetSums> sums,
        Findings warnings,
        SortedMap<String, String> inputSha256) {
    public Model model() {
        return settings.model();
    }

    public List<FleetSums> parts(int fishery) {
        return sums.stream().filter(part -> part.fishery() == fishery).toList();
    }

    public FleetSums within(int fishery, Period years) {
        return FleetSums.within(years, parts(fishery));
    }

    /** Over the whole period. */
    public FleetSums whole(int fishery) {
        return within(fishery, settings.period());
    }

    public long caught() {
        return sums.stream().mapToLong(FleetSums::caught).sum();
    }

    /** Whether every capture and all observed fishing of a fishery group has a year. */
    public boolean isObservedByYear(int fishery) {
        return parts(fishery).stream()
                .noneMatch(part -> part.years().years() > 1 && (part.isObserved() || part.caught() > 0));
    }
}
