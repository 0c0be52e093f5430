package dev.fimg.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.Fimg;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.ops.Ops;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ToneOpsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "invert | -negate | RGB8 RGB16 GREY8",
                "gamma=2.2 | -gamma 2.2 | RGB8 RGB16 GREY16",
                "gamma=0.5,1,2 | -gamma 0.5,1,2 | RGB8 RGB16",
                "solarize=127.5,independent | -solarize 50% | RGB8 RGB16",
                "saturate=-40 | -modulate 100,60 | RGB8 RGB16",
                "stretch=independent | -channel RGB -separate -auto-level -combine | RGB8 RGB16",
                "normalize=0.05 | -contrast-stretch 5%x5% | GREY8 GREY16",
                "equalize | -equalize | GREY8 GREY16"
            })
    void agreesWithImageMagick(String text, String operations, String types) throws IOException {
        for (String type : types.split(" ", -1)) {
            Path file = folder.resolve(type + ".png");
            try (Bitmap source = Samples.picture(97, 61, PixelType.valueOf(type))) {
                Fimg.save(source, file);
                assertThat(Picture.take(source.apply(Ops.parse(text)))
                                .maxDifference(Magick.read(file, (Object[]) operations.split(" "))))
                        .as(type)
                        .isLessThanOrEqualTo(1);
            }
        }
    }
}
