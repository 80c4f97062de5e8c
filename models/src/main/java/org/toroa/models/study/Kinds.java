package org.toroa.models.study;

import java.io.File;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Comparator;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.table.Spelling;

/** The kinds of project that this Toroa has: those on its class path, and any in the jars or folders that TOROA_METHODS lists. */
@API(status = API.Status.INTERNAL)
public final class Kinds {
    private static final Place VARIABLE = Place.file("TOROA_METHODS");

    private static @Nullable List<KindRules> all;

    private Kinds() {}

    /** SEFRA first, and then as the manual has them. */
    public static synchronized List<KindRules> all() {
        if (all == null) {
            try {
                all = load();
            } catch (ServiceConfigurationError | LinkageError e) {
                throw BadInputException.of(
                        VARIABLE,
                        "A kind of project cannot be loaded: " + Words.printable(String.valueOf(e.getMessage())) + ".",
                        "Check the class that its file in META-INF/services names, and that it was compiled for this Toroa.");
            }
        }
        return all;
    }

    public static List<String> names() {
        return all().stream().map(KindRules::kind).toList();
    }

    public static KindRules named(String kind) {
        return all().stream()
                .filter(rules -> rules.kind().equals(kind))
                .findFirst()
                .orElseThrow(() -> BadInputException.of(
                        Place.PROJECT,
                        "This Toroa has no method for a project of kind " + Words.quote(kind) + ".",
                        "Upgrade it, or add that method to TOROA_METHODS."));
    }

    private static List<KindRules> load() {
        URL[] further = Stream.ofNullable(System.getenv(VARIABLE.file()))
                .flatMap(paths -> Stream.of(paths.split(File.pathSeparator, -1)))
                .filter(path -> !path.isBlank())
                .map(Kinds::url)
                .toArray(URL[]::new);
        ClassLoader own = Kinds.class.getClassLoader();
        List<String> first = Spelling.all(ProjectKind.class);
        return ServiceLoader.load(KindRules.class, further.length == 0 ? own : new URLClassLoader(further, own))
                .stream()
                .map(ServiceLoader.Provider::get)
                .sorted(Comparator.comparing((KindRules rules) ->
                                first.contains(rules.kind()) ? first.indexOf(rules.kind()) : first.size())
                        .thenComparing(KindRules::kind))
                .toList();
    }

    private static URL url(String path) {
        if (!new File(path).exists()) {
            throw BadInputException.of(
                    VARIABLE,
                    "There is no jar or folder " + Words.quote(path) + ".",
                    "Correct its path, or leave it out.");
        }
        try {
            return new File(path).toURI().toURL();
        } catch (MalformedURLException e) {
            throw new IllegalArgumentException(e);
        }
    }
}
