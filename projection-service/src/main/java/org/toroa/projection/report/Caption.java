package org.toroa.projection.report;

/** A caption's first sentence is its title. */
record Caption(String title, String rest) {
    static Caption of(String label, String text) {
        String[] parts = text.split("(?<=[^A-Z]\\.) (?=[\\p{Lu}λπ])", 2);
        return new Caption(label + ". " + parts[0], parts.length > 1 ? parts[1] : "");
    }
}
