package org.toroa.ingest.service;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.platform.log.BatchKey;
import org.toroa.platform.log.Book;
import org.toroa.proto.log.v1.Batch;

/** A correction that is saved as Captures.xlsx does not replace captures.csv: it counts beside it. */
final class LookAlikes {
    /** A format's ending, and before it what Windows, macOS and browsers add to a copy. */
    private static final Pattern ENDING =
            Pattern.compile("( \\(\\d+\\)| - copy| copy)?(\\.(csv|tsv|txt|xlsx|zip|gz))*$");

    private LookAlikes() {}

    static void warn(List<Batch> sent, Book book, Findings findings) {
        Set<BatchKey> named = new HashSet<>();
        Map<BatchKey, String> added = new HashMap<>();
        for (Batch batch : sent) {
            named.add(BatchKey.of(batch));
            if (!batch.getWithdrawn() && book.batch(BatchKey.of(batch)).isEmpty()) {
                added.put(plain(batch), batch.getName());
            }
        }
        Set<String> agencies = new HashSet<>();
        added.keySet().forEach(key -> agencies.add(key.agency()));
        for (Batch stored : added.isEmpty() ? List.<Batch>of() : book.batches()) {
            boolean stays = agencies.contains(stored.getAgency())
                    && !stored.getWithdrawn()
                    && !named.contains(BatchKey.of(stored));
            String alike = stays ? added.get(plain(stored)) : null;
            if (alike != null) {
                findings.warn(
                        Place.file(alike),
                        "The stored batch " + Words.quote(stored.getName())
                                + " has nearly the same name, and both count.",
                        "If this is its correction, withdraw that one.");
            }
        }
    }

    private static BatchKey plain(Batch batch) {
        String name =
                Normalizer.normalize(batch.getName(), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        return new BatchKey(batch.getAgency(), ENDING.matcher(name).replaceFirst(""));
    }
}
