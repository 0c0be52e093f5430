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
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Erode, dilate and median give exactly ImageMagick's pixels. */
class RankOpsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "erode=1, -morphology Erode Square:1",
        "erode=7, -morphology Erode Square:7",
        "dilate=2, -morphology Dilate Square:2",
        "dilate=7x3, -morphology Dilate Rectangle:7x3",
        "erode=2x2, -statistic Minimum 2x2",
        "median=1, -statistic Median 3x3",
        "median=4, -statistic Median 9x9",
        "edge=1, -morphology Edge Square:1 -negate",
        "contour, -morphology EdgeOut Square:1 -negate"
    })
    void itAgreesWithImageMagick(String op, String operations) throws IOException {
        for (PixelType type : List.of(PixelType.GREY8, PixelType.RGB8, PixelType.RGB16)) {
            Path file = folder.resolve(type + ".png");
            try (Bitmap source = Samples.noise(67, 41, type, 1)) {
                Fimg.save(source, file);
                Picture expected = Magick.read(file, (Object[]) operations.split(" "));
                assertThat(Picture.take(source.apply(Ops.parse(op))).maxDifference(expected))
                        .as("%s", type)
                        .isZero();
            }
        }
    }
}
