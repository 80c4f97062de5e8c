package org.toroa.platform.stage;

import org.toroa.models.table.Spelling;
import org.toroa.platform.log.Topic;

/** The steps after ingest, in order. Each reads the topic that the one before it writes. */
public enum Stage {
    OVERLAP(Topic.SUBMISSIONS, Topic.CUBES),
    FIT(Topic.CUBES, Topic.FITS),
    PROJECTION(Topic.FITS, Topic.RESULTS);

    private final Topic input;
    private final Topic output;

    Stage(Topic input, Topic output) {
        this.input = input;
        this.output = output;
    }

    public Topic input() {
        return input;
    }

    public Topic output() {
        return output;
    }

    /** The name under which an outcome lists something that this stage made. */
    public String product(String name) {
        return this + "/" + name;
    }

    @Override
    public String toString() {
        return Spelling.of(this);
    }
}
