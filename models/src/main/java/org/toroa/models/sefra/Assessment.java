package org.toroa.models.sefra;

import java.util.List;
import java.util.SortedMap;
import org.toroa.models.biology.Taxon;
import org.toroa.models.finding.Findings;
import org.toroa.models.fishing.Tally;
import org.toroa.models.project.Settings;

/**
 * All that a fit sees. Names are sorted, so nothing depends on the order of the input.
 *
 * @param codes the capture codes of the model, finest resolution first
 * @param captures by fishery group, then code
 * @param observed by fishery group, then taxon; {@code total} likewise
 * @param inputSha256 by file name
 */
public record Assessment(
        Settings settings,
        List<String> fisheryGroups,
        List<Taxon> taxa,
        List<String> codes,
        List<Tally> captures,
        List<Exposure> observed,
        List<Exposure> total,
        Findings warnings,
        SortedMap<String, String> inputSha256) {
    public Tally captures(int fishery, int code) {
        return captures.get(fishery * codes.size() + code);
    }

    public Exposure observed(int fishery, int taxon) {
        return observed.get(fishery * taxa.size() + taxon);
    }

    public Exposure total(int fishery, int taxon) {
        return total.get(fishery * taxa.size() + taxon);
    }
}
