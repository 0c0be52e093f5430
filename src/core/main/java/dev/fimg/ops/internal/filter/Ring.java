package dev.fimg.ops.internal.filter;

/** The latest rows of a strip, each made once. Rows before the first or after the last repeat it. */
final class Ring {
    private final Lines lines;
    private final int[] slots;
    private final int first;
    private final int last;
    private final Maker maker;
    private int strip = -1;
    private int next;

    interface Maker {
        void make(int line, int row);
    }

    Ring(Lines lines, int size, int margin, int first, int last, Maker maker) {
        this.lines = lines;
        this.first = first;
        this.last = last;
        this.maker = maker;
        slots = lines.reserveRing(Math.min(size, last - first + 1), margin);
    }

    /** The lines of {@code count} rows from {@code top} on, which within a strip must never move up. */
    int[] window(int top, int count) {
        if (strip != lines.left()) {
            strip = lines.left();
            next = first;
        }
        int[] window = new int[count];
        for (int i = 0; i < count; i++) {
            int row = top + i < first ? first : top + i > last ? last : top + i;
            window[i] = slots[(row - first) % slots.length];
            if (row >= next) {
                maker.make(window[i], row);
                next = row + 1;
            }
        }
        return window;
    }
}
