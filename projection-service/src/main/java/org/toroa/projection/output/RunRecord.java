package org.toroa.projection.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import org.toroa.models.finding.Finding;
import org.toroa.models.project.ReadingRule;
import org.toroa.models.project.Settings;
import org.toroa.models.sefra.Assessment;
import org.toroa.models.sefra.Sampling;
import org.toroa.models.table.Decimals;
import org.toroa.models.table.Spelling;
import org.toroa.numerics.diagnostics.Convergence;
import org.toroa.projection.report.Run;

/** run.json: what produced a result, and how far it can be trusted. */
final class RunRecord {
    private final JsonGenerator json;

    private RunRecord(JsonGenerator json) {
        this.json = json;
    }

    static byte[] of(Run run, Assessment assessment) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = new JsonFactory().createGenerator(bytes).useDefaultPrettyPrinter()) {
            new RunRecord(json).write(run, assessment);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private void write(Run run, Assessment assessment) throws IOException {
        json.writeStartObject();
        json.writeStringField("project", run.project());
        json.writeNumberField("revision", run.revision());
        json.writeStringField("version", run.version());
        json.writeNumberField("seed", assessment.settings().sampler().seed());
        settings(assessment.settings());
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
        json.writeEndObject();
        json.writeRaw('\n');
    }

    /** Laid out as toroa.yaml is, but for its files and fishery_groups, which are listed as KEY=VALUE. */
    private void settings(Settings settings) throws IOException {
        json.writeObjectFieldStart("settings");
        json.writeStringField("kind", "sefra");
        json.writeStringField("name", settings.name());
        json.writeNumberField("first_year", settings.period().firstYear());
        json.writeNumberField("last_year", settings.period().lastYear());
        number("grid_degrees", settings.grid().degrees());
        json.writeObjectFieldStart("effort");
        json.writeBooleanField("carry_forward", settings.carryForward());
        json.writeEndObject();
        json.writeArrayFieldStart("reading");
        for (ReadingRule rule : settings.reading()) {
            json.writeString(String.join(".", rule.path()) + "=" + rule.value());
        }
        json.writeEndArray();
        json.writeObjectFieldStart("model");
        json.writeStringField("resolution", Spelling.of(settings.resolution()));
        json.writeStringField("pi_by", Spelling.of(settings.piBy()));
        json.writeStringField("likelihood", "empirical");
        json.writeEndObject();
        json.writeObjectFieldStart("sampler");
        json.writeNumberField("chains", settings.sampler().chains());
        json.writeNumberField("draws", settings.sampler().draws());
        json.writeNumberField("warmup", settings.sampler().warmup());
        json.writeNumberField("seed", settings.sampler().seed());
        number("target_acceptance", settings.sampler().targetAcceptance());
        json.writeEndObject();
        json.writeObjectFieldStart("outputs");
        json.writeBooleanField("overlap_by_cell", settings.overlapByCell());
        json.writeEndObject();
        json.writeEndObject();
    }

    private void sampling(Sampling sampling) throws IOException {
        Convergence convergence = sampling.convergence();
        number("sampling_seconds", sampling.seconds());
        json.writeNumberField("gradients", sampling.gradients());
        json.writeNumberField("attempts", sampling.attempts());
        number("min_bulk_ess", convergence.minBulkEss());
        number("min_tail_ess", convergence.minTailEss());
        number("max_rhat", convergence.maxRhat());
        number("min_bfmi", convergence.minBfmi());
        json.writeNumberField("divergences", convergence.divergences());
        json.writeBooleanField("converged", convergence.converged());
    }

    /** JSON has no NaN. */
    private void number(String name, double value) throws IOException {
        json.writeFieldName(name);
        if (Double.isFinite(value)) {
            json.writeNumber(Decimals.exact(value));
        } else {
            json.writeNull();
        }
    }
}
