package dev.fimg.image.internal;

import dev.fimg.image.ChannelOrder;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.ObjIntConsumer;

/** One copy of whole rows between a raster and a Java array in a named channel order. */
public final class Interleaved {
    private final Raster raster;
    private final int top;
    private final int bottom;
    private final ChannelOrder order;
    private final boolean grey;
    /** For each sample of a pixel in the array, its channel: 0 to 3 for R, G, B, A. */
    private final int[] channels;

    public Interleaved(Raster raster, int top, int count, ChannelOrder order, int arrayLength) {
        requireRoom(raster, top, count, order.channels(), arrayLength);
        this.order = order;
        this.raster = raster;
        this.top = top;
        bottom = top + count;
        grey = order == ChannelOrder.GREY;
        channels = grey ? new int[1] : order.name().chars().map("RGBA"::indexOf).toArray();
    }

    static void requireRoom(Raster raster, int top, int count, int perPixel, int arrayLength) {
        raster.requireInside(0, top, raster.width(), count);
        long needed = (long) raster.width() * count * perPixel;
        if (arrayLength < needed) {
            throw new IllegalArgumentException(count + " rows of " + raster.width() + " pixels need " + needed
                    + " entries, but the array holds " + arrayLength);
        }
    }

    public static void read(Raster raster, int top, int count, int[] argb) {
        requireRoom(raster, top, count, 1, argb.length);
        ArgbRows rows = new ArgbRows(raster);
        for (int y = 0; y < count; y++) {
            rows.read(0, top + y, argb, y * raster.width(), raster.width());
        }
    }

    public static void write(Raster raster, int top, int count, int[] argb) {
        requireRoom(raster, top, count, 1, argb.length);
        ArgbRows rows = new ArgbRows(raster);
        for (int y = 0; y < count; y++) {
            rows.write(0, top + y, argb, y * raster.width(), raster.width());
        }
    }

    public void read(byte[] samples) {
        if (readInBulk(SampleType.UINT8, (bytes, at) -> bytes.get(0, samples, at, bytes.capacity()))) {
            return;
        }
        ArgbRows rows = new ArgbRows(raster);
        int[] row = new int[raster.width()];
        int[] shifts = shifts();
        for (int y = top, at = 0; y < bottom; y++) {
            rows.read(0, y, row);
            for (int argb : row) {
                for (int shift : shifts) {
                    samples[at++] = (byte) (grey ? Argb.luma(argb) : argb >> shift);
                }
            }
        }
    }

    public void write(byte[] samples) {
        if (writeInBulk(SampleType.UINT8, (bytes, at) -> bytes.put(0, samples, at, bytes.capacity()))) {
            return;
        }
        ArgbRows rows = new ArgbRows(raster);
        int[] row = new int[raster.width()];
        int[] shifts = shifts();
        for (int y = top, at = 0; y < bottom; y++) {
            for (int x = 0; x < row.length; x++) {
                row[x] = shifts.length == 4 ? 0 : Argb.OPAQUE;
                for (int shift : shifts) {
                    int sample = samples[at++] & 0xFF;
                    row[x] |= grey ? sample * 0x010101 : sample << shift;
                }
            }
            rows.write(0, y, row);
        }
    }

    public void read(short[] samples) {
        if (!readInBulk(
                SampleType.UINT16, (bytes, at) -> bytes.asShortBuffer().get(samples, at, bytes.capacity() / 2))) {
            readFloats(false, (at, value) -> samples[at] = (short) FloatRows.scale(value, 0xFFFF));
        }
    }

    public void write(short[] samples) {
        if (!writeInBulk(
                SampleType.UINT16, (bytes, at) -> bytes.asShortBuffer().put(samples, at, bytes.capacity() / 2))) {
            writeFloats(false, at -> (samples[at] & 0xFFFF) / 65_535f);
        }
    }

    public void read(float[] samples) {
        if (!readInBulk(
                SampleType.FLOAT, (bytes, at) -> bytes.asFloatBuffer().get(samples, at, bytes.capacity() / 4))) {
            readFloats(true, (at, value) -> samples[at] = value);
        }
    }

    public void write(float[] samples) {
        if (!writeInBulk(
                SampleType.FLOAT, (bytes, at) -> bytes.asFloatBuffer().put(samples, at, bytes.capacity() / 4))) {
            writeFloats(true, at -> samples[at]);
        }
    }

    /** Whether the rows needed no conversion, and so are done. */
    private boolean readInBulk(SampleType samples, ObjIntConsumer<ByteBuffer> array) {
        Optional<BulkCopy> copy = BulkCopy.reading(raster, samples, order);
        for (int y = top; copy.isPresent() && y < bottom; y++) {
            int first = (y - top) * raster.width();
            copy.get().read(0, y, raster.width(), (bytes, x) -> array.accept(bytes, (first + x) * channels.length));
        }
        return copy.isPresent();
    }

    /** As {@link #readInBulk}. */
    private boolean writeInBulk(SampleType samples, ObjIntConsumer<ByteBuffer> array) {
        Optional<BulkCopy> copy = BulkCopy.writing(raster, samples, order);
        for (int y = top; copy.isPresent() && y < bottom; y++) {
            int first = (y - top) * raster.width();
            copy.get().write(0, y, raster.width(), (bytes, x) -> array.accept(bytes, (first + x) * channels.length));
        }
        return copy.isPresent();
    }

    private int[] shifts() {
        return Arrays.stream(channels)
                .map(channel -> channel == 3 ? 24 : 16 - 8 * channel)
                .toArray();
    }

    private interface Setter {
        void set(int at, float value);
    }

    private interface Getter {
        float get(int at);
    }

    private void readFloats(boolean linear, Setter array) {
        FloatRows rows = new FloatRows(raster, linear);
        float[] rgba = new float[raster.width() * 4];
        for (int y = top, at = 0; y < bottom; y++) {
            rows.read(0, y, rgba);
            for (int i = 0; i < rgba.length; i += 4) {
                for (int channel : channels) {
                    array.set(at++, grey ? FloatRows.luma(rgba, i) : rgba[i + channel]);
                }
            }
        }
    }

    private void writeFloats(boolean linear, Getter array) {
        FloatRows rows = new FloatRows(raster, linear);
        float[] rgba = new float[raster.width() * 4];
        for (int y = top, at = 0; y < bottom; y++) {
            for (int i = 0; i < rgba.length; i += 4) {
                rgba[i + 3] = 1;
                for (int channel : channels) {
                    Arrays.fill(rgba, i + channel, i + channel + (grey ? 3 : 1), array.get(at++));
                }
            }
            rows.write(0, y, rgba);
        }
    }
}
