package dev.fimg.desktop.internal.view;

import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.nio.file.Files;
import java.nio.file.Path;

/** Says in plain words why no window can be opened. */
public final class Display {
    private Display() {}

    public static void require() {
        try {
            if (GraphicsEnvironment.isHeadless()) {
                throw new UnsupportedOperationException("there is no display: " + whyNone());
            }
            GraphicsEnvironment.getLocalGraphicsEnvironment().getDefaultScreenDevice();
        } catch (AWTError | LinkageError e) {
            // After the first failure, AWT's classes only say that they could not be initialised.
            String why = e instanceof UnsatisfiedLinkError
                    ? "Java cannot load its window libraries (" + e.getMessage() + "); install a full Java runtime"
                    : whyNone();
            throw new UnsupportedOperationException("there is no display: " + why, e);
        }
    }

    private static String whyNone() {
        if (Boolean.getBoolean("java.awt.headless")) {
            return "the property java.awt.headless is true; run without it";
        }
        Path libraries = Path.of(System.getProperty("java.home"), "lib");
        if (!Files.exists(libraries.resolve("libawt_headless.so"))) {
            return "there is no screen here; run it on a desktop";
        }
        if (!Files.exists(libraries.resolve("libawt_xawt.so"))) {
            return "this Java runtime is a headless one; install a full one, such as Debian's default-jre";
        }
        String display = System.getenv("DISPLAY");
        return (display == null || display.isBlank()
                        ? "DISPLAY is not set"
                        : "the X server at DISPLAY=" + display + " does not answer, or refuses this user")
                + "; run it on a desktop, or through ssh -X";
    }
}
