package dev.fimg.format.internal;

import static dev.fimg.capi.FreeImage.*;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import dev.fimg.capi.FIBITMAP;
import dev.fimg.capi.FIMEMORY;
import dev.fimg.capi.FIMULTIBITMAP;
import dev.fimg.io.internal.ChannelBytes;
import dev.fimg.io.internal.NativeStream;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Every call into a plugin, on one channel. Each starts at offset 0 and throws what the channel threw. */
final class PluginCalls {
    private final BuiltIn plugin;
    private final SeekableByteChannel channel;

    PluginCalls(BuiltIn plugin, SeekableByteChannel channel) {
        this.plugin = plugin;
        this.channel = channel;
    }

    boolean validate() throws IOException {
        prepareToRead();
        return onStream(stream -> FreeImage_ValidateFromHandle(plugin.id(), stream.io(), stream.handle()));
    }

    int countPages() throws IOException {
        if (!plugin.has(Quirk.PAGES)) {
            return 1;
        }
        prepareToRead();
        return onStream(stream -> {
            FIMULTIBITMAP pages = FreeImage_OpenMultiBitmapFromHandle(plugin.id(), stream.io(), stream.handle());
            int count = FreeImage_GetPageCount(pages);
            FreeImage_CloseMultiBitmap(pages);
            return Math.max(1, count);
        });
    }

    /** The caller unloads the result. */
    @Nullable
    FIBITMAP load(int flags) throws IOException {
        prepareToRead();
        if (needsMemory() && channel.size() > 0 && channel.size() < Integer.MAX_VALUE) {
            return loadThroughMemory(flags);
        }
        FIBITMAP dib = null;
        try (NativeStream stream = new NativeStream(channel)) {
            dib = exclusively(() -> FreeImage_LoadFromHandle(plugin.id(), stream.io(), stream.handle(), flags));
        } catch (IOException | RuntimeException | Error e) {
            // A plugin can return a bitmap although its stream failed.
            FreeImage_Unload(dib);
            throw e;
        }
        return dib;
    }

    boolean save(FIBITMAP dib, int flags) throws IOException {
        if (needsMemory()) {
            return saveThroughMemory(dib, flags);
        }
        return onStream(stream -> FreeImage_SaveToHandle(plugin.id(), dib, stream.io(), stream.handle(), flags));
    }

    /**
     * Asking for the size reads a stream to its end. So a broken upload fails here and not inside a plugin that would
     * crash on it, and a slow one does not hold a plugin's lock.
     */
    private void prepareToRead() throws IOException {
        if (!plugin.has(Quirk.STREAMS)) {
            channel.size();
        }
    }

    private boolean needsMemory() {
        return plugin.has(Quirk.BYTEWISE) && !NativeStream.isBuffered();
    }

    private @Nullable FIBITMAP loadThroughMemory(int flags) throws IOException {
        try (Memory bytes = new Memory(channel.size())) {
            ChannelBytes.fill(
                    channel.position(0), new Pointer(Pointer.nativeValue(bytes)).getByteBuffer(0, bytes.size()));
            FIMEMORY memory = FreeImage_OpenMemory(bytes, (int) bytes.size());
            try {
                return exclusively(() -> FreeImage_LoadFromMemory(plugin.id(), memory, flags));
            } finally {
                FreeImage_CloseMemory(memory);
            }
        }
    }

    private boolean saveThroughMemory(FIBITMAP dib, int flags) throws IOException {
        FIMEMORY memory = FreeImage_OpenMemory();
        try {
            Pointer[] data = new Pointer[1];
            int[] size = new int[1];
            boolean saved = exclusively(() -> FreeImage_SaveToMemory(plugin.id(), dib, memory, flags))
                    && FreeImage_AcquireMemory(memory, data, size)
                    // A memory stream stops growing at 2 GiB, and most savers do not notice.
                    && size[0] < Integer.MAX_VALUE - 0xFFFFF;
            if (saved) {
                ChannelBytes.drain(Objects.requireNonNull(data[0]).getByteBuffer(0, size[0]), channel);
            }
            return saved;
        } finally {
            FreeImage_CloseMemory(memory);
        }
    }

    private <T> T onStream(Function<NativeStream, T> call) throws IOException {
        try (NativeStream stream = new NativeStream(channel)) {
            return exclusively(() -> call.apply(stream));
        }
    }

    private <T extends @Nullable Object> T exclusively(Supplier<T> call) {
        return Plugins.exclusively(plugin.id(), call);
    }
}
