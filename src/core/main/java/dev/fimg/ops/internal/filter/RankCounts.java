package dev.fimg.ops.internal.filter;

import java.util.Arrays;

/** A bag of whole numbers that finds the one of a given rank: histograms, each 16 times as coarse as the one before. */
final class RankCounts {
    private static final int STEP = 4;

    private final int[][] levels;

    /** For numbers from 0 to {@code most}. */
    RankCounts(int most) {
        int bits = Integer.SIZE - Integer.numberOfLeadingZeros(most);
        levels = new int[(bits + STEP - 1) / STEP][];
        Arrays.setAll(levels, level -> new int[(most >> (STEP * level)) + 1]);
    }

    /** Changes the count of every {@code stride}th number from {@code start} up to {@code end}. */
    void count(int[] numbers, int start, int end, int stride, int change) {
        for (int level = 0; level < levels.length; level++) {
            int[] counts = levels[level];
            for (int i = start; i < end; i += stride) {
                counts[numbers[i] >> (STEP * level)] += change;
            }
        }
    }

    /** The least has rank 0. */
    int find(int rank) {
        int number = 0;
        int toPass = rank;
        for (int level = levels.length - 1; level >= 0; level--) {
            int[] counts = levels[level];
            number <<= STEP;
            while (counts[number] <= toPass) {
                toPass -= counts[number++];
            }
        }
        return number;
    }
}
