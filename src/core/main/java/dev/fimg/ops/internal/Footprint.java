package dev.fimg.ops.internal;

import dev.fimg.image.Op;
import dev.fimg.image.PixelType;
import java.util.List;

/** The size and type of an image that is yet to be made. */
public record Footprint(int width, int height, PixelType type) {
    public Footprint withSize(long newWidth, long newHeight) {
        return new Footprint(side(newWidth), side(newHeight), type);
    }

    public Footprint withType(PixelType newType) {
        return new Footprint(width, height, newType);
    }

    /** The bytes of the largest image on the way through the ops. None can pass the limit. */
    public long peakBytes(List<Op> ops, long maxPixels) {
        Footprint image = this;
        long peak = bytes(maxPixels);
        for (Op op : ops) {
            image = Foreseeable.after(op, image);
            peak = Math.max(peak, image.bytes(maxPixels));
        }
        return peak;
    }

    /** Narrow pixels count as RGBA8, since ops unpack them. */
    private long bytes(long maxPixels) {
        return (long) ((double) Math.min((long) width * height, maxPixels) * Math.max(4, type.bitsPerPixel() / 8));
    }

    private static int side(long pixels) {
        return (int) Math.min(pixels, Integer.MAX_VALUE);
    }
}
