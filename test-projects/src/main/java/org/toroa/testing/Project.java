package org.toroa.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A project that a test changes file by file, and then writes to a folder. */
public record Project(Map<String, String> files) {
    public static final Path ROOT = Path.of(System.getProperty("toroa.root", "."));

    public static Project of(Path folder) {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path file : entries.toList()) {
                String name = String.valueOf(file.getFileName());
                if (Files.isRegularFile(file) && !name.startsWith(".")) {
                    files.put(name, Files.readString(file));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Project(files);
    }

    public static Project ccsbt() {
        return of(ROOT.resolve("examples/ccsbt-2025"));
    }

    /** Simulated, and small enough to work out by hand: SmallProjectsTest does. */
    public static Project gridded() {
        return new Project(Map.of())
                .with("toroa.yaml", "kind: sefra\nname: simulated\nfirst_year: 2020\nlast_year: 2021\n")
                .with("density.csv", """
                        species,lat,lon,value,area
                        DIW,-42.5,177.5,30,1000
                        DIW,-42.5,-177.5,10,500
                        DIW,-47.5,177.5,60,2000
                        """)
                .with("effort-observed.csv", """
                        fishery_group,year,month,lat,lon,effort
                        A,2020,1,-42.5,177.5,10
                        A,2021,7,-42.5,-177.5,5
                        """)
                .with("effort-total.csv", """
                        fishery_group,year,month,lat,lon,effort
                        A,2020,1,-41,176,60
                        A,2020,1,-45,175,40
                        A,2020,1,-42.5,180,20
                        A,2021,7,-42.5,182.5,50
                        """)
                .with("captures.csv", """
                        fishery_group,code,n_captures,n_captures_alive,n_captures_dead
                        A,DIW,40,10,28
                        """);
    }

    public Project with(String name, String content) {
        return changed(name, old -> content);
    }

    public Project without(String name) {
        Map<String, String> fewer = new TreeMap<>(files);
        fewer.remove(name);
        return new Project(fewer);
    }

    public Project appending(String name, String lines) {
        return changed(name, old -> old + lines + "\n");
    }

    public Project replacing(String name, String regex, String replacement) {
        Project changed = changed(name, old -> old.replaceAll("(?m)" + regex, replacement));
        if (changed.equals(this)) {
            throw new AssertionError(regex + " is not in " + name);
        }
        return changed;
    }

    /** In every table. */
    public Project keepingRows(Predicate<String> wanted) {
        return changingRows(rows -> rows.stream().filter(wanted).toList());
    }

    public Project shuffled() {
        return changingRows(rows -> {
            Collections.shuffle(rows, new Random(1));
            return rows;
        });
    }

    private Project changingRows(UnaryOperator<List<String>> change) {
        Map<String, String> changed = new TreeMap<>(files);
        changed.replaceAll((name, content) -> {
            List<String> lines = content.lines().toList();
            return name.endsWith(".csv")
                    ? lines.get(0) + "\n"
                            + String.join("\n", change.apply(new ArrayList<>(lines.subList(1, lines.size())))) + "\n"
                    : content;
        });
        return new Project(changed);
    }

    private Project changed(String name, UnaryOperator<String> change) {
        Map<String, String> changed = new TreeMap<>(files);
        changed.put(name, change.apply(files.getOrDefault(name, "")));
        return new Project(changed);
    }

    public Path writeTo(Path folder) throws IOException {
        Files.createDirectories(folder);
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
        return folder;
    }
}
