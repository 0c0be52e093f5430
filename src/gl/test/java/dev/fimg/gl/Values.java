package dev.fimg.gl;

import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.testing.Picture;
import java.util.Random;

/** Bitmaps as the arrays of {@link Raw}. */
final class Values {
    /** Less than one step of 16 bits. */
    static final float EXACT = 1e-6f;

    private Values() {}

    /** Every sample is random to its last bit. Floats reach 4, and their alpha 1. */
    static Bitmap noise(int width, int height, PixelType type) {
        Random random = new Random(width * 31L + type.ordinal());
        double[] samples = new double[width * height * type.channels()];
        for (int i = 0; i < samples.length; i++) {
            boolean bright = white(type) == 1 && i % type.channels() != 3;
            samples[i] = random.nextDouble() * (bright ? 4 : white(type));
        }
        Bitmap bitmap = Bitmap.allocate(width, height, type);
        bitmap.writeSamples(0, height, samples);
        return bitmap;
    }

    static Picture opaqueNoise(int width, int height) {
        Random random = new Random(width);
        return Picture.of(width, height, (x, y) -> random.nextInt() | 0xFF000000);
    }

    /** As it should look. */
    static float[] shown(Bitmap bitmap) {
        PixelType type = bitmap.type();
        float[] rgba = new float[bitmap.width() * bitmap.height() * 4];
        for (int i = 0; i < rgba.length; i++) {
            int channel = type.channels() == 1 ? 0 : i % 4;
            rgba[i] = i % 4 == 3 && !type.hasAlpha()
                    ? 1
                    : (float) (bitmap.sample(i / 4 % bitmap.width(), i / 4 / bitmap.width(), channel) / white(type));
        }
        return rgba;
    }

    /** As a texture stores it. */
    static float[] stored(Bitmap bitmap) {
        float[] rgba = shown(bitmap);
        for (int i = 0; bitmap.type().channels() == 1 && i < rgba.length; i += 4) {
            rgba[i + 1] = 0;
            rgba[i + 2] = 0;
        }
        return rgba;
    }

    static double white(PixelType type) {
        int bits = type.bitsPerPixel() / type.channels();
        return bits == 32 ? 1 : (1 << bits) - 1;
    }
}
