package org.toroa.models.finding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Collects errors and warnings, so that a user learns of all faults at once. Those past a limit are only counted. */
public final class Findings {
    private static final int LISTED_ERRORS = 50;
    private static final int LISTED_WARNINGS = 200;

    private final List<Finding> errors = new ArrayList<>();
    private final List<Finding> warnings = new ArrayList<>();
    private long errorsNotListed;
    private long warningsNotListed;

    public void error(Place place, String cause, String mend) {
        if (errors.size() < LISTED_ERRORS) {
            errors.add(new Finding(place, cause, mend));
        } else {
            errorsNotListed++;
        }
    }

    public void warn(Place place, String cause, String mend) {
        if (warnings.size() < LISTED_WARNINGS) {
            warnings.add(new Finding(place, cause, mend));
        } else {
            warningsNotListed++;
        }
    }

    public void addAll(Findings other) {
        other.errors.forEach(found -> error(found.place(), found.cause(), found.mend()));
        other.warnings.forEach(found -> warn(found.place(), found.cause(), found.mend()));
        countNotListed(other.errorsNotListed, other.warningsNotListed);
    }

    public void countNotListed(long moreErrors, long moreWarnings) {
        errorsNotListed += moreErrors;
        warningsNotListed += moreWarnings;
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
