package dev.fimg.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Colors;
import dev.fimg.image.Op;
import dev.fimg.image.PixelType;
import dev.fimg.image.Point;
import dev.fimg.image.Rect;
import dev.fimg.image.internal.SampleType;
import dev.fimg.ops.internal.Snapshot;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RotationTest {
    private static final Point CENTER = new Point(4, 9);

    @ParameterizedTest
    @EnumSource(names = {"GREY8", "RGB8", "RGBA8", "CMYK8", "GREY16", "RGBA16", "INT32", "DOUBLE", "COMPLEX", "RGBAF"})
    void samplesFollowTheBilinearFormula(PixelType type) {
        for (double degrees : new double[] {0.5, 30, 135, -77.7}) {
            Rotation rotation = Geometry.rotate(degrees).withCenter(CENTER);
            Point offset = rotation.offset(17, 11);
            double cos = Math.cos(Math.toRadians(degrees));
            double sin = Math.sin(Math.toRadians(degrees));
            try (Bitmap source = Samples.noise(17, 11, type, 1);
                    Bitmap padded = source.apply(Geometry.pad(30));
                    Bitmap turned = source.apply(rotation)) {
                assertThat(turned.type()).isEqualTo(type);
                double[] expected = new double[turned.width() * turned.height() * type.channels()];
                Arrays.setAll(expected, i -> {
                    int x = i / type.channels() % turned.width() + offset.x() - CENTER.x();
                    int y = i / type.channels() / turned.width() + offset.y() - CENTER.y();
                    return bilinear(
                            padded,
                            30 + CENTER.x() + x * cos + y * sin,
                            30 + CENTER.y() - x * sin + y * cos,
                            i % type.channels());
                });
                double[] actual = Samples.samples(turned);
                SampleType samples = SampleType.of(type);
                for (int i = 0; type.hasAlpha() && i < actual.length; i++) {
                    actual[i] *= i % 4 == 3 ? 1 : actual[i | 3] / samples.white;
                }
                assertThat(actual)
                        .containsExactly(expected, within(samples.isLinear() ? 1e-6 : type.hasAlpha() ? 1.1 : 0.6));
            }
        }
    }

    /** Premultiplied. */
    private static double bilinear(Bitmap image, double x, double y, int channel) {
        double sum = 0;
        for (int row = (int) y; row < (int) y + 2; row++) {
            for (int column = (int) x; column < (int) x + 2; column++) {
                double alpha = image.type().hasAlpha() && channel < 3
                        ? image.sample(column, row, 3) / SampleType.of(image.type()).white
                        : 1;
                sum += (1 - Math.abs(x - column))
                        * (1 - Math.abs(y - row))
                        * alpha
                        * image.sample(column, row, channel);
            }
        }
        return sum;
    }

    @ParameterizedTest
    @EnumSource(PixelType.class)
    void fourQuarterTurnsChangeNothing(PixelType type) {
        Op turn = Geometry.rotate(90).withBackground(0).withCenter(CENTER);
        try (Bitmap source = Samples.noise(13, 6, type, 2);
                Bitmap back = source.apply(turn, turn, turn, turn)) {
            assertThat(Snapshot.of(back).encode()).isEqualTo(Snapshot.of(source).encode());
        }
    }

    @ParameterizedTest
    @EnumSource(PixelType.class)
    void theCenterStaysPutAndAKeptCanvasIsPartOfTheGrownOne(PixelType type) {
        for (double degrees : new double[] {0, 20, 90, 180, 250, 270}) {
            for (Rotation.Interpolation interpolation : Rotation.Interpolation.values()) {
                Rotation rotation = Geometry.rotate(degrees).withCenter(CENTER).withInterpolation(interpolation);
                Point offset = rotation.offset(17, 12);
                try (Bitmap source = Samples.noise(17, 12, type, 3);
                        Bitmap grown = source.apply(rotation)) {
                    Picture kept = Picture.take(source.apply(rotation.withCanvas(Rotation.Canvas.KEEP)));
                    Picture before = Picture.of(source);
                    assertThat(Picture.of(1, 1, (x, y) -> kept.at(4, 9))
                                    .maxDifference(Picture.of(1, 1, (x, y) -> before.at(4, 9))))
                            .isZero();
                    Rect shared = new Rect(offset.x(), offset.y(), grown.width(), grown.height())
                            .intersection(Rect.of(source))
                            .orElseThrow();
                    Picture part = Picture.take(grown.apply(Geometry.crop(
                            shared.left() - offset.x(), shared.top() - offset.y(), shared.width(), shared.height())));
                    assertThat(Picture.of(
                                            shared.width(),
                                            shared.height(),
                                            (x, y) -> kept.at(x + shared.left(), y + shared.top()))
                                    .maxDifference(part))
                            .as("%s", rotation)
                            .isLessThanOrEqualTo(1);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 30, 45, 100, 200, 359})
    void theGrownCanvasHoldsTheWholeArea(double degrees) {
        try (Bitmap source = Bitmap.allocate(41, 20, PixelType.GREY8)) {
            Picture turned = Picture.take(source.apply(Geometry.rotate(degrees).withBackground(0)));
            assertThat(turned.argb().stream()
                            .mapToDouble(argb -> (argb >>> 24) / 255.0)
                            .sum())
                    .isCloseTo(41 * 20, withinPercentage(1));
            assertThat(turned.argb()).anyMatch(argb -> argb >>> 24 > 50 && argb >>> 24 < 200);
        }
    }

    @Test
    void withoutInterpolationAPaletteStays() {
        try (Bitmap source = Samples.noise(21, 9, PixelType.INDEXED1, 4);
                Bitmap turned = source.apply(Geometry.rotate(10).withInterpolation(Rotation.Interpolation.NEAREST))) {
            assertThat(turned.palette()).isEqualTo(source.palette());
            assertThat(turned.argb(0, 0)).isEqualTo(Colors.WHITE);
        }
    }

    @Test
    void textsAndCallsAgree() {
        Rotation turn = Geometry.rotate(-12.5);
        Map.of(
                        "rotate=347.5",
                        turn,
                        "rotate=0",
                        Geometry.rotate(-360),
                        "rotate=347.5,,,keep",
                        turn.withCanvas(Rotation.Canvas.KEEP),
                        "rotate=347.5,#000000,nearest,,4,9",
                        turn.withBackground(Colors.BLACK)
                                .withInterpolation(Rotation.Interpolation.NEAREST)
                                .withCenter(CENTER))
                .forEach((text, op) -> assertThat(Ops.parse(text))
                        .isEqualTo(op)
                        .hasSameHashCodeAs(op)
                        .hasToString(text));
    }

    @Test
    void whatIsTooLargeIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Geometry.rotate(Double.NaN))
                .withMessageContaining("must be from");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Geometry.rotate(45).offset(Integer.MAX_VALUE, Integer.MAX_VALUE))
                .withMessageContaining("ask for less");
        try (Bitmap line = Bitmap.allocate(100_000, 1, PixelType.GREY8)) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> line.apply(Geometry.rotate(45)))
                    .withMessageContaining("over the limit");
        }
    }
}
