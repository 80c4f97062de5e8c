package org.toroa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.toroa.ingest.settings.CommonKeys;
import org.toroa.ingest.settings.SettingsReference;
import org.toroa.ingest.settings.SettingsSchema;
import org.toroa.models.study.Key;
import org.toroa.models.study.ProjectKind;
import org.toroa.models.study.Shape;
import org.toroa.testing.Project;
import org.toroa.testing.Stages;

class SettingsReferenceTest {
    private static final JsonSchema SCHEMA =
            JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7).getSchema(SettingsSchema.json());

    private static String faults(String yaml) {
        return SCHEMA.validate(new ObjectMapper()
                        .valueToTree(new Load(LoadSettings.builder().build()).loadFromString(yaml)))
                .toString();
    }

    @Test
    void theManualsCopiesAreCurrent() {
        assertThat(Project.ROOT.resolve("docs/settings.md"))
                .as("renew it with toroa settings")
                .usingCharset(StandardCharsets.UTF_8)
                .hasContent(SettingsReference.markdown());
        assertThat(Project.ROOT.resolve("docs/toroa.schema.json"))
                .as("renew it with toroa settings --schema")
                .usingCharset(StandardCharsets.UTF_8)
                .hasContent(SettingsSchema.json());
    }

    /** A default is not stored, so a new one would change the results of projects that are. */
    @Test
    void noReleasedDefaultHasChanged() throws IOException {
        List<String> defaults = new ArrayList<>();
        for (ProjectKind kind : ProjectKind.values()) {
            addDefaults(kind.toString(), new Shape.Fields(CommonKeys.of(kind)), defaults);
            addDefaults(kind.toString(), kind.rules().shape(), defaults);
        }
        assertThat(defaults)
                .containsAll(Files.readAllLines(Project.ROOT.resolve("cli/src/test/resources/released/defaults.txt")));
    }

    private static void addDefaults(String path, Shape shape, List<String> defaults) {
        if (shape instanceof Shape.Either either) {
            either.shapes().forEach(one -> addDefaults(path, one, defaults));
        } else if (shape instanceof Shape.Items list) {
            addDefaults(path, list.each(), defaults);
        } else if (shape instanceof Shape.Named named) {
            addDefaults(path + ".*", named.each(), defaults);
        } else if (shape instanceof Shape.Fields section) {
            for (Key key : section.keys()) {
                key.byDefault().ifPresent(value -> defaults.add(path + "." + key.name() + "=" + value));
                addDefaults(path + "." + key.name(), key.shape(), defaults);
            }
        }
    }

    @Test
    void theSchemaTakesEveryExample() throws IOException {
        try (Stream<Path> examples = Files.list(Project.ROOT.resolve("examples"))) {
            assertThat(examples.map(folder -> folder.resolve("toroa.yaml")).filter(Files::exists))
                    .hasSizeGreaterThan(3)
                    .allSatisfy(
                            yaml -> assertThat(faults(Files.readString(yaml))).isEqualTo("[]"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {kind: sefra, first_year: 2020}                                       | last_year
            {kind: sefra, first_year: 2020, last_year: 2021, model: {pi_by: odd}} | pi_by
            {kind: sefra, first_year: 2020, last_year: 2021, matrix: a.csv}       | matrix
            {kind: viability, matrix: a.csv, projection: {start: 9, years: 0}}    | years
            {kind: viable}                                                        | kind
            """)
    void theSchemaRefusesWhatToroaDoes(String yaml, String key) {
        assertThat(faults(yaml)).contains(key);
        assertThat(Stages.refusal(new Project(Map.of("toroa.yaml", yaml)))).contains(key);
    }
}
