package dev.fimg.format;

/** The data is in no format that this build reads, or the output format cannot hold the image. */
public final class UnsupportedFormatException extends ImageException {
    private static final long serialVersionUID = 1;

    /** An exception with this message. */
    public UnsupportedFormatException(String message) {
        super(message);
    }
}
