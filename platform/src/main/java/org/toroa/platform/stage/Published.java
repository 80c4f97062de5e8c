package org.toroa.platform.stage;

import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.toroa.models.finding.Words;
import org.toroa.models.method.Work;
import org.toroa.platform.api.Refusals;
import org.toroa.platform.log.Blobs;
import org.toroa.platform.log.EventLog;
import org.toroa.platform.log.History;
import org.toroa.platform.log.Topic;
import org.toroa.proto.log.v1.Action;
import org.toroa.proto.log.v1.Blob;
import org.toroa.proto.log.v1.Decision;
import org.toroa.proto.log.v1.Outcome;

/**
 * A revision that has been through every stage, as it stands now. Every service answers queries from this.
 *
 * @param outcome with the products that can still be read, a pin's and a release's included
 * @param expired the names of the others
 */
public record Published(Outcome outcome, SortedSet<String> expired, boolean pinned, boolean released) {
    /** Starts the views that queries need, so that readiness waits for them. */
    public static void prepare(EventLog log) {
        log.history(Topic.RESULTS);
        log.decisions();
    }

    /** One that did not fail. Revision 0 is the newest such. */
    public static Published good(EventLog log, String project, long revision) {
        History results = log.history(Topic.RESULTS).current(project);
        Outcome outcome = (revision == 0 ? results.lastGood(project) : results.at(project, revision))
                .orElseThrow(() -> Refusals.notFound(whyNot(results, project, revision)));
        if (outcome.hasFailure()) {
            throw Refusals.failedPrecondition("Revision " + revision + " has no result: "
                    + (outcome.getFailure().getIncomplete()
                            ? "the project was incomplete then."
                            : "it failed in " + outcome.getFailure().getStage() + "."));
        }
        return of(outcome, results, log.decisions().current(project).of(project));
    }

    /** One that still has its cube and draws. */
    public static Published whole(EventLog log, String project, long revision) {
        Published published = good(log, project, revision);
        if (!published.expired().isEmpty()) {
            throw Refusals.notFound("Revision " + published.revision() + " no longer has its cube and draws."
                    + " They are kept for pinned revisions and the last " + History.RECENT + " others, now "
                    + Words.all(log.history(Topic.RESULTS).state().recent(project)) + ".");
        }
        return published;
    }

    /** For a query that only a SEFRA project can answer. */
    public Published ofSefra() {
        if (!Product.ASSESSMENT.isIn(outcome)) {
            throw Refusals.failedPrecondition(
                    "Only a project of kind sefra has a cube, draws and maps. Ask for this one's result files.");
        }
        return this;
    }

    /** A revision of kind sefra that still has its cube and draws. */
    public static Published withCube(EventLog log, String project, long revision) {
        return whole(log, project, revision).ofSefra();
    }

    public static Published of(Outcome outcome, History results, List<Decision> decisions) {
        Map<String, Blob> products = new TreeMap<>(outcome.getProductsMap());
        boolean kept = results.keepsWorkingData(outcome);
        List<Decision> pins = decisions.stream()
                .filter(decision -> decision.getRevision() == outcome.getRevision())
                .filter(decision ->
                        decision.getAction() == Action.ACTION_PIN || decision.getAction() == Action.ACTION_RELEASE)
                .toList();
        // The first lasting copy stands, so a second release of a revision cannot change its maps.
        pins.forEach(pin -> pin.getProductsMap()
                .forEach((name, copy) ->
                        products.merge(name, copy, (had, next) -> Blobs.isKeptForEver(had) ? had : next)));
        SortedSet<String> expired = products.entrySet().stream()
                .filter(product ->
                        product.getValue().getId().isEmpty() || (!kept && !Blobs.isKeptForEver(product.getValue())))
                .map(Map.Entry::getKey)
                .collect(Collectors.toCollection(TreeSet::new));
        products.keySet().removeAll(expired);
        return new Published(
                outcome.toBuilder().clearProducts().putAllProducts(products).build(),
                expired,
                outcome.getPinned() || !pins.isEmpty(),
                pins.stream().anyMatch(pin -> pin.getAction() == Action.ACTION_RELEASE));
    }

    private static String whyNot(History results, String project, long revision) {
        List<Long> later = results.after(project, revision, 1);
        if (revision > 0 && !later.isEmpty()) {
            return "Revision " + revision + " has no result of its own, since later submissions overtook it."
                    + " Revision " + later.get(0) + " includes it.";
        }
        return "Project " + Words.quote(project) + " has no result" + (revision == 0 ? "" : " for revision " + revision)
                + ". toroa status says whether it exists, and how far it has come.";
    }

    /** With the parts that its steps made. */
    public Work work(Blobs blobs) {
        return StoredSteps.open(Shelf.of(blobs, outcome));
    }

    public long revision() {
        return outcome.getRevision();
    }
}
