package de.goto3d.freeimage;

/** FreeImage cannot do this to this image, or with these arguments. */
public class FreeImageRuntimeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** An exception with this message. */
    public FreeImageRuntimeException(String message) {
        super(message);
    }
}
