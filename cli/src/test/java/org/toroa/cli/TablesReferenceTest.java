package org.toroa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.toroa.testing.Project;

class TablesReferenceTest {
    @Test
    void theManualsCopyIsCurrent() {
        assertThat(Project.ROOT.resolve("docs/tables.md"))
                .as("renew it with toroa settings --tables")
                .usingCharset(StandardCharsets.UTF_8)
                .hasContent(TablesReference.markdown());
    }
}
