package dev.fimg.internal.kernel;

import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;

/** Rows of pixels in native memory that someone else keeps alive. They are stored bottom-up and counted top-down. */
public final class Plane {
    /** A ByteBuffer ends at 2 GiB and a bitmap does not, so rows are reached through bands of this size. */
    private static final int BAND_SIZE = 1 << 30;

    private final Pointer bottom;
    private final int pitch;
    private final int width;
    private final int height;
    private final int bitsPerPixel;
    private final int rowSize;
    private final int rowsPerBand;
    private final ByteBuffer[] bands;

    public Plane(Pointer bottom, int pitch, int width, int height, int bitsPerPixel) {
        this.bottom = bottom;
        this.pitch = pitch;
        this.width = width;
        this.height = height;
        this.bitsPerPixel = bitsPerPixel;
        rowSize = (int) (((long) width * bitsPerPixel + 7) / 8);
        rowsPerBand = Math.max(1, BAND_SIZE / pitch);
        bands = new ByteBuffer[(height - 1) / rowsPerBand + 1];
        for (int band = 0; band < bands.length; band++) {
            long rows = Math.min(rowsPerBand, height - band * rowsPerBand);
            bands[band] = bottom.getByteBuffer((long) band * rowsPerBand * pitch, (rows - 1) * pitch + rowSize);
        }
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public int bitsPerPixel() {
        return bitsPerPixel;
    }

    /** The bytes of row {@code y}, in native order and without padding. */
    public ByteBuffer row(int y) {
        int stored = height - 1 - Objects.checkIndex(y, height);
        return bands[stored / rowsPerBand]
                .slice(stored % rowsPerBand * pitch, rowSize)
                .order(ByteOrder.nativeOrder());
    }

    /** The address of a pixel of whole bytes. */
    public Pointer address(int x, int y) {
        return bottom.share((long) (height - 1 - y) * pitch + (long) x * (bitsPerPixel / 8));
    }

    /** The distance from a row to the one below it, which is negative. */
    public long stride() {
        return -(long) pitch;
    }

    /** Copies one pixel, of any size, between rows of planes like this one. */
    public void copyPixel(ByteBuffer from, int fromX, ByteBuffer to, int toX) {
        if (bitsPerPixel < 8) {
            setIndex(to, toX, index(from, fromX));
            return;
        }
        int size = bitsPerPixel / 8;
        for (int i = 0; i < size; i++) {
            to.put(toX * size + i, from.get(fromX * size + i));
        }
    }

    /** A pixel of at most 8 bits. The leftmost pixel of a byte is in its high bits. */
    public int index(ByteBuffer row, int x) {
        long bit = (long) x * bitsPerPixel;
        return (row.get((int) (bit >> 3)) >> shift(bit)) & ((1 << bitsPerPixel) - 1);
    }

    public void setIndex(ByteBuffer row, int x, int index) {
        long bit = (long) x * bitsPerPixel;
        int mask = ((1 << bitsPerPixel) - 1) << shift(bit);
        int offset = (int) (bit >> 3);
        row.put(offset, (byte) ((row.get(offset) & ~mask) | ((index << shift(bit)) & mask)));
    }

    private int shift(long bit) {
        return 8 - bitsPerPixel - (int) (bit & 7);
    }
}
