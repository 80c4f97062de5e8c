package org.toroa.models.finding;

/** Something wrong or doubtful in the input. {@code cause} and {@code mend} are whole sentences. */
public record Finding(Place place, String cause, String mend) {
    /** One line, safe to print. */
    @Override
    public String toString() {
        String where = place.file().isEmpty() ? "" : place + ": ";
        return Words.printable(where + cause + (mend.isEmpty() ? "" : " " + mend));
    }
}
