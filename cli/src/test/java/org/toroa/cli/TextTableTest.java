package org.toroa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TextTableTest {
    @Test
    void aLongNameIsFoldedSoThatTheTableFitsALine() {
        String figures = "9".repeat(50);
        TextTable table = new TextTable("code", "taxon", "figures");
        table.add("TWD", "New Zealand white-capped albatross", figures);
        table.add("\u001b", "Grey petrel", "1");

        assertThat(table.linesFolding(1))
                .containsExactly(
                        "code    taxon                 figures",
                        "TWD     New Zealand           " + figures,
                        "          white-capped",
                        "          albatross",
                        "\\u001b  Grey petrel           1");
    }
}
