package org.toroa.platform.log;

import java.util.Comparator;
import java.util.Optional;
import org.toroa.models.project.FileName;
import org.toroa.proto.log.v1.Batch;

/** What names a batch within a project. The agency is empty for the project's own. */
public record BatchKey(String agency, String name) implements Comparable<BatchKey> {

    private static final Comparator<BatchKey> ORDER =
            Comparator.comparing(BatchKey::agency).thenComparing(BatchKey::name);

    public static BatchKey of(Batch batch) {
        return new BatchKey(batch.getAgency(), batch.getName());
    }

    /** The agency that a file of a finding or an output belongs to. Ingest takes no name that only seems to have one. */
    public static Optional<String> agencyOf(String file) {
        return Optional.of(FileName.of(file).agency()).filter(agency -> !agency.isEmpty());
    }

    /** What comes before the name, in findings and outputs. */
    public String prefix() {
        return new FileName(agency, name).prefix();
    }

    @Override
    public int compareTo(BatchKey other) {
        return ORDER.compare(this, other);
    }

    @Override
    public String toString() {
        return prefix() + name;
    }
}
