package org.toroa.models.method;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.toroa.models.table.CsvTable;
import org.toroa.models.table.Output;
import org.toroa.numerics.summary.Summary;
import org.toroa.projection.document.Block;
import org.toroa.projection.document.Chapter;
import org.toroa.projection.document.Listing;

/** What a project comes to, for its method to add to. Its warnings are among the work's findings. */
public final class Results {
    /** The fact that says how much of a change in the risks may be the sampler's noise. */
    public static final String MIN_BULK_ESS = "min_bulk_ess";

    /** A taxon's row in the headline of a risk assessment. Deaths are birds a year. */
    public record Risk(String code, String commonName, Summary deaths, Summary relativeMortality) {}

    /**
     * The body of a report.
     *
     * @param findings in plain words
     * @param method a sentence or two for its last chapter, or empty
     */
    public record Story(List<String> findings, List<Chapter> chapters, String method) {}

    /** Whom a report is for. */
    public enum Reader {
        ADMINISTRATOR,
        /** Who must not be shown where any agency fished. */
        MEMBER
    }

    private final OutputTables outputs;
    private final List<String> summary = new ArrayList<>();
    private final List<Listing> headlines = new ArrayList<>();
    private final List<Risk> risks = new ArrayList<>();
    private final List<Chapter> chapters = new ArrayList<>();
    private final List<String> convergenceProblems = new ArrayList<>();
    private final Map<String, Object> facts = new LinkedHashMap<>();
    private Function<Reader, Story> story = reader -> sameForAll();

    public Results(OutputTables outputs) {
        this.outputs = outputs;
    }

    /** The findings in plain words, a sentence or two each. The command prints them. */
    public List<String> summary() {
        return summary;
    }

    /** The tables that the command prints. */
    public List<Listing> headlines() {
        return headlines;
    }

    /** The highest first. */
    public List<Risk> risks() {
        return risks;
    }

    public List<Chapter> chapters() {
        return chapters;
    }

    /** If there are any, the command exits with 3. */
    public List<String> convergenceProblems() {
        return convergenceProblems;
    }

    /** Further fields of run.json: numbers, texts, lists and maps. */
    public Map<String, Object> facts() {
        return facts;
    }

    public OutputTables outputs() {
        return outputs;
    }

    /** To add rows to. It is begun if it is new. */
    public CsvTable table(Output output) {
        return outputs.table(output, List.of());
    }

    /** For a report that shows where agencies fished. Without this, all read the summary, the headlines and the chapters. */
    public void tell(Function<Reader, Story> byReader) {
        story = byReader;
    }

    public Story story(Reader reader) {
        return story.apply(reader);
    }

    private Story sameForAll() {
        List<Block> told =
                chapters.stream().flatMap(chapter -> chapter.blocks().stream()).toList();
        Chapter main = new Chapter(
                "Main figures",
                headlines.stream()
                        .filter(listing -> !told.contains(listing))
                        .map(Block.class::cast)
                        .toList());
        return new Story(
                summary, Stream.concat(Stream.of(main), chapters.stream()).toList(), "");
    }
}
