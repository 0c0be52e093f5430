package dev.fimg.vision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.testing.Samples;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each matrix example of Blepo's tutorial, by the calls of its porting table, on matrices that come from bitmaps. */
class BlepoMatricesTest {
    private static final double EPSILON = 1e-7;

    private static SimpleMatrix pixels(int rows, int columns, long seed) {
        try (Bitmap bitmap = Samples.noise(columns, rows, PixelType.GREY8, seed)) {
            return Matrices.of(bitmap);
        }
    }

    private static void assertEqual(SimpleMatrix actual, SimpleMatrix expected) {
        assertThat(actual.isIdentical(expected, EPSILON))
                .as("%s equals %s", actual, expected)
                .isTrue();
    }

    private static void assertOrthonormal(SimpleMatrix columns) {
        assertEqual(columns.transpose().mult(columns), SimpleMatrix.identity(columns.getNumCols()));
    }

    private static void assertUpperTriangular(SimpleMatrix matrix) {
        assertThat(matrix.elementOp((int row, int column, double value) -> row > column ? value : 0)
                        .elementMaxAbs())
                .isZero();
    }

    @Test
    void sizesAndElements() {
        SimpleMatrix matrix = new SimpleMatrix(1, 1);
        matrix.reshape(10, 15);
        matrix.set(5, 3, 42);
        assertThat(matrix.get(5, 3)).isEqualTo(42);
        try (Bitmap bitmap = Matrices.toBitmap(matrix, PixelType.DOUBLE)) {
            assertThat(new int[] {bitmap.width(), bitmap.height()}).containsExactly(15, 10);
            assertThat(bitmap.sample(3, 5, 0)).isEqualTo(42);
        }
    }

    @Test
    void eyeAndRand() {
        assertEqual(SimpleMatrix.identity(4).mult(pixels(4, 6, 1)), pixels(4, 6, 1));
        SimpleMatrix random = SimpleMatrix.random(3, 6);
        assertThat(random.toArray2()).hasDimensions(3, 6);
        assertThat(random.elementMin()).isNotNegative().isLessThan(random.elementMax());
        assertThat(random.elementMax()).isLessThanOrEqualTo(1);
    }

    @Test
    void addMultiplyAndTranspose() {
        SimpleMatrix a = pixels(3, 4, 1);
        SimpleMatrix b = pixels(3, 4, 2);
        assertThat(a.plus(b).get(2, 1)).isEqualTo(a.get(2, 1) + b.get(2, 1));
        assertThat(a.transpose().get(3, 1)).isEqualTo(a.get(1, 3));
        assertEqual(a.mult(b.transpose()).transpose(), b.mult(a.transpose()));
        assertEqual(
                new SimpleMatrix(new double[][] {{1, 2}, {3, 4}}).mult(new SimpleMatrix(new double[] {5, 6})),
                new SimpleMatrix(new double[] {17, 39}));
    }

    @Test
    void similar() {
        SimpleMatrix a = pixels(3, 4, 1);
        assertThat(a.isIdentical(a.plus(0.009), 0.01)).isTrue();
        assertThat(a.isIdentical(a.plus(0.011), 0.01)).isFalse();
    }

    @Test
    void diagGoesBothWays() {
        SimpleMatrix vector = pixels(4, 1, 1);
        assertEqual(vector.diag().mult(SimpleMatrix.ones(4, 1)), vector);
        assertEqual(vector.diag().diag(), vector);
    }

    @ParameterizedTest
    @CsvSource({"6, 6", "9, 4", "4, 9"})
    void svd(int rows, int columns) {
        SimpleMatrix a = pixels(rows, columns, 1);
        var svd = a.svd(true);
        assertEqual(svd.getU().mult(svd.getW()).mult(svd.getV().transpose()), a);
        assertOrthonormal(svd.getU());
        assertOrthonormal(svd.getV());
        assertEqual(svd.getW(), SimpleMatrix.diag(svd.getSingularValues()));
    }

    @Test
    void lu() {
        SimpleMatrix a = pixels(6, 6, 1);
        var lu = DecompositionFactory_DDRM.lu();
        assertThat(lu.decompose(a.copy().getDDRM())).isTrue();
        SimpleMatrix lower = SimpleMatrix.wrap(lu.getLower(null));
        SimpleMatrix upper = SimpleMatrix.wrap(lu.getUpper(null));
        SimpleMatrix pivot = SimpleMatrix.wrap(lu.getRowPivot(null));
        assertEqual(pivot.mult(a), lower.mult(upper));
        assertThat(pivot.trace()).as("rows were exchanged").isLessThan(6);
        assertUpperTriangular(upper);
        assertUpperTriangular(lower.transpose());
    }

    @ParameterizedTest
    @CsvSource({"6, 6", "9, 4"})
    void qr(int rows, int columns) {
        SimpleMatrix a = pixels(rows, columns, 1);
        var qr = DecompositionFactory_DDRM.qr();
        assertThat(qr.decompose(a.copy().getDDRM())).isTrue();
        SimpleMatrix q = SimpleMatrix.wrap(qr.getQ(null, false));
        SimpleMatrix r = SimpleMatrix.wrap(qr.getR(null, false));
        assertEqual(q.mult(r), a);
        assertOrthonormal(q);
        assertUpperTriangular(r);
    }

    @Test
    void eigenSymm() {
        SimpleMatrix a = pixels(5, 5, 1).plus(pixels(5, 5, 1).transpose());
        var eigen = a.eig();
        SimpleMatrix vectors = new SimpleMatrix(5, 5);
        for (int i = 0; i < 5; i++) {
            SimpleMatrix vector = eigen.getEigenVector(i);
            assertEqual(a.mult(vector), vector.scale(eigen.getEigenvalue(i).getReal()));
            vectors.setColumn(i, vector);
        }
        assertOrthonormal(vectors);
    }

    @Test
    void determinant() {
        assertThat(new SimpleMatrix(new double[][] {{1, 2}, {3, 4}}).determinant())
                .isEqualTo(-2);
        SimpleMatrix a = pixels(7, 7, 1);
        SimpleMatrix b = pixels(7, 7, 2);
        assertThat(a.mult(b).determinant() / (a.determinant() * b.determinant()))
                .isCloseTo(1, within(EPSILON));
    }

    @Test
    void solveLinear() {
        SimpleMatrix square = pixels(5, 5, 1);
        assertEqual(square.mult(square.solve(pixels(5, 1, 2))), pixels(5, 1, 2));

        SimpleMatrix tall = pixels(12, 4, 1);
        SimpleMatrix residual = tall.mult(tall.solve(pixels(12, 1, 2))).minus(pixels(12, 1, 2));
        assertThat(residual.normF()).isGreaterThan(1);
        assertEqual(tall.transpose().mult(residual), new SimpleMatrix(4, 1));
    }

    @Test
    void inverse() {
        assertEqual(pixels(6, 6, 1).mult(pixels(6, 6, 1).invert()), SimpleMatrix.identity(6));
    }

    @Test
    void operators() {
        SimpleMatrix a = pixels(4, 3, 1);
        SimpleMatrix b = pixels(3, 5, 2);
        SimpleMatrix c = pixels(5, 4, 3);
        SimpleMatrix d = pixels(5, 5, 4);
        SimpleMatrix e = a.mult(b).plus(c.transpose().mult(d.invert()));
        assertEqual(e.minus(a.mult(b)).mult(d), c.transpose());
    }
}
