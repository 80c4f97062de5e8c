package org.toroa.platform.log;

import com.google.protobuf.InvalidProtocolBufferException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.toroa.proto.log.v1.Outcome;

/**
 * The runs of the last hour, by key. A run is asked for by an outcome that has only the products of earlier stages, and
 * answered by one that has a failure or the fit's products too. The first answer stands.
 */
public final class RunBoard implements Fold {
    /** Far more than are ever in hand. One that is forgotten is asked for again. */
    private static final int HELD = 10_000;

    private final Map<String, Outcome> runs = new LinkedHashMap<>();

    RunBoard() {}

    private static boolean isAnswer(Outcome outcome) {
        return outcome.hasFailure()
                || outcome.getProductsMap().keySet().stream().anyMatch(name -> name.startsWith("fit/"));
    }

    public synchronized Optional<Outcome> unanswered(String key) {
        return Optional.ofNullable(runs.get(key)).filter(outcome -> !isAnswer(outcome));
    }

    public synchronized Optional<Outcome> answer(String key) {
        return Optional.ofNullable(runs.get(key)).filter(RunBoard::isAnswer);
    }

    @Override
    public synchronized void apply(String key, byte[] event, long offset) throws InvalidProtocolBufferException {
        Outcome outcome = Outcome.parseFrom(event);
        Format.check(outcome.getFormatVersion());
        if (answer(key).isEmpty()) {
            runs.put(key, outcome);
        }
        if (runs.size() > HELD) {
            runs.remove(runs.keySet().iterator().next());
        }
    }
}
