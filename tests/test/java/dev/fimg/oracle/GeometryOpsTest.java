package dev.fimg.oracle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fimg.Fimg;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.ops.Fourier;
import dev.fimg.ops.Geometry;
import dev.fimg.ops.Ops;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Program;
import dev.fimg.testing.Samples;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Geometry against ImageMagick, and the Fourier transform against libvips. */
class GeometryOpsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "pad=4,orange|-bordercolor orange -border 4",
                "pad=50,mirror|-virtual-pixel mirror -set option:distort:viewport"
                        + " 137x123-50-50 -filter point -distort SRT 0",
                "pad=5,repeat|-virtual-pixel edge -set option:distort:viewport 47x33-5-5 -filter point -distort SRT 0",
                "extend=51x41,center,red|-background red -gravity center -extent 51x41",
                "extend=50x10,south-east|-background white -gravity southeast -extent 50x10",
                "extend=20x40,north-west|-background white -gravity northwest -extent 20x40",
                "rotate=30,blue,,keep|-background blue -virtual-pixel background -filter"
                        + " point -interpolate bilinear -distort SRT 30",
                "rotate=-100,blue,nearest,keep,9,7|-background blue -virtual-pixel background -filter point"
                        + " -interpolate nearest-neighbor -distort SRT 9.5,7.5,-100"
            })
    void itGivesImageMagicksPixels(String text, String magick) throws IOException {
        for (PixelType type : List.of(PixelType.RGB8, PixelType.RGB16)) {
            Path file = folder.resolve(type + ".png");
            try (Bitmap source = Samples.noise(37, 23, type, 1)) {
                Fimg.save(source, file);
                assertThat(Picture.take(source.apply(Ops.parse(text)))
                                .maxDifference(Magick.read(file, (Object[]) magick.split(" "))))
                        .isLessThanOrEqualTo(1);
            }
        }
    }

    @Test
    void trimKeepsWhatImageMagickKeeps() throws IOException {
        Path file = folder.resolve("turned.png");
        try (Bitmap source = Samples.noise(37, 23, PixelType.RGB8, 2);
                Bitmap turned = source.apply(Geometry.rotate(20), Geometry.pad(3, 9, 1, 4))) {
            Fimg.save(turned, file);
            assertThat(Picture.take(turned.apply(Geometry.trim(0)))).isEqualTo(Magick.read(file, "-trim"));
        }
    }

    @ParameterizedTest
    @CsvSource({"64,48", "210,67", "101,131"})
    void theSpectrumIsThatOfLibvips(int width, int height) throws IOException {
        Path file = folder.resolve("grey.png");
        Path transformed = folder.resolve("spectrum.v");
        Path raw = folder.resolve("spectrum.raw");
        try (Bitmap source = Samples.noise(width, height, PixelType.GREY8, 3);
                Bitmap spectrum = source.apply(Fourier.forward())) {
            Fimg.save(source, file);
            Program.of("vips", "fwfft", file, transformed).succeed();
            Program.of("vips", "rawsave", transformed, raw).succeed();
            double[] expected = new double[2 * width * height];
            ByteBuffer.wrap(Files.readAllBytes(raw))
                    .order(ByteOrder.nativeOrder())
                    .asDoubleBuffer()
                    .get(expected);
            assertThat(Samples.samples(spectrum))
                    .containsExactly(
                            Arrays.stream(expected).map(value -> value / 255).toArray(), within(1e-12));
        }
    }
}
