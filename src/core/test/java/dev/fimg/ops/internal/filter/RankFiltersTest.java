package dev.fimg.ops.internal.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.SampleType;
import dev.fimg.internal.kernel.Backend;
import dev.fimg.internal.kernel.Window;
import dev.fimg.testing.Samples;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Every backend against the definitions: sort each window, and pick. */
class RankFiltersTest {
    private static final List<Window> WINDOWS = List.of(
            new Window(1, 1),
            new Window(2, 2),
            new Window(3, 3),
            new Window(1, 4),
            new Window(6, 1),
            new Window(5, 5),
            new Window(9, 8));

    @ParameterizedTest
    @EnumSource(names = {"GREY8", "RGB8", "RGBA8", "GREY16", "RGBA16", "INT16", "UINT32", "INT32", "RGBF", "DOUBLE"})
    void eachPicksFromItsSortedWindow(PixelType type) {
        for (int[] size : new int[][] {{1, 1}, {1, 7}, {2, 3}, {71, 11}, {5, 53}}) {
            try (Bitmap source = noise(size[0], size[1], type)) {
                WINDOWS.forEach(window -> check(source, window));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"1100, 3, 7, 3", "530, 2, 255, 2", "9, 7, 40, 33", "3, 2, 255, 255"})
    void stripsJoinAndWindowsMayExceedTheImage(int width, int height, int windowWidth, int windowHeight) {
        for (PixelType type : List.of(PixelType.RGB8, PixelType.FLOAT)) {
            try (Bitmap source = noise(width, height, type)) {
                check(source, new Window(windowWidth, windowHeight));
            }
        }
    }

    private static void check(Bitmap source, Window window) {
        double[][] sorted = sortedWindows(source, window);
        double[] least = pick(sorted, values -> values[0]);
        double[] greatest = pick(sorted, values -> values[values.length - 1]);
        double[] middle = pick(sorted, values -> values[values.length / 2]);
        double white = SampleType.of(source.type()).white;
        double[] edges = pick(sorted, values -> white - (values[values.length - 1] - values[0]));
        double[] original = Samples.samples(source);
        for (int i = 3; source.type().hasAlpha() && i < edges.length; i += 4) {
            edges[i] = original[i];
        }
        for (Backend backend : Backend.available()) {
            String what = source + ", " + window + ", " + backend;
            assertThat(take(RankFilters.darkest(source, window, backend)))
                    .as(what)
                    .isEqualTo(least);
            assertThat(take(RankFilters.lightest(source, window, backend)))
                    .as(what)
                    .isEqualTo(greatest);
            assertThat(take(RankFilters.median(source, window, backend)))
                    .as(what)
                    .isEqualTo(middle);
            assertThat(take(RankFilters.outline(source, window, window, backend)))
                    .as(what)
                    .containsExactly(edges, within(1e-6));
        }
    }

    private static double[][] sortedWindows(Bitmap source, Window window) {
        double[] samples = Samples.samples(source);
        int channels = source.type().channels();
        int width = source.width();
        int height = source.height();
        boolean hasAlpha = source.type().hasAlpha();
        double[][] windows = new double[samples.length][window.width() * window.height()];
        for (int i = 0; i < samples.length; i++) {
            for (int j = 0; j < windows[i].length; j++) {
                int x = Math.max(
                        0, Math.min(width - 1, i / channels % width + j % window.width() - window.width() / 2));
                int y = Math.max(
                        0, Math.min(height - 1, i / channels / width + j / window.width() - window.height() / 2));
                int pixel = (y * width + x) * channels;
                windows[i][j] = hasAlpha && samples[pixel + 3] == 0 ? 0 : samples[pixel + i % channels];
            }
            Arrays.sort(windows[i]);
        }
        return windows;
    }

    private static double[] pick(double[][] windows, ToDoubleFunction<double[]> choice) {
        return Arrays.stream(windows).mapToDouble(choice).toArray();
    }

    /** It uses every bit of the type, and often reaches black and white. */
    private static Bitmap noise(int width, int height, PixelType type) {
        Random random = new Random(width);
        Bitmap bitmap = Bitmap.allocate(width, height, type);
        for (int i = 0; i < width * height * type.channels(); i++) {
            int pixel = i / type.channels();
            bitmap.setSample(
                    pixel % width,
                    pixel / width,
                    i % type.channels(),
                    SampleType.of(type).ofLevel(random.nextDouble(-15, 270)));
        }
        return bitmap;
    }

    private static double[] take(Bitmap bitmap) {
        try (bitmap) {
            return Samples.samples(bitmap);
        }
    }
}
