package dev.fimg.format.internal.photo;

import static java.util.Objects.requireNonNull;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import dev.fimg.format.Codec;
import dev.fimg.format.DamagedImageException;
import dev.fimg.format.ImageException;
import dev.fimg.format.PageHeader;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.format.internal.ByteReader;
import dev.fimg.format.internal.FreeImagePlugin;
import dev.fimg.format.internal.Plugins;
import dev.fimg.image.Bitmap;
import dev.fimg.image.ChannelOrder;
import dev.fimg.image.PixelType;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.SeekableByteChannel;

/** The LibRaw that FreeImage brings. It develops to upright sRGB, with the white balance that the camera chose. */
final class LibRaw {
    private static final Foreign C = Foreign.BUNDLED;
    private static final int UNKNOWN_FILE = -2;
    private static final int END_OF_INPUT = -100_009;
    // Offsets in libraw_processed_image_t.
    private static final int HEIGHT = 4;
    private static final int WIDTH = 6;
    private static final int COLOURS = 8;
    private static final int PIXELS = 16;

    private interface Work<T> {
        T run(Pointer raw) throws IOException;
    }

    private LibRaw() {}

    static boolean isAvailable() {
        return Native.SIZE_T_SIZE == Long.BYTES && C.has("libraw_set_user_mul");
    }

    static PageHeader header(SeekableByteChannel channel, FreeImagePlugin plugin) throws IOException {
        return withFile(channel, plugin, raw -> {
            check(C.integer("libraw_adjust_sizes_info_only", raw));
            return new PageHeader(
                    C.integer("libraw_get_iwidth", raw), C.integer("libraw_get_iheight", raw), PixelType.RGB8);
        });
    }

    static Bitmap develop(SeekableByteChannel channel, FreeImagePlugin plugin, Codec.Context context)
            throws IOException {
        PageHeader header = header(channel, plugin);
        return withFile(channel, plugin, raw -> {
            check(C.integer("libraw_unpack", raw));
            for (int colour = 0; colour < 4 && cameraBalance(raw, 0) > 0; colour++) {
                C.run("libraw_set_user_mul", raw, colour, cameraBalance(raw, colour));
            }
            // sRGB's curve: its power, and the slope of its toe.
            C.run("libraw_set_gamma", raw, 0, 1 / 2.4f);
            C.run("libraw_set_gamma", raw, 1, 12.92f);
            check(C.integer("libraw_dcraw_process", raw));
            Pointer image = C.create("libraw_dcraw_make_mem_image", raw, new int[1]);
            try {
                Bitmap bitmap = context.allocate(header.width(), header.height(), header.type());
                draw(image, bitmap);
                return bitmap;
            } finally {
                C.run("libraw_dcraw_clear_mem", image);
            }
        });
    }

    private static float cameraBalance(Pointer raw, int colour) {
        return C.function("libraw_get_cam_mul").invokeFloat(new Object[] {raw, colour});
    }

    private static void draw(Pointer image, Bitmap bitmap) throws ImageException {
        int width = Short.toUnsignedInt(image.getShort(WIDTH));
        int height = Short.toUnsignedInt(image.getShort(HEIGHT));
        int colours = image.getShort(COLOURS);
        if (colours != 1 && colours != 3) {
            throw new UnsupportedFormatException("it develops to " + colours + " colours");
        }
        if (width != bitmap.width() || height != bitmap.height()) {
            throw new UnsupportedFormatException("LibRaw develops it to another size than it announces");
        }
        ChannelOrder order = colours == 1 ? ChannelOrder.GREY : ChannelOrder.RGB;
        for (int y = 0; y < height; y++) {
            bitmap.writeRows(y, 1, order, image.getByteArray(PIXELS + (long) y * width * colours, width * colours));
        }
    }

    /** It holds the plugin's lock, since this LibRaw keeps state in static variables. */
    private static <T> T withFile(SeekableByteChannel channel, FreeImagePlugin plugin, Work<T> work)
            throws IOException {
        try (Memory file = Foreign.inMemory(channel, 0)) {
            return Plugins.exclusively(plugin.id(), () -> {
                Pointer raw = C.create("libraw_init", 0);
                try {
                    // The default handler prints.
                    C.run("libraw_set_dataerror_handler", raw, null, null);
                    check(C.integer("libraw_open_buffer", raw, file, file.size()));
                    return work.run(raw);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                } finally {
                    C.run("libraw_close", raw);
                }
            });
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        }
    }

    private static void check(int status) throws ImageException {
        if (status == UNKNOWN_FILE) {
            throw new UnsupportedFormatException("LibRaw does not know its camera or its compression");
        }
        if (status != 0) {
            throw status == END_OF_INPUT
                    ? ByteReader.cutShort()
                    : new DamagedImageException("LibRaw says \""
                            + C.create("libraw_strerror", status).getString(0) + "\"");
        }
    }
}
