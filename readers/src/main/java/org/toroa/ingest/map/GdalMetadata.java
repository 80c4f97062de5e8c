package org.toroa.ingest.map;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The items that GDAL writes into a TIFF tag: each band's name, unit, scale and offset. */
// The JDK's XML parser takes over 50 ms longer to start.
final class GdalMetadata {
    private static final Pattern ITEM = Pattern.compile("<Item\\s([^<>]{1,500})>([^<]*)</Item>");
    private static final Pattern NAME = Pattern.compile("name=\"([^\"]*)\"");
    private static final Pattern SAMPLE = Pattern.compile("sample=\"(\\d{1,5})\"");
    private static final int WHOLE_FILE = -1;

    private record Key(String name, int band) {}

    private final Map<Key, String> items = new HashMap<>();

    GdalMetadata(String xml) {
        Matcher item = ITEM.matcher(xml);
        while (item.find()) {
            Matcher name = NAME.matcher(item.group(1));
            Matcher sample = SAMPLE.matcher(item.group(1));
            if (name.find()) {
                int band = sample.find() ? Integer.parseInt(sample.group(1)) : WHOLE_FILE;
                items.put(
                        new Key(name.group(1).toLowerCase(Locale.ROOT), band),
                        item.group(2).strip());
            }
        }
    }

    /** The band's item of the first of these names that it has, or else the whole file's. */
    Optional<String> item(int band, String... names) {
        return Stream.of(band, WHOLE_FILE)
                .flatMap(owner -> Stream.of(names).map(name -> items.getOrDefault(new Key(name, owner), "")))
                .filter(value -> !value.isEmpty())
                .findFirst();
    }
}
