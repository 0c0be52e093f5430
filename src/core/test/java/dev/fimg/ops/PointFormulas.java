package dev.fimg.ops;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Op;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.SampleType;
import dev.fimg.testing.Samples;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Checks an op against a direct formula on levels. */
final class PointFormulas {
    static final List<PixelType> TYPES = List.of(
            PixelType.GREY8,
            PixelType.RGB8,
            PixelType.RGBA8,
            PixelType.GREY16,
            PixelType.INT16,
            PixelType.RGB16,
            PixelType.RGBA16,
            PixelType.DOUBLE,
            PixelType.RGBF,
            PixelType.RGBAF);

    private PointFormulas() {}

    /** Noise between two levels, at the type's full depth. */
    static Bitmap noise(int width, int height, PixelType type, double low, double high) {
        Random random = new Random(width);
        Bitmap bitmap = Bitmap.allocate(width, height, type);
        for (int i = 0; i < width * height * type.channels(); i++) {
            int pixel = i / type.channels();
            bitmap.setSample(
                    pixel % width,
                    pixel / width,
                    i % type.channels(),
                    SampleType.of(type).ofLevel(random.nextDouble(low, high)));
        }
        return bitmap;
    }

    /** Each pixel's red, green, blue and alpha. */
    static List<double[]> levels(Bitmap bitmap) {
        double[] samples = Arrays.stream(Samples.samples(bitmap))
                .map(SampleType.of(bitmap.type())::toLevel)
                .toArray();
        int channels = bitmap.type().channels();
        int step = channels == 1 ? 0 : 1;
        return IntStream.range(0, samples.length / channels)
                .map(pixel -> pixel * channels)
                .mapToObj(i -> new double[] {
                    samples[i], samples[i + step], samples[i + 2 * step], channels == 4 ? samples[i + 3] : 255
                })
                .toList();
    }

    static double luma(double[] pixel) {
        return 0.2126 * pixel[0] + 0.7152 * pixel[1] + 0.0722 * pixel[2];
    }

    interface Formula {
        double level(double[] pixel, int channel);
    }

    /** The error allowed is in steps of the type's own depth. */
    static void assertFollows(Bitmap source, Op op, double steps, Formula formula) {
        SampleType depth = SampleType.of(source.type());
        double allowed = depth.isLinear() ? 1e-3 : steps * depth.toLevel(depth.black + 1) + 1e-6;
        try (Bitmap result = source.apply(op)) {
            List<double[]> before = levels(source);
            List<double[]> after = levels(result);
            double worst = 0;
            for (int i = 0; i < before.size() * 4; i++) {
                double expected = i % 4 == 3 ? before.get(i / 4)[3] : formula.level(before.get(i / 4), i % 4);
                expected = depth.isLinear() ? expected : Math.max(0, Math.min(255, expected));
                worst = Math.max(worst, Math.abs(after.get(i / 4)[i % 4] - expected));
            }
            assertThat(worst).as("%s on %s", op, source).isLessThanOrEqualTo(allowed);
        }
    }
}
