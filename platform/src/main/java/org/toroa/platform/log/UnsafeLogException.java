package org.toroa.platform.log;

/** The log is set up, or was written, in a way that this build must not work with. */
public final class UnsafeLogException extends RuntimeException {
    private static final long serialVersionUID = 1;

    UnsafeLogException(String message) {
        super(message);
    }
}
