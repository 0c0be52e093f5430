package dev.fimg.format.internal.classic;

import dev.fimg.format.DamagedImageException;
import dev.fimg.format.internal.ByteReader;
import java.io.IOException;

/** The words of a Netpbm header or plain raster, between which comments may stand. */
final class PnmText {
    private static final int LONGEST_WORD = 256;

    private final ByteReader in;

    PnmText(ByteReader in) {
        this.in = in;
    }

    /** The next character that is neither space nor comment. */
    int visible() throws IOException {
        int c = next();
        while (c <= ' ') {
            c = next();
        }
        return c;
    }

    /** A word, and the one space that ends it. */
    String word() throws IOException {
        StringBuilder word = new StringBuilder();
        for (int c = visible(); c > ' '; c = next()) {
            if (word.append((char) c).length() > LONGEST_WORD) {
                throw new DamagedImageException("its header is not text");
            }
        }
        return word.toString();
    }

    /** A number, and the one space that ends it. */
    int number() throws IOException {
        return number(Integer.MAX_VALUE);
    }

    /** The file may end right after the number if no more digits could follow within {@code most}. */
    int number(int most) throws IOException {
        long value = 0;
        for (int c = visible(); c > ' '; c = next()) {
            value = value * 10 + c - '0';
            if (c < '0' || c > '9' || value > Integer.MAX_VALUE) {
                throw new DamagedImageException("it has something else where a number belongs");
            }
            if (!in.hasMore() && (value == 0 || value * 10 > most)) {
                break;
            }
        }
        return (int) value;
    }

    /** A comment counts as the line's end that closes it. */
    private int next() throws IOException {
        int c = in.u8();
        if (c == '#') {
            while (c != '\n' && c != '\r') {
                c = in.u8();
            }
        }
        return c;
    }
}
