package org.toroa.ingest.project;

import java.util.List;
import org.toroa.ingest.text.Source;

/** What one submission brings. The {@code overrides} apply to its toroa.yaml. */
public record Sending(List<Source> files, List<RecordTable> streamed, List<String> overrides) {}
