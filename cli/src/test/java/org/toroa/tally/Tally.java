package org.toroa.tally;

import java.util.List;
import org.toroa.models.finding.Findings;
import org.toroa.models.method.Method;
import org.toroa.models.method.Part;
import org.toroa.models.method.Results;
import org.toroa.models.method.Work;
import org.toroa.models.project.Records;
import org.toroa.models.study.DataRow;
import org.toroa.models.study.Input;
import org.toroa.models.study.Key;
import org.toroa.models.study.Node;
import org.toroa.models.study.Shape;
import org.toroa.models.table.Audience;
import org.toroa.models.table.Output;
import org.toroa.projection.document.Chapter;
import org.toroa.projection.document.Paragraph;

/** A toy kind of project, and the least that a new one needs: it corrects counts of birds for those that were missed. */
public final class Tally implements Method {
    private static final Key DETECTION = Key.of(
                    "detection", new Shape.Decimal(0.01, 1), "The share of birds that a count finds.")
            .orElse(1);

    record Counts(List<String> colonies, List<Double> birds) {}

    private static final Part<Counts> COUNTED = new Part<>("counted", 1, Counts.class);
    private static final Part<Counts> PRESENT = new Part<>("present", 1, Counts.class);

    private static final Output TOTAL =
            Output.of("total.csv", Audience.MEMBERS, "All colonies together.").numbersIn("birds", "present");
    private static final Output COLONIES = Output.of("colonies.csv", Audience.ADMINISTRATOR, "Each colony.")
            .text("colony")
            .numbersIn("birds", "present");

    @Override
    public String kind() {
        return "tally";
    }

    @Override
    public String subject() {
        return "tally of birds";
    }

    @Override
    public List<Key> keys() {
        return List.of(DETECTION);
    }

    @Override
    public void check(Node settings, Findings findings) {}

    @Override
    public List<Input> inputs() {
        return List.of(Input.named("counts", Input.Sender.ADMINISTRATOR));
    }

    @Override
    public List<Part<?>> parts() {
        return List.of(COUNTED, PRESENT);
    }

    @Override
    public List<Output> outputs() {
        return List.of(TOTAL, COLONIES);
    }

    @Override
    public void prepare(Work work, List<Records> files) {
        List<DataRow> rows = work.tables("counts").stream()
                .flatMap(table -> table.rows(work.findings()).stream())
                .toList();
        work.keep(
                COUNTED,
                new Counts(
                        rows.stream().map(row -> row.name("colony")).toList(),
                        rows.stream().map(row -> row.number("birds", 0, 1e9)).toList()));
    }

    @Override
    public void fit(Work work) {
        double detection = work.settings().at(DETECTION.name()).number();
        Counts counted = work.get(COUNTED);
        work.keep(
                PRESENT,
                new Counts(
                        counted.colonies(),
                        counted.birds().stream().map(birds -> birds / detection).toList()));
    }

    @Override
    public void project(Work work, Results results) {
        Counts present = work.get(PRESENT);
        for (int i = 0; i < present.colonies().size(); i++) {
            results.table(COLONIES)
                    .row(present.colonies().get(i), present.birds().get(i));
        }
        double total = present.birds().stream().mapToDouble(Double::doubleValue).sum();
        results.table(TOTAL).row(total);
        results.summary().add("There are " + Math.round(total) + " birds.");
        results.chapters().add(Chapter.of("Missed birds", new Paragraph("Each count was divided by the detection.")));
    }
}
