package org.toroa.models.method;

import java.io.IOException;
import java.util.List;
import org.toroa.models.project.Records;
import org.toroa.models.project.Settings;
import org.toroa.models.study.DataTable;
import org.toroa.models.study.KindRules;
import org.toroa.models.study.Kinds;
import org.toroa.models.table.Output;

/**
 * A kind of project: its settings and tables, and its four steps. It is found by a line in its own jar's
 * META-INF/services/org.toroa.models.study.KindRules.
 *
 * <p>A step knows nothing of what carries it, and may be done twice or on another machine. All that the next step needs goes into the
 * {@link Work}. A fault of the input is a BadInputException, or an error among the work's findings.
 */
public interface Method extends KindRules {
    static List<Method> all() {
        return Kinds.all().stream().map(Method.class::cast).toList();
    }

    static Method of(Settings settings) {
        return (Method) settings.rules();
    }

    @Override
    String kind();

    /** For the title of its report, as in "population viability analysis". */
    String subject();

    /** All that its steps may hand on. */
    List<Part<?>> parts();

    /** All the tables that it may write, besides those of every kind. */
    List<Output> outputs();

    /** Reads a file of one of its own tables. What is stored must not depend on the settings, which may change later. */
    default DataTable read(String table, InputFile file) throws IOException {
        return file.table(table);
    }

    /** Joins and checks the project's files as a whole. Its own tables are also in the work. */
    default void prepare(Work work, List<Records> files) {}

    /** It is also called for each {@linkplain Work#variant variant} for which {@link #prepare} kept a part. */
    default void fit(Work work) throws InterruptedException {}

    void project(Work work, Results results) throws InterruptedException;
}
