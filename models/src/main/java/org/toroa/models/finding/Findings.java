package org.toroa.models.finding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.toroa.models.finding.Finding.Kind;

/** Collects errors and warnings, so that a user learns of all faults at once. Those past a limit are only counted. */
public final class Findings {
    private static final int LISTED_ERRORS = 50;
    private static final int LISTED_WARNINGS = 400;
    private static final int LISTED_OF_A_SORT = 50;

    private final List<Finding> errors = new ArrayList<>();
    private final List<Finding> warnings = new ArrayList<>();
    private final Map<String, Integer> listedByMend = new HashMap<>();
    private int listedOfFiles;
    private long errorsNotListed;
    private long warningsNotListed;

    public void error(Place place, String cause, String mend) {
        error(new Finding(place, cause, mend));
    }

    /** An error that a later submission can mend, by adding to the project. */
    public void missing(Place place, String cause, String mend) {
        error(new Finding(Kind.MISSING, place, cause, mend));
    }

    public void error(Finding finding) {
        if (errors.size() < LISTED_ERRORS) {
            errors.add(finding);
        } else {
            errorsNotListed++;
        }
    }

    public void warn(Place place, String cause, String mend) {
        warn(Kind.OF_FILE, place, cause, mend);
    }

    public void warn(Kind kind, Place place, String cause, String mend) {
        warn(new Finding(kind, place, cause, mend));
    }

    /** Each sort has its own limit, so that one which a thousand trips share cannot crowd out a graver one. */
    public void warn(Finding finding) {
        boolean ofFile =
                finding.kind() == Kind.OF_FILE && !finding.place().file().isEmpty();
        if (ofFile
                ? listedOfFiles < LISTED_WARNINGS
                        && listedByMend.merge(finding.mend(), 1, Integer::sum) <= LISTED_OF_A_SORT
                : warnings.size() - listedOfFiles < LISTED_WARNINGS) {
            listedOfFiles += ofFile ? 1 : 0;
            warnings.add(finding);
        } else {
            warningsNotListed++;
        }
    }

    public void addAll(Findings other) {
        other.errors.forEach(this::error);
        other.warnings.forEach(this::warn);
        countNotListed(other.errorsNotListed, other.warningsNotListed);
    }

    public void countNotListed(long moreErrors, long moreWarnings) {
        errorsNotListed += moreErrors;
        warningsNotListed += moreWarnings;
    }

    /** Errors first. The others are only counted. */
    public Findings first(int count) {
        Findings first = new Findings();
        errors.stream().limit(count).forEach(first::error);
        warnings.stream().limit(Math.max(0, count - errors.size())).forEach(first::warn);
        first.countNotListed(
                errorsNotListed + errors.size() - first.errors.size(),
                warningsNotListed + warnings.size() - first.warnings.size());
        return first;
    }

    public boolean hasErrors() {
        return !errors.isEmpty();
    }

    public void stopOnErrors() {
        if (hasErrors()) {
            throw new BadInputException(this);
        }
    }

    public List<Finding> errors() {
        return Collections.unmodifiableList(errors);
    }

    public List<Finding> warnings() {
        return Collections.unmodifiableList(warnings);
    }

    public long errorsNotListed() {
        return errorsNotListed;
    }

    public long warningsNotListed() {
        return warningsNotListed;
    }
}
