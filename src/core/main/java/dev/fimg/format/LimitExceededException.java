package dev.fimg.format;

/** An image is beyond the {@link Limits} in force. The message names the limit and how to raise it. */
public final class LimitExceededException extends ImageException {
    private static final long serialVersionUID = 1;

    /** An exception with this message. */
    public LimitExceededException(String message) {
        super(message);
    }
}
