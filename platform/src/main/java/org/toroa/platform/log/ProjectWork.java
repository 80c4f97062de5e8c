package org.toroa.platform.log;

/** What a service does when a project has new events. It may be called again for the same events. */
public interface ProjectWork {
    /** Returns once all outputs are acknowledged. If it throws anything but an interruption, it is called again. */
    void catchUp(String project) throws InterruptedException;
}
