package dev.fimg.ops.internal;

import dev.fimg.image.Bitmap;
import dev.fimg.image.internal.Argb;
import dev.fimg.image.internal.ArgbRows;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How many pixels have each 8-bit colour, in the order in which the colours first appear. Invisible pixels count as the
 * colour 0. A photo has millions of colours, so they are kept in arrays.
 */
public final class ColorCounts extends AbstractMap<Integer, Long> {
    private static final int RGB_COLORS = 1 << 24;

    /** A hash table of places in {@link #colors}, from 1. */
    private int[] slots = new int[512];

    private int[] colors = new int[256];
    private long[] counts = new long[256];
    private int size;

    private ColorCounts() {}

    public static Map<Integer, Long> histogram(Bitmap bitmap) {
        ColorCounts all = new ColorCounts();
        return Collections.unmodifiableMap(visit(bitmap, all, ColorCounts::add));
    }

    public static int count(Bitmap bitmap) {
        ColorCounts translucent = new ColorCounts();
        BitSet opaque = visit(bitmap, new BitSet(), (seen, argb) -> {
            if (Argb.alpha(argb) == 255) {
                seen.set(argb & ~Argb.OPAQUE);
            } else {
                translucent.add(argb);
            }
        });
        return opaque.cardinality() + translucent.size;
    }

    /** Counts up with red as the lowest digit. */
    public static OptionalInt firstUnused(Bitmap bitmap, int start) {
        int unused = visit(bitmap, new BitSet(), (used, argb) -> {
                    if (argb != 0) {
                        used.set(swapRedAndBlue(argb));
                    }
                })
                .nextClearBit(swapRedAndBlue(start));
        return unused < RGB_COLORS ? OptionalInt.of(Argb.OPAQUE | swapRedAndBlue(unused)) : OptionalInt.empty();
    }

    private static int swapRedAndBlue(int argb) {
        return Integer.reverseBytes(argb) >>> 8;
    }

    private static <T> T visit(Bitmap bitmap, T tally, ObjIntConsumer<T> visitor) {
        return Rasters.asStored(bitmap, raster -> {
            ArgbRows rows = new ArgbRows(raster);
            int[] row = new int[raster.width()];
            for (int y = 0; y < raster.height(); y++) {
                rows.read(y, row);
                for (int argb : row) {
                    visitor.accept(tally, Quantizer.visible(argb));
                }
            }
            return tally;
        });
    }

    private void add(int argb) {
        if (size == colors.length) {
            grow();
        }
        int slot = slot(argb);
        if (slots[slot] == 0) {
            colors[size] = argb;
            slots[slot] = ++size;
        }
        counts[slots[slot] - 1]++;
    }

    private void grow() {
        colors = Arrays.copyOf(colors, size * 2);
        counts = Arrays.copyOf(counts, size * 2);
        slots = new int[size * 4];
        for (int i = 0; i < size; i++) {
            slots[slot(colors[i])] = i + 1;
        }
    }

    private int slot(int argb) {
        int slot = (argb * 0x9E3779B1) >>> (Integer.numberOfLeadingZeros(slots.length) + 1);
        while (slots[slot] != 0 && colors[slots[slot] - 1] != argb) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return get(key) != null;
    }

    @Override
    public @Nullable Long get(@Nullable Object key) {
        int place = key instanceof Integer argb ? slots[slot(argb)] : 0;
        return place == 0 ? null : Long.valueOf(counts[place - 1]);
    }

    @Override
    public Set<Map.Entry<Integer, Long>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public Iterator<Map.Entry<Integer, Long>> iterator() {
                return IntStream.range(0, size)
                        .mapToObj(i -> Map.entry(colors[i], counts[i]))
                        .iterator();
            }

            @Override
            public int size() {
                return size;
            }
        };
    }
}
