package dev.fimg.format;

/** The format is known, but the decoder could not read the data. */
public final class DamagedImageException extends ImageException {
    private static final long serialVersionUID = 1;

    /** An exception with this message. */
    public DamagedImageException(String message) {
        super(message);
    }
}
