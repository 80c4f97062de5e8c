package org.toroa.models.recapture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Words;
import org.toroa.models.study.Node;
import org.toroa.models.study.Shape;
import org.toroa.models.study.ShapeCheck;

/** Reads a project's analyses and models. What one leaves out, it takes from the level above. */
public final class AnalysisReader {
    public static final String AVERAGE = "average";
    private static final int MOST_MODELS = 200;

    private final Node top;
    private final Findings findings;

    /** Models that name the same structure share it, which is how their estimates are matched for averaging. */
    private final Map<List<Object>, Structure> structures = new HashMap<>();

    private AnalysisReader(Node top, Findings findings) {
        this.top = top;
        this.findings = findings;
    }

    /** The faults that show without the histories. Returns the structures that the user wrote. */
    public static List<Structure> check(Node settings, Findings findings) {
        AnalysisReader reader = new AnalysisReader(settings, findings);
        List<Structure> own = new ArrayList<>();
        Set<String> names = new HashSet<>(settings.at("analyses").entries().keySet());
        names.add(AVERAGE);
        if (settings.at("analyses").isGiven() && settings.at("models").isGiven()) {
            settings.at("models").refuse("With analyses, put each model under one of them.", findings);
        }
        reader.sections().forEach((name, section) -> {
            reader.cHat(section);
            reader.years(name, section);
            reader.models(name, section).forEach((model, node) -> {
                if (!names.add(model) || names.size() > MOST_MODELS) {
                    findings.error(
                            node.place(),
                            Words.quote(model) + " cannot name this model.",
                            "Give at most " + MOST_MODELS
                                    + " models and analyses, each with a name of its own, and none \"average\".");
                }
                Node structure = reader.inherited("structure", RecaptureKeys.structure(), node, section);
                Node indices = reader.inherited("indices", RecaptureKeys.INDICES, node, section);
                reader.written(node, section)
                        .forEach(formulas -> formulas.values().forEach(lines -> FormulaParser.parse(lines, findings)));
                findings.stopOnErrors();
                if (structure.form() == Node.Form.SECTION) {
                    own.add(reader.structure(structure, indices, List.of("(1)", "(2)", "(3)"), List.of("(dead)")));
                }
            });
        });
        return own;
    }

    /** Takes settings that have passed {@link #check}, and stops on errors. */
    public static List<Analysis> read(Node settings, Histories all, Findings findings) {
        AnalysisReader reader = new AnalysisReader(settings, findings);
        List<Analysis> analyses = new ArrayList<>();
        reader.sections().forEach((name, section) -> {
            Histories histories = name.isEmpty() ? all : reader.part(name, section, all);
            List<Analysis.Model> models = new ArrayList<>();
            reader.models(name, section)
                    .forEach((model, node) -> models.add(reader.model(model, node, section, histories)));
            analyses.add(new Analysis(name, histories, reader.cHat(section), models));
        });
        findings.stopOnErrors();
        return analyses;
    }

    private Map<String, Node> sections() {
        Map<String, Node> sections = top.at("analyses").entries();
        return sections.isEmpty() ? Map.of("", top) : sections;
    }

    private Map<String, Node> models(String analysis, Node section) {
        Map<String, Node> models = section.at("models").entries();
        boolean plain =
                !section.at("parameters").isGiven() && !top.at("parameters").isGiven();
        String name = (analysis.isEmpty() ? "" : analysis + "-") + (plain ? "constant" : "model");
        return models.isEmpty() ? Map.of(name, Node.section(section.key(), section.place(), Map.of())) : models;
    }

    private Range years(String name, Node section) {
        if (name.isEmpty() || !section.at("years").isGiven()) {
            return Range.ALL;
        }
        Optional<Range> years = Range.parse(section.at("years").text());
        if (years.isEmpty()) {
            section.at("years").refuse(Range.MEND, findings);
        }
        return years.orElse(Range.ALL);
    }

    private Histories part(String name, Node section, Histories all) {
        Range years = years(name, section);
        Map<String, String> recode = new HashMap<>();
        section.at("recode").entries().forEach((event, as) -> {
            recode.put(event, as.text());
            if (event.equals(Histories.NOT_SEEN) || event.equals(Histories.NOT_LOOKED)) {
                as.refuse("Recode only sightings here.", findings);
            }
        });
        boolean overlaps = Math.min(years.to(), all.lastYear()) > Math.max(years.from(), all.firstYear());
        Histories part = overlaps ? all.part(years, recode) : all;
        if (!overlaps || part.releases() == 0) {
            findings.error(
                    section.place(),
                    "No bird is marked before the last year of " + Words.quote(name) + ".",
                    "Give it years within " + all.firstYear() + "-" + all.lastYear() + ".");
        }
        findings.stopOnErrors();
        return part;
    }

    private OptionalDouble cHat(Node section) {
        Node given = section.at("c_hat").ifGiven().orElse(top.at("c_hat"));
        if (given.isGiven() && given.text().equals("tests")) {
            return OptionalDouble.empty();
        }
        double value = given.isGiven() ? Node.parse(given.text()).orElse(0) : 1;
        if (value < 1 || value > 1000) {
            given.refuse("Give a number from 1 to 1000, or tests.", findings);
        }
        return OptionalDouble.of(value);
    }

    private Node inherited(String key, Shape shape, Node model, Node section) {
        Node own = model.entries().get(key);
        return own != null
                ? ShapeCheck.of(own, shape, findings)
                : section.at(key).ifGiven().orElse(top.at(key));
    }

    /** The model's own formulas first. */
    private List<Map<String, Node>> written(Node model, Node section) {
        Map<String, Node> own = model.entries();
        RecaptureKeys.OF_A_MODEL.forEach(own::remove);
        Map<String, Node> ofProject = top.at("parameters").entries();
        return section.key().equals(top.key())
                ? List.of(own, ofProject)
                : List.of(own, section.at("parameters").entries(), ofProject);
    }

    private Structure structure(Node given, Node indices, List<String> live, List<String> dead) {
        Object identity = given.form() == Node.Form.VALUE ? given.text() : given.key();
        try {
            return structures.computeIfAbsent(
                    List.of(identity, indices, live, dead), key -> StructureReader.read(given, indices, live, dead));
        } catch (BadInputException faults) {
            findings.addAll(faults.findings());
            throw new BadInputException(findings);
        }
    }

    private Analysis.Model model(String name, Node node, Node section, Histories histories) {
        String simplest = !histories.deadEvents().isEmpty()
                ? "recoveries"
                : histories.liveEvents().size() > 1 ? "multistate" : "cjs";
        Node given = inherited("structure", RecaptureKeys.structure(), node, section);
        Node indices = inherited("indices", RecaptureKeys.INDICES, node, section);
        Structure structure = structure(
                given.isGiven() ? given : Node.value(given.key(), given.place(), simplest),
                indices,
                histories.liveEvents(),
                histories.deadEvents());
        List<String> parameters = structure.parameters();
        List<Map<String, Node>> written = written(node, section);
        Map<String, List<Formula>> formulas = new LinkedHashMap<>();
        for (String parameter : parameters) {
            List<Formula> lines = new ArrayList<>();
            written.stream()
                    .map(level -> level.get(parameter))
                    .filter(Objects::nonNull)
                    .forEach(each -> lines.addAll(FormulaParser.parse(each, findings)));
            lines.addAll(structure.defaults().getOrDefault(parameter, List.of()));
            lines.add(Formula.CONSTANT);
            int always = IntStream.range(0, lines.size())
                    .filter(i -> lines.get(i).conditions().isEmpty())
                    .findFirst()
                    .orElseThrow();
            formulas.put(parameter, List.copyOf(lines.subList(0, always + 1)));
        }
        // A model with a structure of its own need not have every parameter that the others share.
        for (Map<String, Node> level :
                written.subList(0, node.entries().containsKey("structure") ? 1 : written.size())) {
            level.forEach((parameter, lines) -> {
                if (!parameters.contains(parameter)) {
                    findings.error(
                            lines.place(),
                            "The model " + Words.quote(name) + " has no parameter " + Words.quote(parameter) + ".",
                            "Use " + Words.either(parameters) + ".");
                }
            });
        }
        return new Analysis.Model(name, structure, formulas, node.place());
    }
}
