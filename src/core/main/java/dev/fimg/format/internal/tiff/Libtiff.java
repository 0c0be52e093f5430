package dev.fimg.format.internal.tiff;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import dev.fimg.format.Codec;
import dev.fimg.format.DamagedImageException;
import dev.fimg.format.ImageException;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.internal.kernel.NativeCodecs;
import dev.fimg.io.internal.NativeStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One page, open in libtiff, which undoes its compression and its predictor. */
final class Libtiff implements Chunks, Closeable {
    /** The exports of native/codecs/tiff_decode.c. Those that return text return what went wrong. */
    private static final class Calls {
        static final boolean AVAILABLE = NativeCodecs.bind(Calls.class);

        private Calls() {}

        static native int fimg_tiff_knows(int compression);

        static native @Nullable Pointer fimg_tiff_new(Pointer io, Pointer handle);

        static native void fimg_tiff_free(Pointer page);

        static native @Nullable String fimg_tiff_open(Pointer page, long directory);

        static native @Nullable String fimg_tiff_unpack(Pointer page, int chunk, Pointer target, long size);

        static native int fimg_tiff_renders(Pointer page);

        static native @Nullable String fimg_tiff_render(Pointer page, Pointer target, int width, int height);
    }

    private final NativeStream stream;
    private final Pointer page;
    private final Grid grid;
    private final Codec.Context context;
    private final Map<Integer, Memory> buffers = new HashMap<>();

    /** Closing this closes the stream, which throws any failure of its channel. */
    Libtiff(NativeStream stream, Grid grid, Codec.Context context) {
        this.stream = stream;
        this.grid = grid;
        this.context = context;
        Pointer created = Calls.fimg_tiff_new(stream.io().getPointer(), stream.handle());
        if (created == null) {
            throw new OutOfMemoryError("no native memory for libtiff");
        }
        page = created;
    }

    static boolean isAvailable() {
        return Calls.AVAILABLE;
    }

    void select(Directory directory, int compression) throws ImageException {
        if (Calls.fimg_tiff_knows(compression) == 0) {
            throw new UnsupportedFormatException("its compression is "
                    + switch (compression) {
                        case 33003, 33005, 34712 -> "JPEG 2000";
                        case 22610, 34934 -> "JPEG XR";
                        case 50002, 52546 -> "JPEG XL";
                        default -> "scheme " + compression;
                    });
        }
        String fault = Calls.fimg_tiff_open(page, directory.offset());
        if (fault != null) {
            throw new DamagedImageException("its directory is not valid (" + fault + ")");
        }
    }

    @Override
    public ByteOrder order() {
        return ByteOrder.nativeOrder();
    }

    @Override
    public Rows open(int plane, int chunk, int rows) throws IOException {
        long size = (long) grid.rowSize * (grid.tiled ? grid.chunkHeight : rows);
        Memory buffer = buffers.computeIfAbsent(plane, any -> new Memory((long) grid.rowSize * grid.chunkHeight));
        // What a damaged chunk leaves unwritten is shown by a lenient load.
        buffer.clear(size);
        report(Calls.fimg_tiff_unpack(page, chunk, buffer, size));
        return rowsOf(buffer);
    }

    /** The rows of the whole page, as R, G, B and a fourth byte. */
    Rows render(int width, int height) throws IOException {
        if (Calls.fimg_tiff_renders(page) == 0) {
            throw new UnsupportedFormatException("its YCbCr samples are arranged in an unusual way");
        }
        Memory buffer = buffers.computeIfAbsent(0, any -> new Memory(4L * width * height));
        buffer.clear();
        report(Calls.fimg_tiff_render(page, buffer, width, height));
        return rowsOf(buffer);
    }

    private static Rows rowsOf(Memory buffer) {
        long[] offset = {0};
        return row -> {
            buffer.read(offset[0], row, 0, row.length);
            offset[0] += row.length;
        };
    }

    private void report(@Nullable String fault) throws DamagedImageException {
        if (fault != null) {
            context.damaged("its pixels could not be unpacked (" + fault + ")");
        }
    }

    @Override
    public void close() throws IOException {
        Calls.fimg_tiff_free(page);
        buffers.values().forEach(Memory::close);
        stream.close();
    }
}
