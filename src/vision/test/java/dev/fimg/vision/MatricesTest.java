package dev.fimg.vision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.testing.Samples;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class MatricesTest {
    @ParameterizedTest
    @EnumSource(PixelType.class)
    void everyChannelOfEveryTypeGoesAndComesBack(PixelType type) {
        try (Bitmap bitmap = Samples.noise(13, 7, type, 1)) {
            List<SimpleMatrix> channels = IntStream.range(0, type.channels())
                    .mapToObj(channel -> Matrices.of(bitmap, channel))
                    .toList();
            for (int c = 0; c < channels.size(); c++) {
                assertThat(channels.get(c).toArray2()).hasDimensions(7, 13);
                for (int i = 0; i < 13 * 7; i++) {
                    assertThat(channels.get(c).get(i / 13, i % 13)).isEqualTo(bitmap.sample(i % 13, i / 13, c));
                }
            }
            if (type.channels() == 1) {
                assertThat(Matrices.of(bitmap).toArray2())
                        .isDeepEqualTo(channels.get(0).toArray2());
            }
            try (Bitmap back = Matrices.toBitmap(channels, type)) {
                assertThat(back.type()).isEqualTo(type);
                assertThat(Samples.samples(back)).isEqualTo(Samples.samples(bitmap));
            }
        }
    }

    @Test
    void rowsAreYAndChannelsAreRgba() {
        try (Bitmap bitmap = Bitmap.allocate(4, 3, PixelType.RGBA8);
                Bitmap view = bitmap.view(1, 1, 3, 2)) {
            bitmap.setArgb(3, 1, 0x04010203);
            for (int channel = 0; channel < 4; channel++) {
                assertThat(Matrices.of(view, channel).toArray2()).isDeepEqualTo(new double[][] {
                    {0, 0, channel + 1}, {0, 0, 0}
                });
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "INDEXED1, 0, 1",
        "INDEXED4, 0, 15",
        "INDEXED8, 0, 255",
        "GREY8, 0, 255",
        "GREY16, 0, 65535",
        "INT16, -32768, 32767",
        "UINT32, 0, 4294967295",
        "INT32, -2147483648, 2147483647"
    })
    void integersRoundAndClamp(PixelType type, double least, double most) {
        double infinity = Double.POSITIVE_INFINITY;
        double[][] row = {{0.4, 0.6, least - 1, most + 1, -infinity, infinity, Double.NaN, least + 0.4, most - 0.4}};
        try (Bitmap bitmap = Matrices.toBitmap(new SimpleMatrix(row), type)) {
            assertThat(Matrices.of(bitmap).toArray2()[0])
                    .containsExactly(0, 1, least, most, least, most, 0, least, most);
        }
    }

    @Test
    void floatingPointKeepsWhatIsBeyondBlackAndWhite() {
        double[][] row = {{-0.1, 1e30, Double.NaN}};
        try (Bitmap doubles = Matrices.toBitmap(new SimpleMatrix(row), PixelType.DOUBLE);
                Bitmap floats = Matrices.toBitmap(new SimpleMatrix(row), PixelType.FLOAT)) {
            assertThat(Samples.samples(doubles)).containsExactly(row[0]);
            assertThat(Samples.samples(floats)).containsExactly(-0.1f, 1e30f, Double.NaN);
        }
    }

    @Test
    void sparseAndSinglePrecisionMatricesServe() {
        SimpleMatrix sparse = SimpleMatrix.diag(3, 4);
        sparse.convertToSparse();
        for (SimpleMatrix matrix : List.of(sparse, new SimpleMatrix(new float[][] {{3, 0}, {0, 4}}))) {
            try (Bitmap grey = Matrices.toBitmap(matrix, PixelType.GREY8);
                    Bitmap complex = Matrices.toBitmap(matrix, PixelType.COMPLEX)) {
                assertThat(Samples.samples(grey)).containsExactly(3, 0, 0, 4);
                assertThat(Samples.samples(complex)).containsExactly(3, 0, 0, 0, 0, 0, 4, 0);
            }
        }
    }

    @Test
    void aComplexBitmapIsAComplexMatrix() {
        try (Bitmap bitmap = Bitmap.allocate(2, 1, PixelType.COMPLEX)) {
            bitmap.writeSamples(0, 1, new double[] {1, 2, 3, 4});
            SimpleMatrix matrix = Matrices.of(bitmap);
            try (Bitmap timesI = Matrices.toBitmap(matrix.scaleComplex(0, 1), PixelType.COMPLEX)) {
                assertThat(timesI.width()).isEqualTo(2);
                assertThat(Samples.samples(timesI)).containsExactly(-2, 1, -4, 3);
            }
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Matrices.toBitmap(matrix, PixelType.DOUBLE))
                    .withMessageContaining("magnitude()");
        }
    }

    @Test
    void mistakesNameTheirRemedy() {
        SimpleMatrix small = new SimpleMatrix(2, 3);
        Bitmap colour = Bitmap.allocate(2, 2, PixelType.RGB8);
        try (colour) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Matrices.of(colour))
                    .withMessageContainingAll("3 channels", "Convert.to");
            for (int channel : new int[] {-1, 3}) {
                assertThatIllegalArgumentException()
                        .isThrownBy(() -> Matrices.of(colour, channel))
                        .withMessageContaining("0 to 2");
            }
        }
        assertThatIllegalStateException().isThrownBy(() -> Matrices.of(colour, 0));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Matrices.toBitmap(small, PixelType.RGB8))
                .withMessageContaining("list of 3");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Matrices.toBitmap(List.of(small, small, small.transpose()), PixelType.RGB8))
                .withMessageContaining("2 rows of 3 and 3 rows of 2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Matrices.toBitmap(new SimpleMatrix(0, 0), PixelType.GREY8));
    }
}
