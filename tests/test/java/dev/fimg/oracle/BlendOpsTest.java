package dev.fimg.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.Fimg;
import dev.fimg.format.Encoding;
import dev.fimg.format.Formats;
import dev.fimg.image.Bitmap;
import dev.fimg.image.Op;
import dev.fimg.image.PixelType;
import dev.fimg.image.Point;
import dev.fimg.ops.Blend;
import dev.fimg.ops.Blend.Mode;
import dev.fimg.ops.Gravity;
import dev.fimg.ops.Operand;
import dev.fimg.ops.Region;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Compositing, masks and flood fills against ImageMagick. */
class BlendOpsTest {
    @TempDir
    Path folder;

    private Path noise(String name, int width, int height, PixelType type) throws IOException {
        try (Bitmap bitmap = Samples.noise(width, height, type, width + name.length())) {
            return Files.write(
                    folder.resolve(name + ".png"),
                    Fimg.encode(bitmap, Encoding.of(Formats.byFileName("a.png").orElseThrow())));
        }
    }

    private static void assertAgrees(Path file, Op op, Object... operations) {
        try (Bitmap source = Operand.of(file).open()) {
            assertThat(Picture.take(source.apply(op)).maxDifference(Magick.read(file, operations)))
                    .as("%s", op)
                    .isLessThan(2);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"RGB8", "RGBA8", "RGB16", "RGBA16"})
    void compositing(PixelType type) throws IOException {
        Path base = noise("base", 61, 43, type);
        Path logo = noise("logo", 21, 15, PixelType.RGBA8);
        assertAgrees(base, Blend.composite(Operand.of(logo), -4, 33), logo, "-geometry", "-4+33", "-composite");
        assertAgrees(
                base,
                Blend.watermark(Operand.of(logo), Gravity.SOUTH_EAST, 0.4, 5),
                logo,
                "-gravity",
                "SouthEast",
                "-geometry",
                "+5+5",
                "-compose",
                "dissolve",
                "-define",
                "compose:args=40",
                "-composite");
        assertAgrees(
                base,
                Blend.watermark(Operand.of(logo), Gravity.NORTH, 1, 5),
                logo,
                "-gravity",
                "North",
                "-geometry",
                "+0+5",
                "-composite");
    }

    @ParameterizedTest
    @EnumSource(names = {"RGB8", "RGB16"})
    void arithmeticAndMasks(PixelType type) throws IOException {
        Path base = noise("base", 61, 43, type);
        Path other = noise("other", 61, 43, type);
        Path mask = noise("shares", 61, 43, PixelType.GREY8);
        assertAgrees(base, Blend.mix(Operand.of(other), Mode.ADD), other, "-compose", "plus", "-composite");
        assertAgrees(base, Blend.mix(Operand.of(other), Mode.SUBTRACT), other, "-compose", "minus-src", "-composite");
        assertAgrees(
                base, Region.masked(Operand.of(mask), Blend.paste(Operand.of(other), 0, 0)), other, mask, "-composite");
    }

    @Test
    void floodFill() throws IOException {
        Path blots = folder.resolve("blots.png");
        Magick.convert(
                        noise("base", 61, 43, PixelType.GREY8),
                        "-threshold",
                        "68%",
                        "-fill",
                        "black",
                        "-draw",
                        "point 30,20",
                        "png24:" + blots)
                .succeed();
        assertAgrees(
                blots,
                Region.floodFill(new Point(30, 20), 0xFFFF0000),
                "-fill",
                "red",
                "-draw",
                "color 30,20 floodfill");
    }
}
