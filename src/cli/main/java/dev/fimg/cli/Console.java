package dev.fimg.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;

/** The three standard streams. Text is UTF-8. */
final class Console {
    private final InputStream in;
    private final OutputStream bytesOut;
    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean terminal;

    Console(InputStream in, OutputStream out, OutputStream err, boolean terminal) {
        this.in = in;
        this.bytesOut = out;
        this.out = new PrintWriter(out, true, UTF_8);
        this.err = new PrintWriter(err, true, UTF_8);
        this.terminal = terminal;
    }

    /** System.out would hide a failed write. Java cannot tell whether stderr is a terminal, so the launcher says. */
    static Console system() {
        return new Console(
                System.in, new FileOutputStream(FileDescriptor.out), System.err, Boolean.getBoolean("fimg.terminal"));
    }

    InputStream in() {
        return in;
    }

    OutputStream bytesOut() {
        return bytesOut;
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    /** Whether a person is watching stderr. */
    boolean isTerminal() {
        return terminal;
    }

    void print(String line) {
        out.println(printable(line));
    }

    void error(String line) {
        err.println("fimg: " + printable(line));
    }

    /** A file's name may hold line breaks and terminal escapes. */
    private static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\u2028\\u2029]", "?");
    }
}
