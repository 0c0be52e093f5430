package dev.fimg.format;

import java.io.IOException;

/** An image could not be read or written. The message names the file, the cause and what would help. */
public class ImageException extends IOException {
    private static final long serialVersionUID = 1;

    /** An exception with this message. */
    public ImageException(String message) {
        super(message);
    }
}
