package dev.fimg.format.internal.classic;

import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.format.internal.ByteReader;
import dev.fimg.image.Bitmap;
import dev.fimg.image.Colors;
import dev.fimg.image.Palette;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.ArgbRows;
import dev.fimg.image.internal.ColorOrder;
import dev.fimg.image.internal.Dibs;
import dev.fimg.image.internal.Raster;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;

/** The rows of a lent bitmap as these formats store them: red first, and 16-bit samples big-endian. */
final class Rows {
    interface User {
        void use(Rows rows) throws IOException;
    }

    static final Palette WHITE_AND_BLACK = Palette.of(Colors.WHITE, Colors.BLACK);

    final Bitmap bitmap;
    final PixelType type;
    final int width;
    final int height;
    private final Raster raster;
    private final boolean blueFirst;
    private final boolean deep;

    private Rows(Bitmap bitmap, Raster raster) {
        this.bitmap = bitmap;
        this.raster = raster;
        type = raster.type();
        width = raster.width();
        height = raster.height();
        blueFirst = (type == PixelType.RGB8 || type == PixelType.RGBA8) && ColorOrder.redOffset() == 2;
        deep = type.bitsPerPixel() == 16 * type.channels();
    }

    static void lend(Bitmap bitmap, User user) throws IOException {
        bitmap.lend(dib -> {
            user.use(new Rows(bitmap, new Raster(dib, bitmap.type())));
            return dib;
        });
    }

    /** The type for grey, grey with alpha, colour, or colour with alpha. */
    static PixelType typeFor(int channels, boolean deep) throws UnsupportedFormatException {
        return switch (channels) {
            case 1 -> deep ? PixelType.GREY16 : PixelType.GREY8;
            case 3 -> deep ? PixelType.RGB16 : PixelType.RGB8;
            case 2, 4 -> deep ? PixelType.RGBA16 : PixelType.RGBA8;
            default -> throw new UnsupportedFormatException("it has " + channels + " channels");
        };
    }

    void setPalette(Palette palette) {
        Dibs.setPalette(raster.dib(), palette);
    }

    byte[] newRow() {
        return new byte[stored(0).capacity()];
    }

    /** The bitmap's own memory, in its own order. */
    ByteBuffer stored(int y) {
        return raster.plane().row(y);
    }

    /** Where in a stored pixel a channel is. */
    int position(int channel) {
        return blueFirst && channel % 2 == 0 ? 2 - channel : channel;
    }

    ArgbRows argb() {
        return new ArgbRows(raster);
    }

    /** Stores a row from the start of {@code samples}, which it may reorder. */
    void put(int y, byte[] samples) {
        put(y, samples, false);
    }

    void put(int y, byte[] samples, boolean blueComesFirst) {
        ByteBuffer row = stored(y);
        if (deep) {
            row.asShortBuffer().put(ByteBuffer.wrap(samples, 0, row.capacity()).asShortBuffer());
            return;
        }
        if (blueFirst != blueComesFirst) {
            swapRedAndBlue(samples);
        }
        row.put(samples, 0, row.capacity());
    }

    void get(int y, byte[] samples) {
        if (deep) {
            ByteBuffer.wrap(samples).asShortBuffer().put(stored(y).asShortBuffer());
            return;
        }
        stored(y).get(samples);
        if (blueFirst) {
            swapRedAndBlue(samples);
        }
    }

    /** Reads every row, unpadded and from the top. */
    void readAll(ByteReader in) throws IOException {
        byte[] row = newRow();
        for (int y = 0; y < height; y++) {
            in.read(row, 0, row.length);
            put(y, row);
        }
    }

    void writeAll(OutputStream out) throws IOException {
        byte[] row = newRow();
        for (int y = 0; y < height; y++) {
            get(y, row);
            out.write(row);
        }
    }

    private void swapRedAndBlue(byte[] samples) {
        int step = type.channels();
        for (int at = 0; at < width * step; at += step) {
            byte first = samples[at];
            samples[at] = samples[at + 2];
            samples[at + 2] = first;
        }
    }
}
