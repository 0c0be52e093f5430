package dev.fimg.format.internal.photo;

import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.ColorOrder;
import dev.fimg.image.internal.Raster;
import dev.fimg.image.internal.SampleType;
import dev.fimg.internal.kernel.Plane;
import java.nio.ByteBuffer;
import java.util.function.DoubleBinaryOperator;

/** The samples of a grey, colour or CMYK bitmap by channel, where red is 0 however it is stored. */
final class Pixels {
    static final int ALPHA = 3;

    private final PixelType type;
    private final SampleType depth;
    private final Plane plane;

    /** Use it only while the bitmap is open. */
    Pixels(Bitmap bitmap) {
        type = bitmap.type();
        depth = SampleType.of(type);
        plane = bitmap.lend(dib -> new Raster(dib, bitmap.type()).plane());
    }

    /** An IEEE 754 number of 16 bits. */
    static float half(short bits) {
        int exponent = (bits >> 10) & 0x1F;
        int fraction = bits & 0x3FF;
        float size = exponent == 0
                ? fraction * 0x1p-24f
                : Float.intBitsToFloat(((exponent == 0x1F ? 0xFF : exponent + 112) << 23) | (fraction << 13));
        return bits < 0 ? -size : size;
    }

    ByteBuffer row(int y) {
        return plane.row(y);
    }

    /** Where in a pixel the channel is stored. */
    int position(int channel) {
        boolean followsBuild = type == PixelType.RGB8 || type == PixelType.RGBA8;
        return followsBuild && channel % 2 == 0 ? channel ^ ColorOrder.redOffset() : channel;
    }

    /** A sample, where 1 is full. */
    double get(ByteBuffer row, int x, int channel) {
        return depth.get(row, x * type.channels() + position(channel)) / depth.white;
    }

    void set(ByteBuffer row, int x, int channel, double value) {
        depth.put(row, x * type.channels() + position(channel), value * depth.white);
    }

    void premultiply() {
        changeTranslucent((colour, alpha) -> colour * alpha);
    }

    void unpremultiply() {
        changeTranslucent((colour, alpha) -> alpha > 0 ? colour / alpha : colour);
    }

    /** Changes each colour sample, given its alpha, of the pixels that are not opaque. */
    void changeTranslucent(DoubleBinaryOperator change) {
        for (int y = 0; type.hasAlpha() && y < plane.height(); y++) {
            ByteBuffer row = row(y);
            for (int x = 0; x < plane.width(); x++) {
                double alpha = get(row, x, ALPHA);
                for (int channel = 0; alpha < 1 && channel < ALPHA; channel++) {
                    set(row, x, channel, change.applyAsDouble(get(row, x, channel), alpha));
                }
            }
        }
    }
}
