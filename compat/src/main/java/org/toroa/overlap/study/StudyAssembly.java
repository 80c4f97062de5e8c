package org.toroa.overlap.study;

import java.util.List;
import java.util.SortedMap;
import org.toroa.compat.Studies;
import org.toroa.models.finding.Findings;
import org.toroa.models.method.Steps;
import org.toroa.models.method.StoredFiles;
import org.toroa.models.project.Records;
import org.toroa.models.project.Settings;
import org.toroa.models.study.Study;

/** @deprecated Toroa itself uses {@link Steps#prepare}. */
@Deprecated
public final class StudyAssembly {
    private StudyAssembly() {}

    public static Study of(Settings settings, List<Records> files, SortedMap<String, String> inputSha256) {
        Studies.checkIsOne(settings);
        Study study = Study.of(settings, files, inputSha256);
        Steps.prepare(Studies.work(study), files);
        return study;
    }

    public static void checkKind(Settings settings, List<Records> files, Findings findings) {
        StoredFiles.checkKind(settings, files, findings);
    }
}
