package org.toroa.projection.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.toroa.models.finding.Finding;
import org.toroa.models.project.Settings;
import org.toroa.models.sefra.Assessment;
import org.toroa.models.sefra.FleetBlock;
import org.toroa.models.sefra.Sampling;
import org.toroa.models.study.Node;
import org.toroa.models.table.Decimals;
import org.toroa.numerics.diagnostics.Convergence;
import org.toroa.projection.check.CrossValidation;
import org.toroa.projection.report.Run;
import org.toroa.projection.report.SettingsTree;
import org.toroa.projection.risk.Projection;

/** run.json: what produced a result, and how far it can be trusted. */
final class RunRecord {
    private final JsonGenerator json;

    private RunRecord(JsonGenerator json) {
        this.json = json;
    }

    private interface Content {
        void writeTo(RunRecord record) throws IOException;
    }

    static byte[] of(Run run, Projection projection) {
        return of(record -> record.write(run, projection));
    }

    static byte[] of(Map<String, Object> fields) {
        return of(record -> record.value(fields));
    }

    private static byte[] of(Content content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = new JsonFactory().createGenerator(bytes).useDefaultPrettyPrinter()) {
            content.writeTo(new RunRecord(json));
            json.writeRaw('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private void write(Run run, Projection projection) throws IOException {
        Assessment assessment = projection.assessment();
        json.writeStartObject();
        json.writeStringField("project", run.project());
        json.writeNumberField("revision", run.revision());
        json.writeStringField("version", run.version());
        json.writeNumberField("seed", assessment.settings().sampler().seed());
        field("settings", settings(assessment.settings()));
        json.writeObjectFieldStart("input_hashes");
        for (Map.Entry<String, String> input : assessment.inputSha256().entrySet()) {
            json.writeStringField(input.getKey(), input.getValue());
        }
        json.writeEndObject();
        json.writeArrayFieldStart("warnings");
        for (Finding warning : run.warnings(assessment)) {
            json.writeString(warning.toString());
        }
        json.writeEndArray();
        sampling(run.sampling());
        checks(projection);
        json.writeEndObject();
    }

    /** Laid out as toroa.yaml is, but for its files and fishery_groups, which are listed as KEY=VALUE. */
    private static Map<String, Object> settings(Settings settings) {
        Map<String, Object> tree = SettingsTree.map(
                "kind",
                "sefra",
                "name",
                settings.name(),
                "grid_degrees",
                settings.grid().degrees());
        tree.putAll(SettingsTree.variable(settings));
        addRulesAndOwn(settings, tree);
        tree.put("outputs", Map.of("overlap_by_cell", settings.overlapByCell()));
        Map<String, Object> variants = new LinkedHashMap<>();
        settings.variants().forEach(variant -> variants.put(variant.name(), SettingsTree.variable(variant.settings())));
        tree.put("variants", variants);
        return tree;
    }

    static void addRulesAndOwn(Settings settings, Map<String, Object> tree) {
        tree.put(
                "reading",
                settings.reading().stream()
                        .map(rule -> String.join(".", rule.path()) + "=" + rule.value())
                        .toList());
        settings.own().entries().forEach((key, node) -> tree.put(key, plain(node)));
    }

    private static Object plain(Node node) {
        Map<String, Object> section = new LinkedHashMap<>();
        node.entries().forEach((key, entry) -> section.put(key, plain(entry)));
        String text = node.value();
        return switch (node.form()) {
            case SECTION -> section;
            case LIST -> node.items().stream().map(RunRecord::plain).toList();
            case VALUE, ABSENT ->
                text.matches("true|false")
                        ? Boolean.valueOf(text)
                        : Node.parse(text).isPresent() && !text.matches("0\\d+") ? Double.valueOf(text) : text;
        };
    }

    private void checks(Projection projection) throws IOException {
        field(
                "unobserved",
                projection.posterior().parameters().blocks().stream()
                        .filter(FleetBlock::isExtrapolated)
                        .map(block -> SettingsTree.map(
                                "fishery_group",
                                block.fisheryGroup(),
                                "period",
                                block.years().label(),
                                "basis",
                                block.basis()))
                        .toList());
        CrossValidation loo = projection.checks().crossValidation();
        field("priors_moved", projection.checks().moved().size());
        field("dispersion_p_value", projection.checks().dispersion().pValue());
        field("elpd_loo", loo.elpd());
        field("high_pareto_k", loo.unreliable());
        Map<String, Object> statuses = new LinkedHashMap<>();
        projection.variants().forEach(run -> statuses.put(run.name(), run.status()));
        field("variants", statuses);
    }

    private void sampling(Sampling sampling) throws IOException {
        Convergence convergence = sampling.convergence();
        field("sampling_seconds", sampling.seconds());
        json.writeNumberField("gradients", sampling.gradients());
        json.writeNumberField("attempts", sampling.attempts());
        field("min_bulk_ess", convergence.minBulkEss());
        field("min_tail_ess", convergence.minTailEss());
        field("max_rhat", convergence.maxRhat());
        field("min_bfmi", convergence.minBfmi());
        json.writeNumberField("divergences", convergence.divergences());
        json.writeBooleanField("converged", convergence.converged());
    }

    private void field(String name, Object value) throws IOException {
        json.writeFieldName(name);
        value(value);
    }

    /** JSON has no NaN. */
    private void value(Object value) throws IOException {
        if (value instanceof Map<?, ?> section) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : section.entrySet()) {
                field(entry.getKey().toString(), entry.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof List<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                value(item);
            }
            json.writeEndArray();
        } else if (value instanceof Double number) {
            json.writeRawValue(Double.isFinite(number) ? Decimals.exact(number) : "null");
        } else if (value instanceof Number || value instanceof Boolean) {
            json.writeRawValue(value.toString());
        } else {
            json.writeString(value.toString());
        }
    }
}
