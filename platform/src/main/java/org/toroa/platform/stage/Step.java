package org.toroa.platform.stage;

/** A stage's own work. The same revision must give the same figures, since it may be done twice. */
public interface Step {
    void run(Job job) throws InterruptedException;
}
