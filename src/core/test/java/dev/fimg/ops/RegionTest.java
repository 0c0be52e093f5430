package dev.fimg.ops;

import static dev.fimg.image.PixelType.*;
import static dev.fimg.ops.BlendTest.after;
import static dev.fimg.ops.BlendTest.operand;
import static dev.fimg.ops.BlendTest.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.fimg.image.Bitmap;
import dev.fimg.image.ChannelOrder;
import dev.fimg.image.Colors;
import dev.fimg.image.Op;
import dev.fimg.image.PixelType;
import dev.fimg.image.Point;
import dev.fimg.image.Rect;
import dev.fimg.internal.kernel.Orientation;
import dev.fimg.ops.Region.Connectivity;
import dev.fimg.ops.internal.Rearranger;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RegionTest {
    private static final Point CORNER = new Point(0, 0);

    @ParameterizedTest
    @EnumSource(names = {"GREY8", "INDEXED8", "RGB8", "RGBA8", "GREY16", "RGBA16", "INT16"})
    void theWandFindsWhatAPixelByPixelSearchFinds(PixelType type) {
        Random random = new Random(1);
        for (int trial = 0; trial < 20; trial++) {
            Picture picture = Picture.of(71, 19, (x, y) -> Colors.BLACK | (random.nextInt(20) * 0x010101));
            Point seed = new Point(random.nextInt(71), random.nextInt(19));
            Connectivity connectivity = trial % 2 == 0 ? Connectivity.FOUR : Connectivity.EIGHT;
            try (Bitmap source = Samples.of(picture)) {
                assertThat(after(source.apply(Convert.to(type)), Region.select(seed, 6, 200, connectivity), GREY8))
                        .isEqualTo(search(picture, seed, connectivity));
            }
        }
    }

    private static double[] search(Picture picture, Point seed, Connectivity connectivity) {
        double[] mask = new double[picture.argb().size()];
        Deque<Point> pending = new ArrayDeque<>(List.of(seed));
        while (!pending.isEmpty()) {
            Point at = pending.pop();
            int index = at.y() * picture.width() + at.x();
            if (at.x() >= 0
                    && at.y() >= 0
                    && at.x() < picture.width()
                    && at.y() < picture.height()
                    && mask[index] == 0
                    && Math.abs((picture.at(at.x(), at.y()) & 0xFF) - (picture.at(seed.x(), seed.y()) & 0xFF)) <= 6) {
                mask[index] = 200;
                for (int i = 0; i < 9; i++) {
                    if (i % 2 == 1 || connectivity == Connectivity.EIGHT) {
                        pending.push(new Point(at.x() + i % 3 - 1, at.y() + i / 3 - 1));
                    }
                }
            }
        }
        return mask;
    }

    @Test
    void aSerpentineOfEightMegapixelsIsFilledToItsEnd() {
        int width = 3265;
        int height = 2449;
        byte[] maze = new byte[width * height];
        byte[] expected = new byte[maze.length];
        for (int i = 0; i < maze.length; i++) {
            int x = i % width;
            boolean wall = x % 2 == 1 && i / width != (x % 4 == 1 ? height - 1 : 0);
            maze[i] = (byte) (wall ? 255 : 0);
            expected[i] = (byte) (wall ? 255 : 9);
        }
        try (Bitmap source = Bitmap.allocate(width, height, GREY8);
                Bitmap wanted = Bitmap.allocate(width, height, GREY8)) {
            source.writeRows(0, height, ChannelOrder.GREY, maze);
            wanted.writeRows(0, height, ChannelOrder.GREY, expected);
            try (Bitmap filled = source.apply(Region.floodFill(CORNER, 0xFF090909))) {
                assertThat(Compare.identical(filled, wanted)).isTrue();
            }
        }
    }

    @Test
    void aFloodMovesEachPixelOnceAndCanErase() {
        assertThat(after(row(GREY8, 100, 110, 111, 100), Ops.parse("flood=0,0,black,10,0.5"), GREY8))
                .containsExactly(50, 55, 111, 100);
        assertThat(after(row(GREY8, 5, 6), Region.floodFill(CORNER, 0), RGBA8))
                .containsExactly(0, 0, 0, 0, 6, 6, 6, 255);
        assertThat(after(row(INDEXED1, 0, 0, 1, 0), Region.floodFill(CORNER, Colors.WHITE), INDEXED1))
                .containsExactly(1, 1, 1, 0);
        assertThat(after(row(FLOAT, Double.NaN, Double.NaN, 1), Region.floodFill(CORNER, Colors.BLACK), FLOAT))
                .containsExactly(0, 0, 1);
        assertThat(after(row(RGBA8, 1, 2, 3, 0, 9, 9, 9, 0, 0, 0, 0, 1), Region.select(CORNER, 0), GREY8))
                .containsExactly(255, 255, 0);
    }

    @Test
    void anOpInARectangleSeesThePixelsAroundIt() {
        Op mirror = source -> Rearranger.reorient(source, Orientation.MIRROR);
        assertThat(after(row(INT32, 1, 2, 3, 4, 5), Region.within(new Rect(-9, -9, 11, 99), mirror), INT32))
                .containsExactly(5, 4, 3, 4, 5);
        assertThat(after(row(INT32, 1, 2), Region.within(new Rect(2, 0, 1, 1), mirror), INT32))
                .containsExactly(1, 2);
    }

    @Test
    void aSoftMaskOfAnyDepthBlends() {
        for (Operand mask : List.of(
                operand(row(GREY8, 0, 51, 255)),
                operand(row(FLOAT, Double.NaN, 0.2, 7)),
                operand(row(RGBA8, 255, 255, 255, 0, 255, 255, 255, 51, 255, 255, 255, 255)))) {
            Op op = Region.masked(mask, Draw.fillValue(200));
            assertThat(after(row(GREY8, 100, 100, 100), op, GREY8)).containsExactly(100, 120, 200);
            assertThat(after(row(INT32, -300, -300, -300), op, INT32)).containsExactly(-300, -200, 200);
        }
        Op toRed = Region.masked(operand(row(GREY8, 51)), Draw.fill(0xFFFF0000));
        assertThat(after(row(RGBA8, 0, 255, 0, 0), toRed, RGBA8)).containsExactly(255, 0, 0, 51);
        assertThat(after(row(RGBA16, 0, 65535, 0, 0), toRed, RGBA16)).containsExactly(65535, 0, 0, 13107);
    }

    @Test
    void mistakesAreExplained() {
        Map.of(
                        Region.select(new Point(2, 0), 0),
                        "is not inside the 2x1 image",
                        Region.masked(operand(row(GREY8, 1)), Draw.fill(0)),
                        "the mask is 1x1, not 2x1",
                        Region.within(new Rect(0, 0, 1, 1), Geometry.crop(0, 0, 1, 1)),
                        "keeps the size")
                .forEach((op, message) -> assertThatIllegalArgumentException()
                        .isThrownBy(() -> after(row(GREY8, 1, 2), op, GREY8))
                        .withMessageContaining(message));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Ops.parse("select=0,0,,,6"))
                .withMessageContaining("4 or 8");
    }
}
