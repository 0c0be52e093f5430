package dev.fimg.gen;

/** The header holds something that the generator does not understand. It never guesses. */
final class HeaderException extends RuntimeException {
    private static final long serialVersionUID = 1;

    HeaderException(String problem) {
        super("FreeImage.h: " + problem);
    }
}
