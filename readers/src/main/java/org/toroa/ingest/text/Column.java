package org.toroa.ingest.text;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A column that a table may have, under any of these names. Where a file has several, the earliest is read. */
public final class Column {
    private final List<String> names;
    /** Where it is in the header that last asked. A race only costs a look-up, since the pair is immutable. */
    private Header.@Nullable Position last;

    private Column(List<String> names) {
        this.names = names;
    }

    public static Column named(String... names) {
        return new Column(List.of(names));
    }

    public List<String> names() {
        return names;
    }

    public String name() {
        return names.get(0);
    }

    /** −1 if the header lacks it. This is asked some twenty times a row. */
    int positionIn(Header header) {
        Header.Position known = last;
        if (known == null || !known.header().equals(header)) {
            known = header.locate(this);
            last = known;
        }
        return known.index();
    }
}
