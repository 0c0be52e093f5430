package dev.fimg.image.internal;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import dev.fimg.image.ChannelOrder;
import dev.fimg.image.PixelType;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads and writes runs of pixels of any type as 8-bit {@code 0xAARRGGBB}. One thread uses it. */
public final class ArgbRows {
    private static final int FEWEST_IN_BULK = 16;

    private final Raster raster;
    private final PixelType type;
    private final int[] palette;
    private @Nullable BulkCopy reading;
    private @Nullable BulkCopy writing;

    public ArgbRows(Raster raster) {
        this.raster = raster;
        type = raster.type();
        palette = type.isIndexed() ? Dibs.palette(raster.dib()).toArray() : new int[0];
    }

    /** Whether the type's colours all fit in this form. Other types go through {@link FloatRows}. */
    public static boolean holds(PixelType type) {
        return SampleType.of(type) == SampleType.UINT8 && type != PixelType.CMYK8;
    }

    /** Fills {@code argb} with a whole row. */
    public void read(int y, int[] argb) {
        read(0, y, argb);
    }

    /** Fills {@code argb} from {@code left} on. */
    public void read(int left, int y, int[] argb) {
        read(left, y, argb, 0, argb.length);
    }

    /** Fills {@code count} entries of {@code argb} from {@code offset} on. */
    public void read(int left, int y, int[] argb, int offset, int count) {
        if (reading == null && count >= FEWEST_IN_BULK && isPlain()) {
            reading = BulkCopy.reading(raster, SampleType.UINT8, ChannelOrder.BGRA)
                    .orElseThrow();
        }
        if (reading != null) {
            reading.read(left, y, count, (bytes, x) -> packed(bytes).get(argb, offset + x, bytes.capacity() / 4));
        } else if (count == argb.length) {
            readEach(left, y, argb);
        } else {
            int[] run = new int[count];
            readEach(left, y, run);
            System.arraycopy(run, 0, argb, offset, count);
        }
    }

    private void readEach(int left, int y, int[] argb) {
        ByteBuffer row = raster.plane().row(y);
        switch (type) {
            case INDEXED1, INDEXED4, INDEXED8 -> {
                for (int i = 0; i < argb.length; i++) {
                    argb[i] = palette[raster.plane().index(row, left + i)];
                }
            }
            case GREY8 -> {
                for (int i = 0; i < argb.length; i++) {
                    argb[i] = Argb.OPAQUE | ((row.get(left + i) & 0xFF) * 0x010101);
                }
            }
            case RGB555, RGB565 -> {
                for (int i = 0; i < argb.length; i++) {
                    int packed = row.getShort((left + i) * 2);
                    argb[i] = Argb.of(0xFF, unpack(packed, 0), unpack(packed, 1), unpack(packed, 2));
                }
            }
            case RGB8, RGBA8 -> readColor(row, left, argb);
            default -> readDeep(left, y, argb);
        }
    }

    /** Stores a whole row. */
    public void write(int y, int[] argb) {
        write(0, y, argb);
    }

    /** Stores all of {@code argb} from {@code left} on. */
    public void write(int left, int y, int[] argb) {
        write(left, y, argb, 0, argb.length);
    }

    /** Stores {@code count} entries of {@code argb} from {@code offset} on. */
    public void write(int left, int y, int[] argb, int offset, int count) {
        if (writing == null && count >= FEWEST_IN_BULK && isPlain() && type != PixelType.GREY8) {
            writing = BulkCopy.writing(raster, SampleType.UINT8, ChannelOrder.BGRA)
                    .orElseThrow();
        }
        if (writing != null) {
            writing.write(left, y, count, (bytes, x) -> packed(bytes).put(argb, offset + x, bytes.capacity() / 4));
        } else {
            writeEach(left, y, count == argb.length ? argb : Arrays.copyOfRange(argb, offset, offset + count));
        }
    }

    private boolean isPlain() {
        return type == PixelType.GREY8 || type == PixelType.RGB8 || type == PixelType.RGBA8;
    }

    private static IntBuffer packed(ByteBuffer bgra) {
        return bgra.order(LITTLE_ENDIAN).asIntBuffer();
    }

    private void writeEach(int left, int y, int[] argb) {
        ByteBuffer row = raster.plane().row(y);
        switch (type) {
            case INDEXED1, INDEXED4, INDEXED8 -> {
                int index = 0;
                for (int i = 0; i < argb.length; i++) {
                    index = i > 0 && argb[i] == argb[i - 1] ? index : nearestIndex(argb[i]);
                    raster.plane().setIndex(row, left + i, index);
                }
            }
            case GREY8 -> {
                byte[] greys = new byte[argb.length];
                for (int i = 0; i < argb.length; i++) {
                    greys[i] = (byte) Argb.luma(argb[i]);
                }
                row.put(left, greys);
            }
            case RGB555, RGB565 -> {
                for (int i = 0; i < argb.length; i++) {
                    int packed =
                            pack(Argb.red(argb[i]), 0) | pack(Argb.green(argb[i]), 1) | pack(Argb.blue(argb[i]), 2);
                    row.putShort((left + i) * 2, (short) packed);
                }
            }
            case RGB8, RGBA8 -> writeColor(row, left, argb);
            default -> writeDeep(left, y, argb);
        }
    }

    private void readColor(ByteBuffer row, int left, int[] argb) {
        int size = type.channels();
        int red = raster.position(0);
        for (int i = 0, at = left * size; i < argb.length; i++, at += size) {
            int alpha = size == 4 ? row.get(at + 3) : 0xFF;
            argb[i] = Argb.of(alpha, row.get(at + red), row.get(at + 1), row.get(at + 2 - red));
        }
    }

    private void writeColor(ByteBuffer row, int left, int[] argb) {
        int size = type.channels();
        int red = raster.position(0);
        for (int i = 0, at = left * size; i < argb.length; i++, at += size) {
            row.put(at + red, (byte) Argb.red(argb[i]));
            row.put(at + 1, (byte) Argb.green(argb[i]));
            row.put(at + 2 - red, (byte) Argb.blue(argb[i]));
            if (size == 4) {
                row.put(at + 3, (byte) Argb.alpha(argb[i]));
            }
        }
    }

    private void readDeep(int left, int y, int[] argb) {
        float[] rgba = new float[argb.length * 4];
        new FloatRows(raster, false).read(left, y, rgba);
        FloatRows.toArgb(rgba, argb);
    }

    private void writeDeep(int left, int y, int[] argb) {
        float[] rgba = new float[argb.length * 4];
        FloatRows.fromArgb(argb, rgba);
        new FloatRows(raster, false).write(left, y, rgba);
    }

    private int unpack(int packed, int channel) {
        int max = raster.packedMax(channel);
        return (((packed >> raster.packedShift(channel)) & max) * 255 + max / 2) / max;
    }

    private int pack(int value, int channel) {
        return ((value * raster.packedMax(channel) + 127) / 255) << raster.packedShift(channel);
    }

    private int nearestIndex(int argb) {
        int nearest = 0;
        int least = Integer.MAX_VALUE;
        for (int i = 0; i < palette.length && least > 0; i++) {
            int distance = Argb.distance(palette[i], argb);
            if (distance < least) {
                least = distance;
                nearest = i;
            }
        }
        return nearest;
    }
}
