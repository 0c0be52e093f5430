package dev.fimg.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.fimg.Fimg;
import dev.fimg.batch.Recipe;
import dev.fimg.format.Format;
import dev.fimg.format.LoadOptions;
import dev.fimg.image.Bitmap;
import dev.fimg.image.ChannelOrder;
import dev.fimg.image.PixelType;
import dev.fimg.testing.Samples;
import java.io.IOException;
import java.util.EnumSet;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class TypedPixelsTest {
    @ParameterizedTest
    @EnumSource(PixelType.class)
    void rowsInEveryOrderAgreeWithSinglePixels(PixelType type) {
        for (int width : new int[] {1, 37, 4101}) {
            try (Bitmap source = Samples.noise(width, 3, type, width)) {
                int[] packed = new int[width * 2];
                source.readRows(1, 2, packed);
                assertThat(packed)
                        .isEqualTo(IntStream.range(0, width * 2)
                                .map(i -> source.argb(i % width, 1 + i / width))
                                .toArray());
                for (ChannelOrder order : EnumSet.complementOf(EnumSet.of(ChannelOrder.GREY))) {
                    int size = order.channels();
                    byte[] expected = new byte[packed.length * size];
                    for (int i = 0; i < expected.length; i++) {
                        expected[i] = (byte) (packed[i / size]
                                >> 8 * "BGRA".indexOf(order.name().charAt(i % size)));
                    }
                    byte[] rows = new byte[expected.length];
                    source.readRows(1, 2, order, rows);
                    assertThat(rows).as("%s", order).isEqualTo(expected);
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(ChannelOrder.class)
    void deepSamplesLandInTheirChannelsExactly(ChannelOrder order) {
        int size = order.channels();
        short[] shorts = new short[41 * size];
        float[] floats = new float[shorts.length];
        Random random = new Random(2);
        for (int i = 0; i < shorts.length; i++) {
            shorts[i] = (short) random.nextInt();
            floats[i] = random.nextFloat() * 9 - 2;
        }
        try (Bitmap words = Bitmap.allocate(41, 1, PixelType.RGBA16);
                Bitmap light = Bitmap.allocate(41, 1, PixelType.RGBAF)) {
            words.writeRows(0, 1, order, shorts);
            light.writeRows(0, 1, order, floats);
            for (int i = 0; i < 41 * 4; i++) {
                int place = size == 1 && i % 4 < 3
                        ? 0
                        : size == 1 ? -1 : order.name().indexOf("RGBA".charAt(i % 4));
                assertThat(words.sample(i / 4, 0, i % 4))
                        .isEqualTo(place < 0 ? 65535 : shorts[i / 4 * size + place] & 0xFFFF);
                assertThat(light.sample(i / 4, 0, i % 4)).isEqualTo(place < 0 ? 1 : floats[i / 4 * size + place]);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(PixelType.class)
    void storedSamplesGoOutAndInUnchanged(PixelType type) {
        try (Bitmap source = Samples.noise(19, 5, type, 3);
                Bitmap target = Bitmap.allocate(19, 5, type)) {
            double[] samples = new double[19 * 5 * type.channels()];
            source.readSamples(0, 5, samples);
            target.writeSamples(0, 5, samples);
            assertThat(samples).isEqualTo(Samples.samples(source)).isEqualTo(Samples.samples(target));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "cast=int32|-300 0 1 200 70000",
                "cast=float|-300 0 1 200 70000",
                "cast=grey8|0 0 1 200 255",
                "cast=int16|-300 0 1 200 32767",
                "cast=indexed1|1 0 1 1 1",
                "cast=grey8,0.5,100|0 100 101 200 255",
                "cast=complex|-300 0 0 0 1 0 200 0 70000 0",
                "cast=rgba8|0 0 0 255 0 0 0 255 1 1 1 255 200 200 200 255 255 255 255 255"
            })
    void aCastKeepsTheNumbersThatFit(String op, String expected) {
        try (Bitmap source = Bitmap.allocate(5, 1, PixelType.INT32)) {
            source.writeSamples(0, 1, new double[] {-300, 0, 1, 200, 70_000});
            try (Bitmap cast = source.apply(Ops.parse(op))) {
                assertThat(Samples.samples(cast))
                        .isEqualTo(Stream.of(expected.split(" "))
                                .mapToDouble(Double::parseDouble)
                                .toArray());
            }
        }
    }

    @ParameterizedTest
    @EnumSource(PixelType.class)
    void everyTypeCastsToEveryOther(PixelType from) {
        try (Bitmap source = Samples.noise(5, 3, from, 4)) {
            for (PixelType to : PixelType.values()) {
                try (Bitmap cast = source.apply(Convert.cast(to))) {
                    assertThat(cast.type()).isEqualTo(to);
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(PixelType.class)
    void aRefillGivesWhatAConversionGives(PixelType type) {
        for (PixelType from : EnumSet.of(PixelType.RGBA8, PixelType.RGB16, type)) {
            try (Bitmap source = Samples.picture(21, 9, from);
                    Bitmap converted = source.apply(Convert.to(type));
                    Bitmap target = Bitmap.allocate(21, 9, type)) {
                Convert.into(source, target);
                assertThat(Samples.samples(target)).isEqualTo(Samples.samples(converted));
                assertThat(target.palette()).isEqualTo(converted.palette());
            }
        }
    }

    @Test
    void aRefillOfAViewLeavesItsNeighboursAlone() {
        try (Bitmap whole = Bitmap.allocate(16, 1, PixelType.INDEXED1);
                Bitmap view = whole.view(0, 0, 3, 1);
                Bitmap black = Bitmap.allocate(3, 1, PixelType.INDEXED1)) {
            whole.setSample(4, 0, 0, 1);
            Convert.into(black, view);
            assertThat(whole.sample(4, 0, 0)).isOne();
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Convert.into(black, whole))
                    .withMessageContaining("3x1");
        }
    }

    @Test
    void aFileLoadsStraightToAType() throws IOException {
        byte[] png = Samples.file(33, 21, Format.PNG);
        LoadOptions options = LoadOptions.defaults().withType(PixelType.GREY16);
        try (Bitmap colour = Fimg.load(png);
                Bitmap expected = colour.apply(Convert.to(PixelType.GREY16));
                Bitmap grey = Fimg.load(png, options)) {
            assertThat(Samples.samples(grey)).isEqualTo(Samples.samples(expected));
        }
        assertThat(Recipe.parse(Recipe.of().from(options).toText()).loadOptions())
                .isEqualTo(options);
    }
}
