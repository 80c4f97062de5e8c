package org.toroa.cli;

/** A failure that is not the input's fault, with a message that says all a user needs. */
final class CommandFailedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    CommandFailedException(String message) {
        super(message);
    }
}
