package dev.fimg.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.Fimg;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.ops.Convert;
import dev.fimg.ops.Ops;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Program;
import dev.fimg.testing.Samples;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FilterOpsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "RGB8|blur=0.5|-gaussian-blur 0x0.5",
                "RGB8|blur=1|-gaussian-blur 0x1",
                "GREY8|blur=2.5|-blur 0x2.5",
                "RGB16|blur=5|-blur 0x5",
                "RGB8|blur=5|-gaussian-blur 0x5",
                "RGB8|mean=9|-statistic mean 19x19",
                "RGB8|unsharp=2,0.8|-unsharp 0x2+0.8+0",
                "RGB8|convolve=1:2:0:-1:3:1:0:0:2|-define convolve:scale=! -morphology Correlate 3x3:1,2,0,-1,3,1,0,0,2"
            })
    void agreesWithImageMagick(PixelType type, String op, String words) throws IOException {
        Picture ours = apply(type, op);
        assertThat(ours.maxDifference(Magick.read(folder.resolve("in.png"), (Object[]) words.split(" "))))
                .isLessThanOrEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1, 5, 20})
    void blurAgreesWithVips(double sigma) throws IOException {
        Picture ours = apply(PixelType.RGB8, "blur=" + sigma);
        Path out = folder.resolve("out.png");
        Program.of(
                        "vips",
                        "gaussblur",
                        folder.resolve("in.png"),
                        out,
                        sigma,
                        "--min-ampl",
                        0.001,
                        "--precision",
                        "float")
                .succeed();
        assertThat(ours.maxDifference(Magick.read(out))).isLessThanOrEqualTo(2);
    }

    /** Leaves its input, which has noise and hard edges, in in.png. */
    private Picture apply(PixelType type, String op) throws IOException {
        Picture noise = Picture.take(Samples.noise(101, 67, type, 1));
        try (Bitmap tiles = Samples.of(Picture.of(
                        101, 67, (x, y) -> x < 30 ? noise.at(x, y) : (x / 25 + y / 30) % 2 == 0 ? -1 : 0xFF000000));
                Bitmap source = tiles.apply(Convert.to(type))) {
            Fimg.save(source, folder.resolve("in.png"));
            return Picture.take(source.apply(Ops.parse(op)));
        }
    }
}
