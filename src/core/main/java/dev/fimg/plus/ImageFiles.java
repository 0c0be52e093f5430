package dev.fimg.plus;

import static dev.fimg.capi.FreeImage.FIF_UNKNOWN;
import static dev.fimg.capi.FreeImage.FreeImage_FIFSupportsReading;

import com.sun.jna.Pointer;
import dev.fimg.capi.FreeImageIO;
import dev.fimg.faithful.internal.Codecs;
import dev.fimg.faithful.internal.HandleChannel;
import dev.fimg.faithful.internal.Hazards;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.io.Sink;
import dev.fimg.io.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import org.jspecify.annotations.Nullable;

/** The part of {@link FipImage} that loads and saves it. */
@SuppressWarnings("exports")
abstract class ImageFiles extends ImageGeometry {
    /** With flags 0. */
    public boolean load(String fileName) {
        return load(fileName, 0);
    }

    /** Loads a file, whose content and then extension give the format. If neither does, the old image stays. */
    public boolean load(String fileName, int flags) {
        int format = FipImage.identifyFIF(fileName);
        if (FreeImage_FIFSupportsReading(format)) {
            return load(format, fileName, flags);
        }
        return attempt(() -> {
            // A file that cannot be opened is the better explanation.
            Source.of(Codecs.path(fileName)).open().close();
            throw unknownFormat(fileName);
        });
    }

    /** With flags 0. */
    public boolean load(int format, String fileName) {
        return load(format, fileName, 0);
    }

    /** Loads a file as a FIF format. The image is empty if that fails. */
    public boolean load(int format, String fileName, int flags) {
        return loadAs(format, () -> Source.of(Codecs.path(fileName)), flags);
    }

    /** The same as {@code load}, on every platform. */
    public boolean loadU(String fileName) {
        return load(fileName);
    }

    /** The same as {@code load}, on every platform. */
    public boolean loadU(String fileName, int flags) {
        return load(fileName, flags);
    }

    /** The same as {@code load}, on every platform. */
    public boolean loadU(int format, String fileName) {
        return load(format, fileName);
    }

    /** The same as {@code load}, on every platform. */
    public boolean loadU(int format, String fileName, int flags) {
        return load(format, fileName, flags);
    }

    /** With flags 0. */
    public boolean load(InputStream stream) {
        return load(stream, 0);
    }

    /** Loads from a stream, which is read to its end and left open. The content gives the format. */
    public boolean load(InputStream stream, int flags) {
        return attempt(() -> loadDetected(Source.of(stream), flags));
    }

    /** With flags 0. */
    public boolean load(int format, InputStream stream) {
        return load(format, stream, 0);
    }

    /** Loads a FIF format from a stream, which is read to its end and left open. */
    public boolean load(int format, InputStream stream, int flags) {
        return loadAs(format, () -> Source.of(stream), flags);
    }

    /** With flags 0. */
    public boolean loadFromHandle(@Nullable FreeImageIO io, @Nullable Pointer handle) {
        return loadFromHandle(io, handle, 0);
    }

    /** Loads through read, seek and tell callbacks, from where the handle stands. The content gives the format. */
    public boolean loadFromHandle(@Nullable FreeImageIO io, @Nullable Pointer handle, int flags) {
        return attempt(() -> loadDetected(HandleChannel.source(io, handle), flags));
    }

    /** With flags 0. */
    public boolean loadFromMemory(FipMemoryIO memory) {
        return loadFromMemory(memory, 0);
    }

    /** Loads from where the memory stream stands. The content gives the format. */
    public boolean loadFromMemory(FipMemoryIO memory, int flags) {
        return attempt(() -> loadDetected(memory.source(), flags));
    }

    /** With flags 0. */
    public boolean loadFromMemory(int format, FipMemoryIO memory) {
        return loadFromMemory(format, memory, 0);
    }

    /** Loads a FIF format from where the memory stream stands. */
    public boolean loadFromMemory(int format, FipMemoryIO memory, int flags) {
        return require(format != FIF_UNKNOWN, "the format is FIF_UNKNOWN") && loadAs(format, memory::source, flags);
    }

    /** With flags 0. */
    public boolean save(String fileName) {
        return save(fileName, 0);
    }

    /** Saves in the format that the extension names. A failure leaves an existing file as it was. */
    public boolean save(String fileName, int flags) {
        return saveAs(Codecs.formatOfName(fileName), () -> Sink.of(Codecs.path(fileName)), flags);
    }

    /** With flags 0. */
    public boolean save(int format, String fileName) {
        return save(format, fileName, 0);
    }

    /** Saves as a FIF format. A failure leaves an existing file as it was. */
    public boolean save(int format, String fileName, int flags) {
        fif = format;
        return saveAs(format, () -> Sink.of(Codecs.path(fileName)), flags);
    }

    /** The same as {@code save}, on every platform. */
    public boolean saveU(String fileName) {
        return save(fileName);
    }

    /** The same as {@code save}, on every platform. */
    public boolean saveU(String fileName, int flags) {
        return save(fileName, flags);
    }

    /** The same as {@code save}, on every platform. */
    public boolean saveU(int format, String fileName) {
        return save(format, fileName);
    }

    /** The same as {@code save}, on every platform. */
    public boolean saveU(int format, String fileName, int flags) {
        return save(format, fileName, flags);
    }

    /** With flags 0. */
    public boolean save(int format, OutputStream stream) {
        return save(format, stream, 0);
    }

    /** Saves as a FIF format to a stream, which is flushed and left open. */
    public boolean save(int format, OutputStream stream, int flags) {
        return saveAs(format, () -> Sink.of(stream), flags);
    }

    /** With flags 0. */
    public boolean saveToHandle(int format, @Nullable FreeImageIO io, @Nullable Pointer handle) {
        return saveToHandle(format, io, handle, 0);
    }

    /** Saves as a FIF format through a write callback, from where the handle stands. */
    public boolean saveToHandle(int format, @Nullable FreeImageIO io, @Nullable Pointer handle, int flags) {
        return saveAs(format, () -> HandleChannel.sink(io, handle), flags);
    }

    /** With flags 0. */
    public boolean saveToMemory(int format, FipMemoryIO memory) {
        return saveToMemory(format, memory, 0);
    }

    /** Saves as a FIF format, from where the memory stream stands. */
    public boolean saveToMemory(int format, FipMemoryIO memory, int flags) {
        return saveAs(format, memory::sink, flags);
    }

    private boolean loadAs(int format, Call<Source> opener, int flags) {
        begin(format);
        return attempt(() -> {
            Source source = opener.run();
            try (SeekableByteChannel channel = source.open()) {
                owner.replace(Codecs.load(format, channel, source.name(), flags));
            }
        });
    }

    private void loadDetected(Source source, int flags) throws IOException {
        try (SeekableByteChannel channel = source.open()) {
            int format = Codecs.identify(channel);
            if (!FreeImage_FIFSupportsReading(format)) {
                throw unknownFormat(source.name());
            }
            begin(format);
            owner.replace(Codecs.load(format, channel, source.name(), flags));
        }
    }

    private void begin(int format) {
        owner.clear();
        origin = null;
        fif = format;
        modified = true;
    }

    private boolean saveAs(int format, Call<Sink> opener, int flags) {
        return attempt(() -> owner.use(dib -> {
            if (Hazards.claims(format, dib)) {
                fif = format;
            }
            Codecs.save(format, dib, opener.run(), flags);
            return true;
        }));
    }

    private static IOException unknownFormat(String name) {
        return new UnsupportedFormatException(
                name + ": is of no format that FreeImage recognises; name one if you know it");
    }
}
