package dev.fimg.format.internal.tiff;

import java.util.Comparator;
import java.util.stream.Stream;

/**
 * What the end-of-line codes of a raw fax tell, since it has no header. Such a code is eleven or more zeros and a one,
 * which no other codes can make; two-dimensional coding adds a bit after it.
 *
 * @param started whether there is a code before the first line
 * @param ended whether a run of codes closes the page, which only the right bit order and coding show
 * @param aligned how many codes end with a byte; that tells the bit order where all are padded to do so
 */
record FaxLines(boolean lowBitFirst, boolean twoDimensional, int count, boolean started, boolean ended, int aligned) {
    private static final int ZEROS_IN_CODE = 11;
    /** The standard asks for six, and not every writer gives them all. */
    private static final int CODES_AT_END = 4;

    /** The likeliest reading. */
    static FaxLines find(byte[] data) {
        return Stream.of(
                        scan(data, false, false),
                        scan(data, true, false),
                        scan(data, false, true),
                        scan(data, true, true))
                .max(Comparator.comparing(FaxLines::ended)
                        .thenComparingInt(lines -> lines.count() + 2 * lines.aligned()))
                .orElseThrow();
    }

    private static FaxLines scan(byte[] data, boolean lowBitFirst, boolean twoDimensional) {
        int count = 0;
        int aligned = 0;
        int codesInARow = 0;
        int first = nextOne(data, 0, lowBitFirst);
        boolean started = first >= ZEROS_IN_CODE;
        int next = 0;
        for (int one = first; one >= 0; one = nextOne(data, next, lowBitFirst)) {
            boolean isCode = one - next >= ZEROS_IN_CODE;

            next = one + 1;
            if (!isCode) {
                codesInARow = 0;
                continue;
            }
            count += codesInARow == 0 && one != first ? 1 : 0;
            aligned += next % 8 == 0 ? 1 : 0;
            // The extra bit is a one throughout the run that closes the page.
            boolean mayClose = !twoDimensional || nextOne(data, next, lowBitFirst) == next;
            next += twoDimensional ? 1 : 0;
            codesInARow = mayClose ? codesInARow + 1 : 1;
            if (codesInARow >= CODES_AT_END && count > 0) {
                return new FaxLines(lowBitFirst, twoDimensional, count, started, true, aligned);
            }
        }
        return new FaxLines(lowBitFirst, twoDimensional, count, started, false, aligned);
    }

    /** The position of the first one from this bit on, or -1. */
    private static int nextOne(byte[] data, int from, boolean lowBitFirst) {
        for (int at = from / 8, skipped = from % 8; at < data.length; at++, skipped = 0) {
            int bits = lowBitFirst ? Integer.reverse(data[at]) >>> 24 : data[at] & 0xFF;
            int rest = bits & (0xFF >> skipped);
            if (rest != 0) {
                return at * 8 + Integer.numberOfLeadingZeros(rest) - 24;
            }
        }
        return -1;
    }
}
