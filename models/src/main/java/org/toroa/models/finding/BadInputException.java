package org.toroa.models.finding;

/** A mistake that the user can mend. It is shown as its findings, never as a stack trace. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Findings findings;

    public BadInputException(Findings findings) {
        super(findings.errors().get(0).toString());
        this.findings = findings;
    }

    public static BadInputException of(Place place, String cause, String mend) {
        Findings findings = new Findings();
        findings.error(place, cause, mend);
        return new BadInputException(findings);
    }

    /** Of a whole file or folder, or of a command's option. */
    public static BadInputException about(Object name, String cause, String mend) {
        return of(Place.file(name.toString()), cause, mend);
    }

    public Findings findings() {
        return findings;
    }
}
