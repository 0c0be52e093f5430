package dev.fimg.ops;

import static dev.fimg.image.PixelType.*;
import static dev.fimg.ops.BlendTest.after;
import static dev.fimg.ops.BlendTest.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Colors;
import dev.fimg.image.Op;
import dev.fimg.image.PixelType;
import dev.fimg.image.Point;
import dev.fimg.image.Rect;
import dev.fimg.ops.Draw.Shape;
import dev.fimg.testing.Samples;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DrawTest {
    private static final int WIDTH = 41;
    private static final int HEIGHT = 31;

    /** Translucent, so that a pixel that is painted twice shows. */
    private static final int INK = 0x64FFFFFF;

    private final Random random = new Random(1);

    private static double[] drawn(Op op) {
        return after(Bitmap.allocate(WIDTH, HEIGHT, GREY8), op, GREY8);
    }

    private static void assertCovers(Op op, BiPredicate<Integer, Integer> inside) {
        assertThat(drawn(op))
                .as("%s", op)
                .isEqualTo(IntStream.range(0, WIDTH * HEIGHT)
                        .mapToDouble(i -> inside.test(i % WIDTH, i / WIDTH) ? 100 : 0)
                        .toArray());
    }

    private Point anyPoint() {
        return new Point(random.nextInt(-20, 60), random.nextInt(-20, 50));
    }

    private Rect anyRect() {
        return new Rect(random.nextInt(-20, 30), random.nextInt(-20, 20), random.nextInt(1, 60), random.nextInt(1, 60));
    }

    @Test
    void aRectanglesOutlineGrowsInwards() {
        for (int trial = 0; trial < 60; trial++) {
            Rect rect = anyRect();
            int thickness = trial % 9 == 0 ? Draw.FILLED : trial % 9;
            assertCovers(Draw.rectangle(rect, INK, thickness), (x, y) -> {
                int depth = Math.min(
                        Math.min(x - rect.left(), rect.right() - 1 - x),
                        Math.min(y - rect.top(), rect.bottom() - 1 - y));
                return depth >= 0 && depth < thickness;
            });
        }
    }

    @Test
    void anEllipseHoldsThePixelCentresInItAndItsOutlineHasNoGap() {
        for (int trial = 0; trial < 60; trial++) {
            Rect rect = anyRect();
            Ellipse2D ellipse = new Ellipse2D.Double(rect.left(), rect.top(), rect.width(), rect.height());
            BiPredicate<Integer, Integer> inside = (x, y) -> ellipse.contains(x + 0.5, y + 0.5);
            assertCovers(Draw.ellipse(rect, INK, Draw.FILLED), inside);
            double[] outline = drawn(Draw.ellipse(rect, INK, 1));
            assertCovers(
                    Draw.ellipse(rect, INK, 1),
                    (x, y) -> inside.test(x, y)
                            && (outline[y * WIDTH + x] > 0
                                    || !(inside.test(x - 1, y)
                                            && inside.test(x + 1, y)
                                            && inside.test(x, y - 1)
                                            && inside.test(x, y + 1))));
        }
    }

    @Test
    void aCircleIsARing() {
        for (int trial = 0; trial < 60; trial++) {
            Point center = anyPoint();
            int radius = trial / 2;
            int thickness = 1 + trial % 7;
            assertCovers(Draw.circle(center, radius, INK, thickness), (x, y) -> {
                double depth = radius + 0.5 - Math.hypot(x - center.x(), y - center.y());
                return depth > 0 && depth < thickness;
            });
        }
    }

    @Test
    void aThickLineIsThePixelsNearItsAxis() {
        for (int trial = 0; trial < 100; trial++) {
            Point from = anyPoint();
            Point to = List.of(from, new Point(from.x(), 9), new Point(9, from.y()), anyPoint(), anyPoint())
                    .get(trial % 5);
            int thickness = 2 + trial % 11;
            double shift = thickness % 2 == 0 ? 0.5 : 0;
            Shape line = Draw.line(from, to, INK, thickness);
            double[] pixels = drawn(line);
            assertCovers(line, (x, y) -> {
                double depth =
                        thickness / 2.0 - Line2D.ptSegDist(from.x(), from.y(), to.x(), to.y(), x + shift, y + shift);
                return Math.abs(depth) < 1e-9 ? pixels[y * WIDTH + x] > 0 : depth > 0;
            });
        }
    }

    @Test
    void aThinLineIsTheSameFromEitherEnd() {
        assertCovers(Draw.line(new Point(40, 12), new Point(-4, 1), INK, 1), (x, y) -> y == 2 + (x + 2) / 4);
        assertCovers(Draw.line(new Point(3, 0), new Point(9, 18), INK, 1), (x, y) -> y <= 18 && x == 3 + (y + 1) / 3);
        assertCovers(Draw.point(new Point(3, 4), INK, 1), (x, y) -> x == 3 && y == 4);
        for (int trial = 0; trial < 50; trial++) {
            Point from = anyPoint();
            Point to = anyPoint();
            assertThat(drawn(Draw.line(from, to, INK, 1))).isEqualTo(drawn(Draw.line(to, from, INK, 1)));
        }
    }

    @Test
    void shapesMayReachTheEndsOfTheIntegers() {
        Point least = new Point(Integer.MIN_VALUE, Integer.MIN_VALUE);
        Point most = new Point(Integer.MAX_VALUE, Integer.MAX_VALUE);
        assertCovers(Draw.line(least, most, INK, 1), Integer::equals);
        assertCovers(Draw.line(most, least, INK, 3), (x, y) -> Math.abs(x - y) <= 2);
        assertCovers(Draw.circle(new Point(5, 2_000_000_010), 2_000_000_000, INK, 2), (x, y) -> y == 10 || y == 11);
        assertCovers(
                Draw.rectangle(new Rect(-2_000_000_000, 7, Integer.MAX_VALUE, 2_000_000_000), INK, 1),
                (x, y) -> y == 7);
        assertCovers(
                Draw.all(List.of(
                        Draw.point(least, INK, 9),
                        Draw.point(most, INK, 1),
                        Draw.circle(most, 9, INK, 1),
                        Draw.circle(least, 9, INK, 1))),
                (x, y) -> false);
    }

    @Test
    void fillsReplaceWhileShapesBlend() {
        Rect first = new Rect(0, 0, 1, 1);
        assertThat(after(row(GREY8, 9, 9), Draw.fill(0x33FF0000, first), RGBA8))
                .containsExactly(255, 0, 0, 51, 9, 9, 9, 255);
        assertThat(after(row(GREY16, 0, 9), Draw.rectangle(first, 0x33FF0000, 1), RGB16))
                .containsExactly(13107, 0, 0, 9, 9, 9);
        assertThat(after(row(RGBA8, 0, 255, 0, 0), Draw.rectangle(first, 0x33FF0000, 1), RGBA8))
                .containsExactly(255, 0, 0, 51);
        assertThat(after(row(INDEXED4, 3, 4), Draw.fill(Colors.WHITE, first), INDEXED4))
                .containsExactly(15, 4);
    }

    @ParameterizedTest
    @EnumSource(names = {"INDEXED4", "INDEXED8", "GREY8", "INT16", "INT32", "UINT32", "FLOAT", "DOUBLE"})
    void aValueIsStoredExactly(PixelType type) {
        assertThat(after(row(type, 1, 2, 3), Draw.fillValue(15), type)).containsExactly(15, 15, 15);
        assertThat(after(row(type, 1, 2, 3), Draw.fillValue(15, new Rect(1, 0, 1, 1)), type))
                .containsExactly(1, 15, 3);
    }

    @Test
    void manyShapesAtOnceGiveWhatTheyGiveInTurn() {
        List<Shape> shapes = List.of(
                Draw.fill(Colors.BLACK, anyRect()),
                Draw.line(anyPoint(), anyPoint(), INK, 4),
                Draw.ellipse(anyRect(), 0x80FF8000, Draw.FILLED),
                Draw.fillValue(7, anyRect()));
        Op all = Ops.parse(Draw.all(shapes).text().orElseThrow());
        try (Bitmap source = Samples.noise(WIDTH, HEIGHT, RGBA8, 1);
                Bitmap together = source.apply(all);
                Bitmap inTurn = source.apply(shapes.toArray(Op[]::new))) {
            assertThat(Compare.identical(together, inTurn)).isTrue();
            assertThat(Compare.identical(together, source)).isFalse();
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Ops.parse("draw=fill=red;srgb"))
                .withMessageContaining("'srgb' is not a shape");
    }
}
