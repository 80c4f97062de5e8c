package org.toroa.models.sefra;

import java.util.List;
import java.util.function.Function;
import org.toroa.models.biology.Species;
import org.toroa.models.biology.Taxon;

/**
 * A division of the taxa.
 *
 * @param names sorted
 * @param ofTaxon each taxon's place among them
 */
public record TaxonGroups(List<String> names, List<Integer> ofTaxon) {
    static TaxonGroups of(List<Taxon> taxa, Function<Species, String> group) {
        List<String> each = taxa.stream().map(Taxon::species).map(group).toList();
        List<String> names = each.stream().distinct().sorted().toList();
        return new TaxonGroups(names, each.stream().map(names::indexOf).toList());
    }

    public int size() {
        return names.size();
    }

    public int of(int taxon) {
        return ofTaxon.get(taxon);
    }
}
