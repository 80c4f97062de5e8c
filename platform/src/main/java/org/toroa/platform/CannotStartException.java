package org.toroa.platform;

/** A service is set up in a way that it must not run with. The message tells its operator what to change. */
public class CannotStartException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public CannotStartException(String message) {
        super(message);
    }
}
