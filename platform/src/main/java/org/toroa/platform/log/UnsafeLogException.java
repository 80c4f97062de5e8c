package org.toroa.platform.log;

import org.toroa.platform.CannotStartException;

/** The log is set up, or a project was written, in a way that this build must not work with. */
public final class UnsafeLogException extends CannotStartException {
    private static final long serialVersionUID = 1;

    UnsafeLogException(String message) {
        super(message);
    }
}
