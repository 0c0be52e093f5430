package dev.fimg.desktop;

import dev.fimg.image.PixelType;
import java.awt.color.ColorSpace;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;

/** Floating-point samples. Java's own model throws when it shows one that is brighter than white; this one clips. */
final class LinearLightModel extends ComponentColorModel {
    LinearLightModel(PixelType type) {
        super(
                ColorSpace.getInstance(type.channels() == 1 ? ColorSpace.CS_GRAY : ColorSpace.CS_LINEAR_RGB),
                type.hasAlpha(),
                false,
                type.hasAlpha() ? TRANSLUCENT : OPAQUE,
                type == PixelType.DOUBLE ? DataBuffer.TYPE_DOUBLE : DataBuffer.TYPE_FLOAT);
    }

    @Override
    public int getRed(Object pixel) {
        return super.getRed(clipped(pixel));
    }

    @Override
    public int getGreen(Object pixel) {
        return super.getGreen(clipped(pixel));
    }

    @Override
    public int getBlue(Object pixel) {
        return super.getBlue(clipped(pixel));
    }

    @Override
    public int getAlpha(Object pixel) {
        return super.getAlpha(clipped(pixel));
    }

    private static Object clipped(Object pixel) {
        if (pixel instanceof double[] grey) {
            return new double[] {grey[0] > 0 ? Math.min(1, grey[0]) : 0};
        }
        float[] samples = ((float[]) pixel).clone();
        for (int i = 0; i < samples.length; i++) {
            samples[i] = samples[i] > 0 ? Math.min(1, samples[i]) : 0;
        }
        return samples;
    }
}
