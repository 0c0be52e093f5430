package dev.fimg.dotnet;

/**
 * A tag's signed fraction, as it is stored: 2/4 does not equal 1/2.
 *
 * @param numerator the number above
 * @param denominator the number below
 */
public record FIRational(int numerator, int denominator) {
    /** The quotient, or 0 if the denominator is 0. */
    public double doubleValue() {
        return denominator == 0 ? 0 : (double) numerator / denominator;
    }

    @Override
    public String toString() {
        return numerator + "/" + denominator;
    }
}
