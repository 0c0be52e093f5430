package dev.fimg.ops;

import static dev.fimg.ops.PointFormulas.assertFollows;
import static dev.fimg.ops.PointFormulas.luma;
import static dev.fimg.ops.PointFormulas.noise;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Op;
import dev.fimg.image.PixelType;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ToneCurvesTest {
    static List<PixelType> types() {
        return PointFormulas.TYPES;
    }

    @ParameterizedTest
    @MethodSource("types")
    void channelOpsFollowTheirFormulas(PixelType type) {
        double[] gammas = {0.5, 1, 2.2};
        double[] shifts = {40, 0, -70.5};
        double[] table = new Random(2).doubles(256, 0, 255).map(Math::rint).toArray();
        try (Bitmap source = noise(37, 9, type, 0, 255)) {
            assertFollows(source, Tone.invert(), 0, (p, c) -> 255 - p[c]);
            assertFollows(source, Tone.gamma(2), 0.5, (p, c) -> Math.sqrt(255 * p[c]));
            assertFollows(
                    source, Ops.parse("gamma=0.5,1,2.2"), 0.5, (p, c) -> 255 * Math.pow(p[c] / 255, 1 / gammas[c]));
            assertFollows(source, Ops.parse("light=-10,50"), 0.5, (p, c) -> 1.5 * p[c] - 74);
            assertFollows(source, Ops.parse("shift-rgb=40,0,-70.5"), 0.5, (p, c) -> p[c] + shifts[c]);
            assertFollows(source, Ops.parse("solarize=100,independent"), 0, (p, c) -> p[c] > 100 ? 255 - p[c] : p[c]);
            assertFollows(
                    source,
                    Ops.parse("lut=0:255,255:0,0:255:0"),
                    0.5,
                    (p, c) -> c == 0 ? p[c] : c == 1 ? 255 - p[c] : 255 - Math.abs(2 * p[c] - 255));
            assertFollows(
                    source,
                    Tone.lut(table),
                    0.5,
                    (p, c) -> table[(int) p[c]] * (1 - p[c] % 1) + table[(int) Math.ceil(p[c])] * (p[c] % 1));
            assertFollows(
                    source,
                    Tone.curve(50, 0, 100, 100, 150, 200),
                    0.5,
                    (p, c) -> Math.max(0, Math.min(200, 2 * p[c] - 100)));
        }
    }

    @ParameterizedTest
    @MethodSource("types")
    void colorOpsFollowTheirFormulas(PixelType type) {
        try (Bitmap source = noise(37, 9, type, 0, 255)) {
            assertFollows(source, Ops.parse("saturate=60,yuv"), 0.85, (p, c) -> luma(p) + 1.6 * (p[c] - luma(p)));
            assertFollows(source, Ops.parse("solarize=100.5"), 0, (p, c) -> luma(p) > 100.5 ? 255 - p[c] : p[c]);
            assertFollows(
                    source,
                    Ops.parse("colorize=200,0.5,0.75"),
                    1.1,
                    (p, c) -> p[c] / 4 + 0.75 * hsl(200, 0.5, luma(p))[c]);
            for (double factor : new double[] {0, 0.7, 2}) {
                assertFollows(source, Tone.saturate(factor * 100 - 100), 0.52, (p, c) -> saturated(p, factor)[c]);
            }
            if (type != PixelType.GREY8) {
                assertFollows(
                        source, Tone.huePalette(0.75), 2.6, (p, c) -> hsl(luma(p) / 255 * 270, 240 / 255.0, 120)[c]);
            }
        }
    }

    /** By the textbook's six sectors. */
    private static double[] hsl(double degrees, double saturation, double lightness) {
        double chroma = (255 - Math.abs(2 * lightness - 255)) * saturation;
        double x = chroma * (1 - Math.abs(degrees / 60 % 2 - 1));
        double[][] sectors = {
            {chroma, x, 0}, {x, chroma, 0}, {0, chroma, x}, {0, x, chroma}, {x, 0, chroma}, {chroma, 0, x}
        };
        return Arrays.stream(sectors[(int) (degrees / 60) % 6])
                .map(part -> part + lightness - chroma / 2)
                .toArray();
    }

    private static double[] saturated(double[] p, double factor) {
        double most = Math.max(p[0], Math.max(p[1], p[2]));
        double chroma = most - Math.min(p[0], Math.min(p[1], p[2]));
        if (chroma == 0) {
            return p;
        }
        double lightness = most - chroma / 2;
        double sector = most == p[0]
                ? 6 + (p[1] - p[2]) / chroma
                : most == p[1] ? 2 + (p[2] - p[0]) / chroma : 4 + (p[0] - p[1]) / chroma;
        return hsl(sector * 60, Math.min(1, factor * chroma / (255 - Math.abs(2 * lightness - 255))), lightness);
    }

    @Test
    void largeDeepImagesGiveWhatTheirPartsGive() {
        for (PixelType type : List.of(PixelType.INT16, PixelType.RGBA16)) {
            for (Op op : List.of(Tone.gamma(1.7), Tone.colorize(30, 0.5, 0.5))) {
                try (Bitmap large = noise(260, 260, type, 0, 255);
                        Bitmap croppedFirst = large.apply(Geometry.crop(0, 0, 40, 40), op);
                        Bitmap croppedLast = large.apply(op, Geometry.crop(0, 0, 40, 40))) {
                    assertThat(Samples.samples(croppedLast)).isEqualTo(Samples.samples(croppedFirst));
                }
            }
        }
    }

    @Test
    void aCurvePassesThroughItsPointsWithoutOvershoot() {
        double[] points = {0, 10, 20, 200, 30, 205, 200, 205, 255, 0};
        try (Bitmap ramp = Bitmap.allocate(256, 1, PixelType.DOUBLE)) {
            IntStream.range(0, 256).forEach(x -> ramp.setSample(x, 0, 0, x / 255.0));
            try (Bitmap curved = ramp.apply(Tone.curve(points))) {
                double[] levels = Arrays.stream(Samples.samples(curved))
                        .map(value -> Math.rint(value * 255e6) / 1e6)
                        .toArray();
                for (int i = 0; i < points.length; i += 2) {
                    assertThat(levels[(int) points[i]]).isEqualTo(points[i + 1]);
                }
                assertThat(Arrays.copyOf(levels, 201)).isSorted();
                assertThat(levels[201])
                        .as("smooth where a straight line would drop by 3.7")
                        .isBetween(204.5, 205.0);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "invert",
                "gamma=1,2,3",
                "saturate=40",
                "colorize=10,1",
                "solarize",
                "equalize",
                "stretch=linked",
                "lut=0:9,0:99,9:0,0:128"
            })
    void anIndexedImageLooksAsItsColorsWould(String text) {
        try (Bitmap indexed = Samples.picture(33, 20, PixelType.INDEXED4)) {
            assertThat(Picture.take(indexed.apply(Ops.parse(text)))
                            .maxDifference(Picture.take(indexed.apply(Convert.to(PixelType.RGBA8), Ops.parse(text)))))
                    .isZero();
        }
    }

    @Test
    void anImageGainsOnlyTheChannelsThatItNeeds() {
        Map.of(
                        "gamma=2,2,2",
                        PixelType.GREY8,
                        "colorize=90,0",
                        PixelType.GREY8,
                        "shift-rgb=1,0,0",
                        PixelType.RGB8,
                        "lut=0:255,0:255,0:255,0:255",
                        PixelType.GREY8,
                        "lut=0:255,0:255,0:255,0:99",
                        PixelType.RGBA8,
                        "hue-palette",
                        PixelType.INDEXED8)
                .forEach((text, type) -> {
                    try (Bitmap grey = Samples.picture(5, 5, PixelType.GREY8);
                            Bitmap result = grey.apply(Ops.parse(text))) {
                        assertThat(result.type()).as(text).isEqualTo(type);
                        assertThat(result.argb(2, 2) >>> 24).isEqualTo(type.hasAlpha() ? 99 : 255);
                    }
                });
    }

    @Test
    void theRainbowKeepsIndices() {
        try (Bitmap grey = Samples.noise(9, 9, PixelType.GREY8, 1);
                Bitmap rainbow = grey.apply(Tone.huePalette())) {
            assertThat(Samples.samples(rainbow)).isEqualTo(Samples.samples(grey));
            assertThat(IntStream.of(0, 85, 170).map(rainbow.palette().orElseThrow()::argb))
                    .containsExactly(0xFFE90707, 0xFF07E907, 0xFF0707E9);
        }
    }

    @Test
    void oddFloatsHarmNoOtherPixel() {
        try (Bitmap source = noise(9, 9, PixelType.RGBF, -100, 900)) {
            source.setSample(0, 0, 0, Double.NaN);
            source.setSample(1, 0, 1, Double.POSITIVE_INFINITY);
            source.setSample(2, 0, 2, Double.NEGATIVE_INFINITY);
            Stream.concat(Tone.SYNTAX.stream(), Levels.SYNTAX.stream()).forEach(syntax -> {
                try (Bitmap result = source.apply(Ops.parse(syntax.example()))) {
                    assertThat(Arrays.stream(Samples.samples(result)).skip(9))
                            .as(syntax.name())
                            .allMatch(Double::isFinite);
                }
            });
        }
    }

    @Test
    void aTableIsCopied() {
        double[] table = {255, 0};
        Op op = Tone.lut(table);
        table[0] = 0;
        try (Bitmap source = noise(5, 5, PixelType.GREY8, 0, 255)) {
            assertFollows(source, op, 0, (p, c) -> 255 - p[c]);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "gamma=0|from 0.01 to 100",
                "gamma=1,2|blue gamma is missing",
                "lut=5|from 2 to 65536",
                "lut=0:256|from 0 to 255",
                "curve=0:0:9|pairs",
                "curve=9:0:9:9|must rise",
                "saturate=5,xyz|hsl, yuv",
                "stretch=luma,2|from 0 to 1"
            })
    void aBadArgumentIsExplained(String text, String message) {
        assertThatIllegalArgumentException().isThrownBy(() -> Ops.parse(text)).withMessageContaining(message);
    }
}
