package org.toroa.models.project;

import org.apiguardian.api.API;

/**
 * A file's name as findings and results give it: "JPN: download.zip/effort.csv".
 *
 * @param agency empty for the project's own file. Two agencies may use one name for different things
 * @param sentAs without any sheet or member within it
 */
@API(status = API.Status.INTERNAL)
public record FileName(String agency, String sentAs) {
    private static final String AFTER_AGENCY = ": ";

    public static FileName of(String name) {
        int slash = name.indexOf('/');
        String source = slash < 0 ? name : name.substring(0, slash);
        int end = source.indexOf(AFTER_AGENCY);
        return end > 0 && Agencies.isName(source.substring(0, end))
                ? new FileName(source.substring(0, end), source.substring(end + AFTER_AGENCY.length()))
                : new FileName("", source);
    }

    /** What comes before the name. */
    public String prefix() {
        return agency.isEmpty() ? "" : agency + AFTER_AGENCY;
    }
}
