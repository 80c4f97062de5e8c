package org.toroa.fit.recapture.goodness;

import java.util.List;
import org.toroa.models.recapture.FitTest;
import org.toroa.models.recapture.Histories;

/** @deprecated Toroa itself uses org.toroa.recapture.goodness. */
@Deprecated
public final class GoodnessOfFit {
    private GoodnessOfFit() {}

    public static List<FitTest> of(Histories histories, boolean seenOrNot) throws InterruptedException {
        return org.toroa.recapture.goodness.GoodnessOfFit.of(histories, seenOrNot);
    }
}
