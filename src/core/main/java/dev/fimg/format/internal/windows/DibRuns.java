package dev.fimg.format.internal.windows;

import dev.fimg.format.internal.ByteReader;
import dev.fimg.internal.kernel.Plane;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Expands a DIB's runs of 4, 8 or 24-bit pixels. Pixels that they skip stay zero, and those past a row are dropped. */
final class DibRuns {
    private static final int END_OF_ROW = 0;
    private static final int END_OF_PICTURE = 1;
    private static final int JUMP = 2;

    private final ByteReader in;
    private final Plane plane;
    private final boolean topDown;
    private final int bits;
    private final byte[] run = new byte[256 * 3];
    private ByteBuffer row;
    private int x;
    private int rowsDone;

    DibRuns(ByteReader in, Plane plane, boolean topDown) {
        this.in = in;
        this.plane = plane;
        this.topDown = topDown;
        bits = plane.bitsPerPixel();
        row = plane.row(topDown ? 0 : plane.height() - 1);
    }

    void read() throws IOException {
        while (rowsDone < plane.height() - (x == plane.width() ? 1 : 0)) {
            int count = in.u8();
            if (count > 0) {
                repeat(count);
                continue;
            }
            int code = in.u8();
            switch (code) {
                case END_OF_ROW -> move(0, 1);
                case END_OF_PICTURE -> rowsDone = plane.height();
                case JUMP -> move(x + in.u8(), in.u8());
                default -> {
                    in.read(run, 0, (code * bits + 15) / 16 * 2);
                    draw(code);
                }
            }
        }
    }

    private void repeat(int count) throws IOException {
        if (bits == 24) {
            in.read(run, 0, 3);
            for (int i = 3; i < count * 3; i++) {
                run[i] = run[i - 3];
            }
        } else {
            Arrays.fill(run, 0, count, (byte) in.u8());
        }
        draw(count);
    }

    private void move(int column, int rows) {
        x = Math.min(column, plane.width());
        rowsDone += rows;
        if (rowsDone < plane.height()) {
            row = plane.row(topDown ? rowsDone : plane.height() - 1 - rowsDone);
        }
    }

    private void draw(int count) {
        int visible = Math.min(count, plane.width() - x);
        switch (bits) {
            case 8 -> row.put(x, run, 0, visible);
            case 24 -> Masks.BGR.unpack(run, row.slice(x * 3, visible * 3));
            default -> {
                for (int i = 0; i < visible; i++) {
                    plane.setIndex(row, x + i, (run[i / 2] >> (i % 2 == 0 ? 4 : 0)) & 0xF);
                }
            }
        }
        x += visible;
    }
}
