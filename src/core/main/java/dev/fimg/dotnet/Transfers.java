package dev.fimg.dotnet;

import static dev.fimg.capi.FreeImage.FIF_UNKNOWN;
import static dev.fimg.capi.FreeImage.FreeImage_OutputMessageProc;
import static dev.fimg.capi.FreeImage.FreeImage_Unload;

import dev.fimg.capi.FIBITMAP;
import dev.fimg.dotnet.CallbackFailures.Call;
import dev.fimg.faithful.internal.Codecs;
import dev.fimg.format.ImageException;
import dev.fimg.io.Sink;
import dev.fimg.io.Source;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The loading and saving that the static functions and {@link FreeImageBitmap} share. */
final class Transfers {
    /** A file, with the format that it was or will be written in. */
    record Target(String filename, int format) {
        /** As in FreeImage.NET, an extension that does not fit the format is replaced. */
        static Target of(String filename, int format) {
            int fif = format == FIF_UNKNOWN ? Codecs.formatOfName(filename) : format;
            String usual = FreeImageFiles.getPrimaryExtensionFromFIF(fif);
            if (usual == null || usual.isEmpty() || FreeImageFiles.isFilenameValidForFIF(fif, filename)) {
                return new Target(filename, fif);
            }
            String stem = filename.substring(
                    0, filename.length() - FreeImagePlugin.extensionOf(filename).length());
            return new Target(stem + (stem.endsWith(".") ? "" : ".") + usual, fif);
        }

        Sink sink() throws IOException {
            return Sink.of(Codecs.path(filename));
        }
    }

    private Transfers() {}

    static Source file(String filename) throws IOException {
        return Source.of(Codecs.path(filename));
    }

    static void save(FIBITMAP dib, Sink sink, int format, int flags, int colorDepth) throws IOException {
        FIBITMAP converted = ColorDepths.forSaving(dib, format, colorDepth);
        try {
            // Inside the sink's write, so that nothing is delivered after a plugin has thrown.
            sink.write(channel -> CallbackFailures.surfacing(() -> {
                Codecs.save(
                        format,
                        converted == null ? dib : converted,
                        Sink.of(channel).named(sink.name()),
                        flags);
                return true;
            }));
        } finally {
            FreeImage_Unload(converted);
        }
    }

    static Codecs.Loaded load(int format, Source source, int flags) throws IOException {
        return CallbackFailures.surfacing(
                () -> Codecs.load(format, source, flags), loaded -> FreeImage_Unload(loaded.dib()));
    }

    /** FreeImage's convention: a bad image gives null, and the reason goes to the message listeners. */
    static <T> @Nullable T orNull(int format, Call<T> call) throws IOException {
        try {
            return call.run();
        } catch (ImageException e) {
            FreeImage_OutputMessageProc(format, "%s", String.valueOf(e.getMessage()));
            return null;
        }
    }

    /** The same for a call that has no result. */
    static boolean succeeds(int format, Call<Boolean> call) throws IOException {
        return orNull(format, call) != null;
    }
}
