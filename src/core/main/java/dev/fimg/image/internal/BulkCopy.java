package dev.fimg.image.internal;

import dev.fimg.image.ChannelOrder;
import dev.fimg.internal.kernel.Backend;
import dev.fimg.internal.kernel.Plane;
import dev.fimg.internal.kernel.Shuffle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;

/** Moves pixels between a raster and an array or raster that has the same kind of sample, with no arithmetic. */
public final class BulkCopy {
    /** Moves all of {@code bytes} into or out of the array, from the given pixel of the run on. */
    interface ArrayPart {
        void move(ByteBuffer bytes, int firstPixel);
    }

    private static final int PIXELS_AT_ONCE = 4096;
    private static final ThreadLocal<ByteBuffer> SCRATCH =
            ThreadLocal.withInitial(() -> ByteBuffer.allocateDirect(PIXELS_AT_ONCE * 16));

    private final Plane plane;
    private final Shuffle shuffle;

    private BulkCopy(Raster raster, Shuffle shuffle) {
        plane = raster.plane();
        this.shuffle = shuffle;
    }

    /** Nothing, if the copy would need a conversion. */
    static Optional<BulkCopy> reading(Raster raster, SampleType samples, ChannelOrder order) {
        return of(raster, samples, stored(raster), letters(order));
    }

    static Optional<BulkCopy> writing(Raster raster, SampleType samples, ChannelOrder order) {
        return of(raster, samples, letters(order), stored(raster));
    }

    /** Copies to a type that only adds colour or alpha. For any other it returns false, with nothing done. */
    public static boolean widen(Raster from, Raster to) {
        SampleType samples = SampleType.of(to.type());
        ColorModel model = ColorModel.of(to.type());
        if (samples.isLinear()
                || model == ColorModel.CMYK
                || model.at(samples) != to.type()
                || from.type().channels() >= to.type().channels()) {
            return false;
        }
        Optional<BulkCopy> copy = of(from, samples, stored(from), stored(to));
        for (int y = 0; copy.isPresent() && y < from.height(); y++) {
            copy.get().shuffle.run(from.plane().row(y), to.plane().row(y), Backend.best());
        }
        return copy.isPresent();
    }

    private static Optional<BulkCopy> of(Raster raster, SampleType samples, String from, String to) {
        ColorModel model = ColorModel.of(raster.type());
        if (model == ColorModel.CMYK || model.at(samples) != raster.type() || (to.equals("Y") && !from.equals("Y"))) {
            return Optional.empty();
        }
        int[] picks = new int[to.length()];
        for (int i = 0; i < picks.length; i++) {
            picks[i] = from.equals("Y") && to.charAt(i) != 'A' ? 0 : from.indexOf(to.charAt(i));
        }
        byte[] opaque =
                new byte[raster.type().bitsPerPixel() / 8 / raster.type().channels()];
        samples.put(ByteBuffer.wrap(opaque).order(ByteOrder.nativeOrder()), 0, samples.white);
        return Optional.of(new BulkCopy(raster, new Shuffle(from.length(), picks, opaque)));
    }

    private static String letters(ChannelOrder order) {
        return order == ChannelOrder.GREY ? "Y" : order.name();
    }

    private static String stored(Raster raster) {
        int channels = raster.type().channels();
        return channels == 1 ? "Y" : (raster.position(0) == 0 ? "RGBA" : "BGRA").substring(0, channels);
    }

    void read(int left, int y, int count, ArrayPart array) {
        for (int done = 0; done < count; done += PIXELS_AT_ONCE) {
            int pixels = Math.min(PIXELS_AT_ONCE, count - done);
            ByteBuffer stored = part(plane.row(y), left + done, pixels, shuffle.fromSize());
            if (shuffle.isIdentity()) {
                array.move(stored, done);
            } else {
                ByteBuffer scratch = part(SCRATCH.get(), 0, pixels, shuffle.toSize());
                shuffle.run(stored, scratch, Backend.best());
                array.move(scratch, done);
            }
        }
    }

    void write(int left, int y, int count, ArrayPart array) {
        for (int done = 0; done < count; done += PIXELS_AT_ONCE) {
            int pixels = Math.min(PIXELS_AT_ONCE, count - done);
            ByteBuffer stored = part(plane.row(y), left + done, pixels, shuffle.toSize());
            if (shuffle.isIdentity()) {
                array.move(stored, done);
            } else {
                ByteBuffer scratch = part(SCRATCH.get(), 0, pixels, shuffle.fromSize());
                array.move(scratch, done);
                shuffle.run(scratch, stored, Backend.best());
            }
        }
    }

    private static ByteBuffer part(ByteBuffer bytes, int first, int pixels, int size) {
        return bytes.slice(first * size, pixels * size).order(ByteOrder.nativeOrder());
    }
}
