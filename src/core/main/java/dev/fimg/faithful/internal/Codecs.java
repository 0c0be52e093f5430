package dev.fimg.faithful.internal;

import static dev.fimg.capi.FreeImage.*;

import dev.fimg.capi.FIBITMAP;
import dev.fimg.format.DamagedImageException;
import dev.fimg.format.ImageException;
import dev.fimg.format.internal.Messages;
import dev.fimg.format.internal.Plugins;
import dev.fimg.io.Sink;
import dev.fimg.io.Source;
import dev.fimg.io.internal.ForwardingChannel;
import dev.fimg.io.internal.NativeStream;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * FreeImage's own detection, loading and saving, with its format ids and flags, on sources and sinks. A failure is an
 * IOException that quotes FreeImage's message; an exception of the caller's stream comes back unchanged.
 */
public final class Codecs {
    /** A bitmap that the caller unloads, and the format that it was read as. */
    public record Loaded(FIBITMAP dib, int fif) {}

    private Codecs() {}

    /** The path of a C file name. */
    public static Path path(String fileName) throws IOException {
        try {
            return Path.of(fileName);
        } catch (InvalidPathException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** FreeImage_GetFIFFromFilename, which itself is not safe on two threads. */
    public static int formatOfName(String fileName) {
        String extension = fileName.substring(fileName.lastIndexOf('.') + 1);
        for (int fif = 0; fif < FreeImage_GetFIFCount(); fif++) {
            String names =
                    FreeImage_GetFormatFromFIF(fif) + "," + Objects.toString(FreeImage_GetFIFExtensionList(fif), "");
            if (FreeImage_IsPluginEnabled(fif) == 1
                    && Stream.of(names.split(",")).anyMatch(extension::equalsIgnoreCase)) {
                return fif;
            }
        }
        return FIF_UNKNOWN;
    }

    /** FreeImage_GetFileType. A handle or channel is left where it stood. */
    public static int identify(Source source) throws IOException {
        try (SeekableByteChannel channel = source.open()) {
            return identify(channel);
        }
    }

    /** The same on an open channel, which is left at offset 0. */
    public static int identify(SeekableByteChannel channel) throws IOException {
        Messages.install();
        int found = FIF_UNKNOWN;
        try (NativeStream stream = new NativeStream(channel)) {
            for (int fif = 0; found == FIF_UNKNOWN && fif < FreeImage_GetFIFCount(); fif++) {
                if (validates(fif, stream)) {
                    found = fif == FIF_TIFF && validates(FIF_RAW, stream) ? FIF_RAW : fif;
                }
            }
        }
        leaveAt(channel, 0);
        return found;
    }

    static boolean validates(int fif, NativeStream stream) {
        return Plugins.exclusively(fif, () -> FreeImage_ValidateFromHandle(fif, stream.io(), stream.handle()));
    }

    /** FreeImage_Load. With FIF_UNKNOWN the content decides the format, and then the extension of the source's name. */
    public static Loaded load(int fif, Source source, int flags) throws IOException {
        try (SeekableByteChannel channel = source.open()) {
            int format = fif == FIF_UNKNOWN ? identify(channel) : fif;
            format = format == FIF_UNKNOWN ? formatOfName(source.name()) : format;
            return new Loaded(load(format, channel, source.name(), flags), format);
        }
    }

    /** FreeImage_Load on an open channel, which is left where the plugin stopped. The caller unloads the result. */
    public static FIBITMAP load(int fif, SeekableByteChannel channel, String name, int flags) throws IOException {
        Hazards.checkLoad(fif, channel, name);
        FIBITMAP dib = null;
        try (Messages messages = new Messages()) {
            try (NativeStream stream = new NativeStream(channel)) {
                dib = Plugins.<@Nullable FIBITMAP>exclusively(
                        fif, () -> FreeImage_LoadFromHandle(fif, stream.io(), stream.handle(), flags));
                stream.rethrow();
                leaveAt(channel, Math.min(channel.size(), stream.position()));
            }
            if (dib == null) {
                throw new DamagedImageException(name + ": cannot be read as " + nameOf(fif) + messages.quoted()
                        + "; it is damaged, or of another format");
            }
            return dib;
        } catch (IOException | RuntimeException | Error e) {
            // A plugin can return a bitmap although its stream failed.
            FreeImage_Unload(dib);
            throw e;
        }
    }

    /** FreeImage_Save. Nothing reaches the sink if it fails. */
    public static void save(int fif, @Nullable FIBITMAP dib, Sink sink, int flags) throws IOException {
        Hazards.checkSave(fif, dib, sink.name());
        // Savers copy whole pitches, which run past the end of a view.
        FIBITMAP compact = Hazards.isView(dib) ? FreeImage_Clone(dib) : null;
        try {
            write(
                    fif,
                    sink,
                    stream -> FreeImage_SaveToHandle(
                            fif, compact == null ? dib : compact, stream.io(), stream.handle(), flags));
        } finally {
            FreeImage_Unload(compact);
        }
    }

    interface Saver {
        boolean saveTo(NativeStream stream);
    }

    static void write(int fif, Sink sink, Saver saver) throws IOException {
        sink.write(channel -> write(fif, channel, sink.name(), saver));
    }

    static void write(int fif, SeekableByteChannel channel, String name, Saver saver) throws IOException {
        try (Messages messages = new Messages()) {
            boolean saved;
            try (NativeStream stream = new NativeStream(channel)) {
                saved = Plugins.exclusively(fif, () -> saver.saveTo(stream));
            }
            if (!saved) {
                throw new ImageException(name + ": cannot be saved as " + nameOf(fif) + messages.quoted()
                        + "; convert the image, or choose another format");
            }
        }
    }

    /** Also moves the caller's handle, where code that loads one image after another expects it. */
    public static void leaveAt(SeekableByteChannel channel, long position) throws IOException {
        channel.position(position);
        if (channel instanceof ForwardingChannel forwarding) {
            forwarding.settle();
        }
    }

    static String nameOf(int fif) {
        return Objects.requireNonNullElse(FreeImage_GetFormatFromFIF(fif), "an unknown format");
    }
}
