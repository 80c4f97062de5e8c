package org.toroa.projection.output;

import java.util.LinkedHashMap;
import java.util.Map;
import org.toroa.models.project.Settings;
import org.toroa.projection.study.StudyRun;

/** A study's run.json. */
public final class StudyRecord {
    private StudyRecord() {}

    public static byte[] of(StudyRun run) {
        Settings given = run.settings();
        Map<String, Object> settings = new LinkedHashMap<>();
        settings.put("kind", given.kind());
        settings.put("name", given.name());
        settings.put("seed", given.sampler().seed());
        if (given.kind().rules().takesFishing()) {
            settings.put("first_year", given.period().firstYear());
            settings.put("last_year", given.period().lastYear());
            settings.put("grid_degrees", given.grid().degrees());
            settings.put("effort", Map.of("carry_forward", given.carryForward()));
        }
        RunRecord.addRulesAndOwn(given, settings);
        Map<String, Object> record = new LinkedHashMap<>();
        record.put("project", run.project());
        record.put("revision", run.revision());
        record.put("version", run.version());
        record.put("seed", given.sampler().seed());
        record.put("settings", settings);
        record.put("input_hashes", run.inputSha256());
        record.put("warnings", run.warnings());
        record.put("converged", run.result().convergenceProblems().isEmpty());
        record.putAll(run.result().facts());
        return RunRecord.of(record);
    }
}
