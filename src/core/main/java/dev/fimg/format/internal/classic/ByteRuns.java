package dev.fimg.format.internal.classic;

import dev.fimg.format.internal.ByteReader;
import java.io.IOException;

/** Unpacks what Apple calls PackBits and the Amiga ByteRun1. A run may go on from one row into the next. */
final class ByteRuns {
    private final ByteReader in;
    private final byte[] unit;
    private int remaining;
    private boolean repeats;

    /** Runs are counted in units of {@code unitSize} bytes. */
    ByteRuns(ByteReader in, int unitSize) {
        this.in = in;
        unit = new byte[unitSize];
    }

    void read(byte[] row, int length) throws IOException {
        for (int at = 0; at < length; ) {
            while (remaining == 0) {
                startRun();
            }
            int count = Math.min(remaining, length - at);
            if (repeats) {
                for (int i = 0; i < count; i++) {
                    row[at + i] = unit[i & (unit.length - 1)];
                }
            } else {
                in.read(row, at, count);
            }
            at += count;
            remaining -= count;
        }
    }

    private void startRun() throws IOException {
        int code = (byte) in.u8();
        if (code != Byte.MIN_VALUE) {
            repeats = code < 0;
            remaining = (Math.abs(code) + 1) * unit.length;
            for (int i = 0; repeats && i < unit.length; i++) {
                unit[i] = (byte) in.u8();
            }
        }
    }
}
