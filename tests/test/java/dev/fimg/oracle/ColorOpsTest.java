package dev.fimg.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.Fimg;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.ops.Ops;
import dev.fimg.ops.Quantize;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Channel, threshold and palette ops against ImageMagick. */
class ColorOpsTest {
    @TempDir
    Path folder;

    /** ImageMagick's Cb and Cr start at 0 and ours at 1, which adds a level to the rounding's. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            RGB8   | 0 | channel=green              | -channel G -separate +channel
            RGBA16 | 0 | channel=alpha              | -alpha extract
            RGB8   | 1 | color-space=rgb,hsl        | -colorspace HSL -set colorspace sRGB
            RGB16  | 1 | color-space=hsl,rgb        | -set colorspace HSL -colorspace sRGB
            RGB16  | 2 | color-space=rgb,yuv        | -colorspace Rec601YCbCr -set colorspace sRGB
            RGB8   | 1 | channel=luma               | -grayscale Rec601Luma
            RGB8   | 0 | replace-color=#00000a,red  | -fill red -opaque #00000a
            RGB8   | 0 | mask-color=#00000a         | -transparent #00000a
            RGB16  | 0 | set-alpha=51               | -alpha set -channel A -evaluate set 20% +channel
            GREY8  | 0 | threshold=102              | -threshold 40%
            GREY16 | 0 | threshold=102              | -threshold 40%
            GREY8  | 0 | threshold-background=102,dark,black | -black-threshold 40%
            """)
    void agrees(PixelType type, double tolerance, String op, String magick) throws IOException {
        try (Bitmap source = Samples.noise(61, 37, type, 1)) {
            source.setArgb(5, 5, 0xFF00000A);
            Path file = save(source);
            assertThat(Picture.take(source.apply(Ops.parse(op)))
                            .maxDifference(Magick.read(file, (Object[]) magick.split(" "))))
                    .isLessThanOrEqualTo(tolerance);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 16, 256})
    void quantizesAtLeastAsWell(int count) throws IOException {
        try (Bitmap source = Samples.picture(160, 120, PixelType.RGB8)) {
            Picture original = Picture.of(source);
            assertThat(Picture.take(source.apply(Quantize.toColors(count))).psnr(original))
                    .isGreaterThan(Magick.read(save(source), "+dither", "-colors", count)
                                    .psnr(original)
                            - 0.1);
        }
    }

    private Path save(Bitmap source) throws IOException {
        Path file = folder.resolve("source.png");
        Fimg.save(source, file);
        return file;
    }
}
