package dev.fimg.format.internal.classic;

import dev.fimg.format.DamagedImageException;
import dev.fimg.format.internal.ByteReader;
import java.io.IOException;

/** As much of C as X11's images are written in. */
final class CSource {
    private static final int LONGEST_TEXT = 4096;

    private final ByteReader in;

    CSource(ByteReader in) {
        this.in = in;
    }

    /** The next character, where a whole comment counts as a space. */
    int next() throws IOException {
        int c = in.u8();
        if (c != '/') {
            return c;
        }
        int second = in.u8();
        if (second == '/') {
            skipLine();
        } else if (second == '*') {
            int before = 0;
            for (c = in.u8(); before != '*' || c != '/'; c = in.u8()) {
                before = c;
            }
        } else {
            in.skip(-1);
        }
        return ' ';
    }

    void skipLine() throws IOException {
        int c = in.u8();
        while (c != '\n') {
            c = in.u8();
        }
    }

    /** Goes past the next {@code mark} that is not in a comment. */
    void skipPast(char mark) throws IOException {
        int c = next();
        while (c != mark) {
            c = next();
        }
    }

    /** The text up to {@code end}, as it stands. */
    String textUntil(char end) throws IOException {
        StringBuilder text = new StringBuilder();
        for (int c = in.u8(); c != end; c = in.u8()) {
            append(text, c);
        }
        return text.toString();
    }

    /** The text up to {@code end}, less its comments. */
    String codeUntil(char end) throws IOException {
        StringBuilder text = new StringBuilder();
        for (int c = next(); c != end; c = next()) {
            append(text, c);
        }
        return text.toString();
    }

    private static void append(StringBuilder text, int c) throws DamagedImageException {
        if (text.append((char) c).length() > LONGEST_TEXT) {
            throw new DamagedImageException("its header does not end");
        }
    }

    /** The next number of a list, in hexadecimal, octal or decimal. */
    int number() throws IOException {
        int c = next();
        while (c <= ' ' || c == ',') {
            c = next();
        }
        if (c < '0' || c > '9') {
            throw new DamagedImageException("it has too few pixels");
        }
        int radix = c == '0' ? 8 : 10;
        int value = c - '0';
        c = next();
        if (c == 'x' || c == 'X') {
            radix = 16;
            c = next();
        }
        for (int digit = Character.digit(c, radix); digit >= 0; digit = Character.digit(next(), radix)) {
            value = value * radix + digit;
        }
        return value;
    }
}
