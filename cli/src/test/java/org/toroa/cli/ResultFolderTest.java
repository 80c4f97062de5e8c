package org.toroa.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toroa.proto.projection.v1.Result;

class ResultFolderTest {
    private static final List<String> EARLIER = List.of(
            "draws.csv", "notes.txt", "own-map-2.csv", "released-map.csv", "risk.csv", "run.json", "secret.csv");
    private static final Result LATER = Result.newBuilder()
            .addAllFiles(List.of("risk.csv", "run.json"))
            .addFilesExpired("draws.csv")
            .addFilesWithheld("secret.csv")
            .build();

    @Test
    void nothingOfAnEarlierResultCanBeTakenForALaterOnes(@TempDir Path out) throws IOException {
        ResultFolder folder = ResultFolder.at(out);
        folder.write(EARLIER, (name, file) -> file.write('1'));

        assertThat(folder.write(LATER, (name, file) -> file.write('2')))
                .containsExactly("draws.csv", "own-map-2.csv", "released-map.csv", "secret.csv");
        assertThat(Folders.visible(out)).map(Folders::name).containsExactly("notes.txt", "risk.csv", "run.json");
        assertThat(out.resolve("risk.csv")).hasContent("2");
    }

    @Test
    void aDownloadThatBreaksOffChangesNothing(@TempDir Path out) throws IOException {
        ResultFolder folder = ResultFolder.at(out);
        folder.write(EARLIER, (name, file) -> file.write('1'));

        assertThatThrownBy(() -> folder.write(LATER, (name, file) -> {
                    if (name.equals("run.json")) {
                        throw new IOException("cut");
                    }
                }))
                .hasMessage("cut");
        assertThat(Folders.visible(out)).map(Folders::name).isEqualTo(EARLIER);
        assertThat(out.resolve("risk.csv")).hasContent("1");
    }

    @Test
    void anAgencysInputIsNeverOverwritten(@TempDir Path out) throws IOException {
        Files.writeString(out.resolve("overlap-total.csv"), "mine");

        assertThatThrownBy(ResultFolder.at(out)::checkHoldsNoInput).hasMessageContaining("overwrite input");
    }
}
