package dev.fimg.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.fimg.Fimg;
import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.image.Bitmap;
import dev.fimg.image.Colors;
import dev.fimg.image.Op;
import dev.fimg.image.PixelType;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FourierTest {
    @ParameterizedTest
    @CsvSource({
        "1,1", "2,1", "1,5", "16,8", "15,14", "17,18", "49,3", "2,122", "67,3", "9,71", "134,2", "360,1", "1,521"
    })
    void itIsTheDirectTransform(int width, int height) {
        Random random = new Random(width);
        for (PixelType type : List.of(PixelType.DOUBLE, PixelType.COMPLEX)) {
            try (Bitmap source = Bitmap.allocate(width, height, type)) {
                double[] numbers = new double[2 * width * height];
                for (int i = 0; i < numbers.length; i += 3 - type.channels()) {
                    numbers[i] = random.nextGaussian();
                    source.setSample(i / 2 % width, i / 2 / width, i % 2, numbers[i]);
                }
                assertThat(samples(source, Fourier.forward()))
                        .containsExactly(direct(numbers, width, height, -1, 1.0 / width / height), within(1e-12));
                assertThat(samples(source, Fourier.inverse(PixelType.COMPLEX)))
                        .containsExactly(direct(numbers, width, height, 1, 1), within(1e-9));
            }
        }
    }

    private static double[] direct(double[] numbers, int width, int height, int sign, double scale) {
        double[] result = new double[numbers.length];
        for (int k = 0; k < width * height; k++) {
            for (int i = 0; i < width * height; i++) {
                double turns = (double) (k % width * (i % width) % width) / width
                        + (double) (k / width * (i / width) % height) / height;
                double cos = scale * Math.cos(2 * Math.PI * turns);
                double sin = scale * sign * Math.sin(2 * Math.PI * turns);
                result[2 * k] += numbers[2 * i] * cos - numbers[2 * i + 1] * sin;
                result[2 * k + 1] += numbers[2 * i] * sin + numbers[2 * i + 1] * cos;
            }
        }
        return result;
    }

    @ParameterizedTest
    @EnumSource(names = {"GREY8", "GREY16", "INT16", "UINT32", "INT32", "FLOAT", "DOUBLE", "COMPLEX"})
    void theInverseRestoresEverySample(PixelType type) {
        try (Bitmap source = Samples.noise(67, 30, type, 1)) {
            assertThat(samples(source, Fourier.forward(), Fourier.inverse(type)))
                    .containsExactly(Samples.samples(source), within(1e-12));
        }
    }

    @Test
    void aLongPrimeSideKeepsItsPrecision() {
        try (Bitmap source = Samples.noise(1, 65_537, PixelType.DOUBLE, 2)) {
            assertThat(samples(source, Fourier.forward(), Fourier.inverse(PixelType.DOUBLE)))
                    .containsExactly(Samples.samples(source), within(1e-12));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"INDEXED4", "GREY8", "RGB565", "RGB8", "RGBA8", "CMYK8", "RGBA16"})
    void thereAndBackThroughFilesGivesTheGreyPicture(PixelType type) throws IOException {
        try (Bitmap source = Samples.noise(37, 23, type, 3);
                Bitmap spectrum = source.apply(Ops.parse("fft"));
                Bitmap loaded = Fimg.load(Fimg.encode(spectrum, Encoding.of(Format.TIFF)));
                Bitmap back = loaded.apply(Ops.parse("ifft"))) {
            assertThat(Picture.take(Fimg.load(Fimg.encode(back, Encoding.png())))
                            .maxDifference(Picture.take(source.apply(Convert.to(PixelType.GREY8)))))
                    .isLessThanOrEqualTo(1);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "REAL, IMAGINARY, 3, 3, 0",
        "IMAGINARY, REAL, -4, 0, -4",
        "MAGNITUDE, PHASE, 5, 5, 0",
        "PHASE, MAGNITUDE, -0.927295218001612, 0.6, -0.8"
    })
    void aNumberComesApartAndTogether(
            Fourier.Part part, Fourier.Part partner, double value, double aloneRe, double aloneIm) {
        try (Bitmap number = Bitmap.allocate(1, 1, PixelType.COMPLEX)) {
            number.setSample(0, 0, 0, 3);
            number.setSample(0, 0, 1, -4);
            try (Bitmap plane = number.apply(Fourier.part(part));
                    Bitmap other = number.apply(Fourier.part(partner))) {
                assertThat(plane.sample(0, 0, 0)).isCloseTo(value, within(1e-12));
                assertThat(samples(plane, Fourier.combine(part, Operand.of(other))))
                        .containsExactly(new double[] {3, -4}, within(1e-12));
                assertThat(samples(plane, Fourier.combine(part)))
                        .containsExactly(new double[] {aloneRe, aloneIm}, within(1e-12));
            }
        }
    }

    @Test
    void aWaveShowsAsTwoDotsBesideTheMiddle() {
        try (Bitmap wave = Bitmap.allocate(15, 8, PixelType.DOUBLE)) {
            for (int i = 0; i < 120; i++) {
                wave.setSample(
                        i % 15, i / 15, 0, 0.5 + 0.5 * Math.cos(2 * Math.PI * (3 * (i % 15) / 15.0 + (i / 15) / 8.0)));
            }
            int dot = Colors.BLACK | (int) Math.round(255 * Math.log(1 + 30) / Math.log(1 + 60)) * 0x010101;
            Picture expected = Picture.of(
                    15,
                    8,
                    (x, y) -> x == 7 && y == 4
                            ? Colors.WHITE
                            : Math.abs(y - 4) == 1 && x - 7 == 3 * (y - 4) ? dot : Colors.BLACK);
            assertThat(Picture.take(wave.apply(Fourier.spectrum()))).isEqualTo(expected);
            assertThat(Picture.take(wave.apply(Fourier.forward(), Fourier.spectrum())))
                    .isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, Double.NaN, Double.POSITIVE_INFINITY})
    void oddNumbersStillGiveAPicture(double value) {
        try (Bitmap source = Bitmap.allocate(5, 4, PixelType.FLOAT)) {
            source.setSample(1, 1, 0, value);
            assertThat(Arrays.stream(samples(source, Fourier.spectrum()))).allMatch(light -> light >= 0 && light <= 1);
        }
    }

    @Test
    void aMistakeIsNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Ops.parse("ifft=rgb8"))
                .withMessageContaining("grey8");
        try (Bitmap small = Bitmap.allocate(2, 1, PixelType.GREY8);
                Bitmap line = Bitmap.allocate(2_000_000, 1, PixelType.GREY8)) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> line.apply(Fourier.combine(Fourier.Part.REAL, Operand.of(small))))
                    .withMessageContaining("same size");
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> line.apply(Fourier.forward()))
                    .withMessageContaining("at most");
        }
    }

    private static double[] samples(Bitmap source, Op... ops) {
        try (Bitmap result = source.apply(ops)) {
            return Samples.samples(result);
        }
    }
}
