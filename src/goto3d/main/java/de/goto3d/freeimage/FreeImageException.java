package de.goto3d.freeimage;

/** A file could not be loaded or saved. */
public class FreeImageException extends Exception {
    private static final long serialVersionUID = 1;

    /** An exception with this message. */
    public FreeImageException(String message) {
        super(message);
    }
}
