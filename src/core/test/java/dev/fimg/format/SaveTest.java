package dev.fimg.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.fimg.Fimg;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class SaveTest {
    @ParameterizedTest
    @EnumSource(names = {"INDEXED1", "INDEXED4", "INDEXED8", "GREY8", "RGB8", "RGBA8", "GREY16", "RGB16", "RGBA16"})
    void pngKeepsEverySample(PixelType type) throws IOException {
        assertKept(type, Encoding.png());
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"RGB555", "RGB565", "CMYK8", "CMYK16"})
    void tiffKeepsEverySample(PixelType type) throws IOException {
        assertKept(type, Encoding.of(Format.TIFF));
    }

    @Test
    void losslessModesKeepEverySample() throws IOException {
        assertKept(PixelType.RGB8, Encoding.webp().withLossless(true));
        assertKept(PixelType.RGB16, Encoding.of(Format.JP2).withLossless(true));
        assertKept(PixelType.RGBF, Encoding.of(Format.EXR));
    }

    private static void assertKept(PixelType type, Encoding encoding) throws IOException {
        try (Bitmap source = Samples.picture(37, 33, type);
                Bitmap loaded = Fimg.load(Fimg.encode(source, encoding))) {
            assertThat(loaded.type()).isEqualTo(type);
            assertThat(Samples.samples(loaded)).isEqualTo(Samples.samples(source));
            assertThat(Picture.of(loaded)).isEqualTo(Picture.of(source));
        }
    }

    @ParameterizedTest
    @MethodSource("dev.fimg.testing.Samples#writableFormats")
    void aViewIsSavedAsItsCopyIs(Format format) throws IOException {
        try (Bitmap parent = Samples.picture(100, 60, PixelType.RGB8);
                Bitmap view = parent.view(5, 7, 36, 36);
                Bitmap copy = view.copy()) {
            assertThat(Fimg.encode(view, Encoding.of(format))).isEqualTo(Fimg.encode(copy, Encoding.of(format)));
        }
    }

    @ParameterizedTest
    @MethodSource("dev.fimg.testing.Samples#writableFormats")
    void threadsMaySaveOneBitmapAtOnce(Format format) throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(4);
        try (Bitmap shared = Samples.picture(96, 96, format == Format.EXR ? PixelType.RGBF : PixelType.RGB8)) {
            Callable<byte[]> save = () -> Fimg.encode(shared, Encoding.of(format));
            byte[] expected = save.call();
            for (Future<byte[]> result : threads.invokeAll(Collections.nCopies(16, save))) {
                assertThat(result.get()).isEqualTo(expected);
            }
        } finally {
            threads.shutdown();
        }
    }

    @Test
    void alphaIsFlattenedOnTheBackground() throws IOException {
        try (Bitmap source = Samples.picture(32, 32, PixelType.RGBA8)) {
            byte[] file = Fimg.encode(source, Encoding.of(Format.PPM).withBackground(0xFF0000FF));
            assertThat(Picture.take(Fimg.load(file)))
                    .isEqualTo(Picture.of(source).over(0xFF0000FF));
        }
    }

    @Test
    void aProfileTravelsOrIsApplied() throws IOException {
        try (Bitmap source = Samples.of(Picture.of(16, 16, (x, y) -> 0xFF808080))) {
            source.metadata().setIccProfile(Samples.linearProfile());
            for (Encoding encoding :
                    List.of(Encoding.jpeg(), Encoding.png(), Encoding.webp(), Encoding.of(Format.TIFF))) {
                try (Bitmap kept = Fimg.load(Fimg.encode(source, encoding));
                        Bitmap stripped = Fimg.load(Fimg.encode(source, encoding.withMetadata(false)))) {
                    assertThat(kept.metadata().iccProfile())
                            .as("%s", encoding)
                            .get()
                            .isEqualTo(Samples.linearProfile());
                    assertThat(kept.sample(5, 5, 1)).isCloseTo(128, within(2.0));
                    assertThat(stripped.metadata().iccProfile()).isEmpty();
                    assertThat(stripped.sample(5, 5, 1)).isCloseTo(188, within(2.0));
                }
            }
            try (Bitmap tga = Fimg.load(Fimg.encode(source, Encoding.of(Format.TGA)))) {
                assertThat(tga.sample(5, 5, 1)).isCloseTo(188, within(2.0));
            }
        }
    }

    @Test
    void qualityAndEffortChangeTheSize() throws IOException {
        try (Bitmap source = Samples.picture(200, 200, PixelType.RGB8)) {
            for (Encoding encoding : List.of(Encoding.jpeg(), Encoding.webp(), Encoding.of(Format.JP2))) {
                assertThat(Fimg.encode(source, encoding.withQuality(20)).length)
                        .isLessThan(Fimg.encode(source, encoding.withQuality(95)).length);
            }
            assertThat(Fimg.encode(source, Encoding.png().withEffort(9)).length)
                    .isLessThan(Fimg.encode(source, Encoding.png().withEffort(0)).length);
            assertThat(Fimg.encode(source, Encoding.jpeg()))
                    .isEqualTo(Fimg.encode(source, Encoding.jpeg().withQuality(85)));
        }
    }

    @Test
    void whatAFormatCannotHoldIsRefused() {
        try (Bitmap wide = Bitmap.allocate(70_000, 1, PixelType.GREY8)) {
            for (Encoding encoding : List.of(
                    Encoding.of(Format.GIF),
                    Encoding.of(Format.TGA),
                    Encoding.webp(),
                    Encoding.jpeg(),
                    Encoding.of(Format.ICO))) {
                assertThatThrownBy(() -> Fimg.encode(wide, encoding))
                        .isInstanceOf(UnsupportedFormatException.class)
                        .hasMessageContaining("70000x1");
            }
            assertThatThrownBy(() -> Fimg.encode(wide, Encoding.of(Format.DDS)))
                    .hasMessageContaining("dds cannot be written");
            assertThatThrownBy(() -> Fimg.encode(wide, Encoding.jpeg().withLossless(true)))
                    .hasMessageContaining("lossless");
            assertThatThrownBy(() -> Fimg.save(wide, Path.of("a.unknown")))
                    .hasMessageContaining("a.unknown: the name gives no format");
        }
    }
}
