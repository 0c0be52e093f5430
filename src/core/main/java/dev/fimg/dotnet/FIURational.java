package dev.fimg.dotnet;

/**
 * A tag's unsigned fraction, as it is stored: 2/4 does not equal 1/2.
 *
 * @param numerator the number above, of 32 unsigned bits
 * @param denominator the number below, of 32 unsigned bits
 */
public record FIURational(long numerator, long denominator) {
    /** Checks that both fit. */
    public FIURational {
        if ((numerator | denominator) >>> Integer.SIZE != 0) {
            throw new IllegalArgumentException(numerator + "/" + denominator + " does not fit 32 unsigned bits");
        }
    }

    /** The quotient, or 0 if the denominator is 0. */
    public double doubleValue() {
        return denominator == 0 ? 0 : (double) numerator / denominator;
    }

    @Override
    public String toString() {
        return numerator + "/" + denominator;
    }
}
