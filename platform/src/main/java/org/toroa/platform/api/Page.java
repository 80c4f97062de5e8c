package org.toroa.platform.api;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Where a paged query has come to. Its token holds the revision, so that later pages stay with the first one's.
 *
 * @param revision as asked for; 0 for the newest
 * @param start the number of items in the pages before, or the last revision that they held
 */
public record Page(long revision, long start, int size) {
    /** A page of large items ends at about this size, since a gRPC client takes 4 MiB unless told otherwise. */
    public static final int MOST_BYTES = 1 << 20;

    private static final int USUAL_SIZE = 100;
    private static final int LARGEST_SIZE = 1000;

    /** The token is empty on the last page. */
    public record Slice<T>(List<T> items, String nextToken) {}

    public static Page of(long revision, int size, String token) {
        if (size < 0) {
            throw Refusals.invalid("page_size", "page_size cannot be negative. Give 1 to " + LARGEST_SIZE + ".");
        }
        int allowed = size == 0 ? USUAL_SIZE : Math.min(size, LARGEST_SIZE);
        if (token.isEmpty()) {
            return new Page(revision, 0, allowed);
        }
        if (!token.matches("\\d{1,15}-\\d{1,15}")) {
            throw Refusals.invalid(
                    "page_token", "This page_token is not one of this server's. Give the last next_page_token.");
        }
        int dash = token.indexOf('-');
        return new Page(Long.parseLong(token.substring(0, dash)), Long.parseLong(token.substring(dash + 1)), allowed);
    }

    public static String token(long revision, long start) {
        return revision + "-" + start;
    }

    /** Takes the revision that was found, and all of its items. */
    public <T> Slice<T> cut(long found, Stream<T> all) {
        Iterator<T> rest = all.skip(start).limit(size + 1L).toList().iterator();
        List<T> items = new ArrayList<>();
        while (items.size() < size && rest.hasNext()) {
            items.add(rest.next());
        }
        return new Slice<>(items, rest.hasNext() ? token(found, start + size) : "");
    }
}
