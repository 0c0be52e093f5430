package dev.fimg.format.internal.windows;

import dev.fimg.image.internal.Argb;
import java.util.Arrays;
import java.util.List;

/** One block of BC7: up to three subsets of a square's pixels, each on a line between two colours of its own. */
final class Bc7Block {
    /** The sizes of a mode's fields. A low bit belongs to one end of a line, or is shared by both. */
    private record Mode(
            int subsets,
            int partition,
            int rotation,
            int selector,
            int color,
            int alpha,
            int ownLowBit,
            int sharedLowBit,
            int index,
            int secondIndex) {}

    private static final List<Mode> MODES = List.of(
            new Mode(3, 4, 0, 0, 4, 0, 1, 0, 3, 0),
            new Mode(2, 6, 0, 0, 6, 0, 0, 1, 3, 0),
            new Mode(3, 6, 0, 0, 5, 0, 0, 0, 2, 0),
            new Mode(2, 6, 0, 0, 7, 0, 1, 0, 2, 0),
            new Mode(1, 0, 2, 1, 5, 6, 0, 0, 2, 3),
            new Mode(1, 0, 2, 0, 7, 8, 0, 0, 2, 2),
            new Mode(1, 0, 0, 0, 7, 7, 1, 0, 4, 0),
            new Mode(2, 6, 0, 0, 5, 5, 1, 0, 2, 0));

    /** The specification's partitions into two subsets, at one bit a pixel. */
    private static final int[] HALVES = {
        0xCCCC, 0x8888, 0xEEEE, 0xECC8, 0xC880, 0xFEEC, 0xFEC8, 0xEC80, 0xC800, 0xFFEC, 0xFE80, 0xE800, 0xFFE8,
        0xFF00, 0xFFF0, 0xF000, 0xF710, 0x008E, 0x7100, 0x08CE, 0x008C, 0x7310, 0x3100, 0x8CCE, 0x088C, 0x3110,
        0x6666, 0x366C, 0x17E8, 0x0FF0, 0x718E, 0x399C, 0xAAAA, 0xF0F0, 0x5A5A, 0x33CC, 0x3C3C, 0x55AA, 0x9696,
        0xA55A, 0x73CE, 0x13C8, 0x324C, 0x3BDC, 0x6996, 0xC33C, 0x9966, 0x0660, 0x0272, 0x04E4, 0x4E40, 0x2720,
        0xC936, 0x936C, 0x39C6, 0x639C, 0x9336, 0x9CC6, 0x817E, 0xE718, 0xCCF0, 0x0FCC, 0x7744, 0xEE22
    };

    /** Those into three, at two bits a pixel. */
    private static final int[] THIRDS = {
        0xAA685050, 0x6A5A5040, 0x5A5A4200, 0x5450A0A8, 0xA5A50000, 0xA0A05050, 0x5555A0A0, 0x5A5A5050,
        0xAA550000, 0xAA555500, 0xAAAA5500, 0x90909090, 0x94949494, 0xA4A4A4A4, 0xA9A59450, 0x2A0A4250,
        0xA5945040, 0x0A425054, 0xA5A5A500, 0x55A0A0A0, 0xA8A85454, 0x6A6A4040, 0xA4A45000, 0x1A1A0500,
        0x0050A4A4, 0xAAA59090, 0x14696914, 0x69691400, 0xA08585A0, 0xAA821414, 0x50A4A450, 0x6A5A0200,
        0xA9A58000, 0x5090A0A8, 0xA8A09050, 0x24242424, 0x00AA5500, 0x24924924, 0x24499224, 0x50A50A50,
        0x500AA550, 0xAAAA4444, 0x66660000, 0xA5A0A5A0, 0x50A050A0, 0x69286928, 0x44AAAA44, 0x66666600,
        0xAA444444, 0x54A854A8, 0x95809580, 0x96969600, 0xA85454A8, 0x80959580, 0xAA141414, 0x96960000,
        0xAAAA1414, 0xA05050A0, 0xA0A5A5A0, 0x96000000, 0x40804080, 0xA9A8A9A8, 0xAAAAAA44, 0x2A4A5254
    };

    // A hex digit for each partition: the pixel of a later subset whose index is stored one bit short.
    private static final String SECOND_HALF_ANCHORS =
            "fffffffffffffffff282288f28228822ff6828ff28222ff66268ff22fffff22f";
    private static final String SECOND_THIRD_ANCHORS =
            "33ff83ff88666533338f336a588685ff8f356a8ff3f5ffff3f55585a5a8dfc33";
    private static final String LAST_THIRD_ANCHORS = "f883ff38fffffff8f8f3f8f83f6affa8f3faa89a6f8f3668f3ffffffffff3ff8";

    private long low;
    private long high;

    Bc7Block(long low, long high) {
        this.low = low;
        this.high = high;
    }

    void decode(int[] square) {
        int number = Long.numberOfTrailingZeros(low);
        if (number >= MODES.size()) {
            Arrays.fill(square, 0);
            return;
        }
        Mode mode = MODES.get(number);
        take(number + 1);
        int partition = take(mode.partition);
        int rotation = take(mode.rotation);
        boolean swapped = take(mode.selector) == 1;
        int[][] ends = ends(mode);
        int anchors = anchors(mode, partition);
        int[] first = weights(mode.index, anchors);
        int[] second = mode.secondIndex == 0 ? first : weights(mode.secondIndex, anchors);
        int[] rgba = new int[4];
        for (int i = 0; i < 16; i++) {
            int subset = mode.subsets == 1
                    ? 0
                    : mode.subsets == 2 ? (HALVES[partition] >> i) & 1 : (THIRDS[partition] >> (i * 2)) & 3;
            for (int channel = 0; channel < 4; channel++) {
                int weight = (channel == 3) == swapped ? first[i] : second[i];
                // A rotation exchanges alpha with one of the colours.
                int place =
                        rotation == 0 ? channel : channel == 3 ? rotation - 1 : channel == rotation - 1 ? 3 : channel;
                rgba[place] =
                        (ends[channel][subset * 2] * (64 - weight) + ends[channel][subset * 2 + 1] * weight + 32) >> 6;
            }
            square[i] = Argb.of(rgba[3], rgba[0], rgba[1], rgba[2]);
        }
    }

    /** The ends of the lines at 8 bits, by channel. */
    private int[][] ends(Mode mode) {
        int[][] ends = new int[4][mode.subsets * 2];
        for (int channel = 0; channel < 4; channel++) {
            for (int end = 0; end < mode.subsets * 2; end++) {
                ends[channel][end] = take(channel == 3 ? mode.alpha : mode.color);
            }
        }
        int extra = mode.ownLowBit + mode.sharedLowBit;
        int lowBit = 0;
        for (int end = 0; end < mode.subsets * 2; end++) {
            lowBit = mode.sharedLowBit == 1 && end % 2 == 1 ? lowBit : take(extra);
            for (int channel = 0; channel < 4; channel++) {
                int bits = (channel == 3 ? mode.alpha : mode.color) + extra;
                int value = ((ends[channel][end] << extra) | lowBit) << (8 - bits);
                ends[channel][end] = channel == 3 && mode.alpha == 0 ? 0xFF : value | (value >> bits);
            }
        }
        return ends;
    }

    private static int anchors(Mode mode, int partition) {
        return switch (mode.subsets) {
            case 1 -> 1;
            case 2 -> 1 | bit(SECOND_HALF_ANCHORS, partition);
            default -> 1 | bit(SECOND_THIRD_ANCHORS, partition) | bit(LAST_THIRD_ANCHORS, partition);
        };
    }

    private static int bit(String anchors, int partition) {
        return 1 << Character.digit(anchors.charAt(partition), 16);
    }

    /** How far along its line each pixel lies, in 64ths. */
    private int[] weights(int bits, int anchors) {
        int max = (1 << bits) - 1;
        int[] weights = new int[16];
        for (int i = 0; i < 16; i++) {
            weights[i] = (take(bits - ((anchors >> i) & 1)) * 64 + max / 2) / max;
        }
        return weights;
    }

    private int take(int bits) {
        int value = (int) low & ((1 << bits) - 1);
        if (bits > 0) {
            low = (low >>> bits) | (high << (64 - bits));
            high >>>= bits;
        }
        return value;
    }
}
