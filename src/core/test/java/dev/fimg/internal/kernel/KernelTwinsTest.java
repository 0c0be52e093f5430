package dev.fimg.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.Platform;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.Inheritance;
import dev.fimg.image.internal.Raster;
import dev.fimg.ops.Resize;
import dev.fimg.ops.internal.geometry.ResizeCurves;
import dev.fimg.testing.Samples;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every backend must give the Java twin's bytes. */
class KernelTwinsTest {
    @Test
    void theNativeKernelsAreInUse() {
        Assumptions.assumeTrue(Platform.RESOURCE_PREFIX.matches("linux-(x86-64|aarch64)"));
        assertThat(Backend.available()).contains(Backend.JAVA, Backend.C);
        assertThat(Backend.best() == Backend.NEON).isEqualTo(Platform.isARM());
    }

    @ParameterizedTest
    @EnumSource(names = {"GREY8", "RGB8", "RGBA8", "CMYK8"})
    void resizing(PixelType type) {
        Random random = new Random(1);
        for (int round = 0; round < 150; round++) {
            int most = round % 3 == 0 ? 6 : 90;
            Resize.Kernel kernel = Resize.Kernel.values()[1 + round % 6];
            int width = 1 + random.nextInt(most);
            int height = 1 + random.nextInt(most);
            try (Bitmap source = Samples.noise(1 + random.nextInt(130), 1 + random.nextInt(most), type, round)) {
                double left = round % 2 * random.nextDouble() * source.width() / 2;
                Taps columns = ResizeCurves.taps(kernel, source.width(), left, source.width(), width);
                Taps rows = ResizeCurves.taps(kernel, source.height(), 0, source.height(), height);
                assertAllAgree(
                        source,
                        width,
                        height,
                        backend -> (from, to) -> new ResizeKernel(to.plane(), type.hasAlpha(), columns, rows)
                                .run(from.plane(), backend));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(PixelType.class)
    void reorienting(PixelType type) {
        for (int width : new int[] {1, 2, 67}) {
            try (Bitmap source = Samples.noise(width, 35, type, 2)) {
                for (Orientation turn : Orientation.values()) {
                    assertAllAgree(
                            source,
                            turn.transposes ? 35 : width,
                            turn.transposes ? width : 35,
                            backend -> (from, to) -> turn.copy(from.plane(), to.plane(), backend));
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"GREY8", "GREY16", "RGB8", "RGBA8", "RGB16"})
    void painting(PixelType type) {
        for (int width : new int[] {1, 33, 301}) {
            Random random = new Random(width);
            byte[] marks = new byte[width];
            random.ints(width, 0, width).forEach(x -> marks[x] = 1);
            byte[] pixel = new byte[6];
            byte[] changed = new byte[6];
            random.nextBytes(pixel);
            random.nextBytes(changed);
            try (Bitmap source = Samples.noise(width, 3, type, 3)) {
                assertAllAgree(source, width, 3, backend -> (from, to) -> {
                    Orientation.UPRIGHT.copy(from.plane(), to.plane(), backend);
                    PaintKernel.paint(to.plane(), 1, marks, pixel, changed, backend);
                });
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2})
    void greying(int red) {
        try (Bitmap source = Samples.noise(301, 5, PixelType.RGB8, 4)) {
            assertAllAgree(
                    source,
                    301,
                    5,
                    PixelType.GREY8,
                    backend -> (from, to) -> ArgbKernel.grey(from.plane(), red, to.plane(), backend));
        }
    }

    private static void assertAllAgree(
            Bitmap source, int width, int height, Function<Backend, BiConsumer<Raster, Raster>> kernel) {
        assertAllAgree(source, width, height, source.type(), kernel);
    }

    private static void assertAllAgree(
            Bitmap source,
            int width,
            int height,
            PixelType type,
            Function<Backend, BiConsumer<Raster, Raster>> kernel) {
        double[] expected = null;
        for (Backend backend : Backend.available()) {
            try (Bitmap result = Inheritance.derive(source, width, height, type, kernel.apply(backend))) {
                double[] samples = Samples.samples(result);
                expected = expected == null ? samples : expected;
                assertThat(samples).as("%s: %s to %s", backend, source, result).isEqualTo(expected);
            }
        }
    }
}
