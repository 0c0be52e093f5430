package dev.fimg.ops.internal.filter;

import com.sun.jna.Memory;
import dev.fimg.internal.kernel.Plane;
import dev.fimg.internal.kernel.Window;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * The least or greatest sample of each window, made of nothing but pairings of whole rows. Down the image that takes
 * three a row whatever the window (van Herk); along a row, one for each doubling of its width.
 */
final class SlidingExtreme {
    private final Plane source;
    private final Window window;
    private final RowPairing pairing;
    private final int pixelSize;
    private final ByteBuffer running;
    private final ByteBuffer[] lines;

    private SlidingExtreme(Plane source, Window window, RowPairing pairing, Memory scratch) {
        this.source = source;
        this.window = window;
        this.pairing = pairing;
        pixelSize = source.bitsPerPixel() / 8;
        long lineSize = scratch.size() / 3;
        running = part(scratch.getByteBuffer(0, lineSize), 0, source.width());
        lines = new ByteBuffer[] {
            scratch.getByteBuffer(lineSize, lineSize), scratch.getByteBuffer(2 * lineSize, lineSize)
        };
    }

    static void filter(Plane source, Plane target, Window window, RowPairing pairing) {
        long lineSize = (source.width() + window.width() - 1L) * (source.bitsPerPixel() / 8);
        try (Memory scratch = new Memory(3 * lineSize)) {
            SlidingExtreme extreme = new SlidingExtreme(source, window, pairing, scratch);
            for (int top = 0; top < source.height(); top += window.height()) {
                extreme.fillBlock(target, top);
            }
        }
    }

    /**
     * Every window of a block holds the last row of its first window: each is a part up to that row, and a part from
     * it.
     */
    private void fillBlock(Plane target, int top) {
        int rows = Math.min(window.height(), source.height() - top);
        int first = top - window.above();
        ByteBuffer shared = sourceRow(first + window.height() - 1);
        ByteBuffer upper = shared;
        for (int i = window.height() - 1; i >= 0; i--) {
            ByteBuffer kept = i < rows ? target.row(top + i) : running;
            pairing.apply(upper, sourceRow(first + i), kept);
            upper = kept;
        }
        ByteBuffer lower = shared;
        for (int i = 0; i < rows; i++) {
            pairing.apply(lower, sourceRow(first + window.height() - 1 + i), running);
            lower = running;
            ByteBuffer row = target.row(top + i);
            pairing.apply(row, lower, part(lines[0], window.left(), source.width()));
            slideAlong(row);
        }
    }

    /** Takes the columns' extremes from the middle of the first line. */
    private void slideAlong(ByteBuffer result) {
        ByteBuffer line = lines[0];
        repeatEdges(line);
        int span = 1;
        for (int turn = 1; 2 * span < window.width(); turn++) {
            int count = source.width() + window.width() - 2 * span;
            ByteBuffer next = lines[turn % 2];
            pairing.apply(part(line, 0, count), part(line, span, count), part(next, 0, count));
            line = next;
            span *= 2;
        }
        pairing.apply(part(line, 0, source.width()), part(line, window.width() - span, source.width()), result);
    }

    /** Each copy doubles the run of equal pixels. */
    private void repeatEdges(ByteBuffer line) {
        for (int run = 1; run <= window.left(); run *= 2) {
            int start = window.left() + 1 - run;
            int count = Math.min(run, start);
            line.put((start - count) * pixelSize, line, start * pixelSize, count * pixelSize);
        }
        int last = window.left() + source.width() - 1;
        int fullRun = window.width() - window.left();
        for (int run = 1; run < fullRun; run *= 2) {
            line.put((last + run) * pixelSize, line, last * pixelSize, Math.min(run, fullRun - run) * pixelSize);
        }
    }

    private ByteBuffer sourceRow(int y) {
        return source.row(Math.max(0, Math.min(source.height() - 1, y)));
    }

    private ByteBuffer part(ByteBuffer line, int x, int pixels) {
        return line.slice(x * pixelSize, pixels * pixelSize).order(ByteOrder.nativeOrder());
    }
}
