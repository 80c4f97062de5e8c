package org.toroa.ingest.table;

import java.util.function.UnaryOperator;
import org.toroa.ingest.text.FileOptions;
import org.toroa.models.finding.Findings;
import org.toroa.models.project.Records;

/**
 * What a table's reader works with.
 *
 * @param records where its rows and findings go
 * @param codes turns the name of a species or capture code, in capitals, into its code, and leaves other text alone
 */
public record Reading(Records records, NameHints hints, FileOptions options, UnaryOperator<String> codes) {
    Findings findings() {
        return records.findings();
    }
}
