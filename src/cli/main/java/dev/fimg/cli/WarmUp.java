package dev.fimg.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;

/** Runs the common paths once, so that the launcher can record their classes in an archive. */
final class WarmUp {
    private WarmUp() {}

    /** The argument is a folder to create. */
    public static void main(String[] args) {
        String photo = args[0] + "/a.jpg";
        run("convert", "-", "-o", photo, "--resize", "64x64");
        run("convert", photo, "-o", args[0] + "/out/b.jpg", "--op", "rotate=90", "--overwrite", Isolation.OFF);
        for (String format : List.of("jpeg", "png", "webp")) {
            run("convert", args[0], "-o", args[0] + "/out", "--fit", "8", "--to", format, "--strip", Isolation.OFF);
        }
        run("convert", args[0] + "/out", "-o", args[0] + "/back", "--to", "jpeg", Isolation.OFF);
        run("info", photo);
    }

    private static void run(String... args) {
        InputStream pixel = new ByteArrayInputStream("P3 1 1 9 1 2 3\n".getBytes(UTF_8));
        Main.run(new Console(pixel, OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), false), args);
    }
}
