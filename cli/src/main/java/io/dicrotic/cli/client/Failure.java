package io.dicrotic.cli.client;

/** Something went wrong that was no fault of the input. Its message is all that the user is shown. */
public final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Failure(String message) {
        super(message);
    }

    public Failure(String message, Throwable cause) {
        super(message, cause);
    }
}
