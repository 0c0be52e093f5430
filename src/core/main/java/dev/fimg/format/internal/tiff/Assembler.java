package dev.fimg.format.internal.tiff;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Walks a page's chunks, weaves separate planes together, and hands each row to the painter. */
final class Assembler {
    private final Layout layout;
    private final Grid grid;
    private final Chunks chunks;
    private final Painter painter;
    /** The samples in a pixel of {@link #pixels}. */
    private final int samples;

    private final ByteBuffer pixels;
    private final byte[] planeRow;

    Assembler(Layout layout, Grid grid, Chunks chunks, Painter painter) {
        this.layout = layout;
        this.grid = grid;
        this.chunks = chunks;
        this.painter = painter;
        samples = layout.planar ? layout.usedSamples() : layout.samples;
        planeRow = new byte[grid.rowSize];
        pixels = (layout.planar ? ByteBuffer.allocate(grid.rowSize * samples) : ByteBuffer.wrap(planeRow))
                .order(chunks.order());
    }

    void run() throws IOException {
        for (int row = 0; row < grid.down; row++) {
            for (int column = 0; column < grid.across; column++) {
                paintChunk(row, column);
            }
        }
    }

    private void paintChunk(int row, int column) throws IOException {
        int left = column * grid.chunkWidth;
        int top = row * grid.chunkHeight;
        int width = Math.min(grid.chunkWidth, layout.width - left);
        int height = Math.min(grid.chunkHeight, layout.height - top);
        Chunks.Rows[] planes = new Chunks.Rows[layout.planar ? samples : 1];
        for (int plane = 0; plane < planes.length; plane++) {
            int chunk = grid.index(plane, row, column);
            planes[plane] =
                    grid.isOmitted(chunk) ? bytes -> Arrays.fill(bytes, (byte) 0) : chunks.open(plane, chunk, height);
        }
        for (int y = top; y < top + height; y++) {
            for (int plane = 0; plane < planes.length; plane++) {
                planes[plane].next(planeRow);
                if (layout.planar) {
                    weave(plane, width);
                }
            }
            painter.paint(pixels, samples, left, y, width);
        }
    }

    private void weave(int plane, int width) {
        byte[] woven = pixels.array();
        int bits = layout.coding.bits();
        if (bits % 8 == 0) {
            int size = bits / 8;
            for (int part = 0; part < size; part++) {
                for (int x = 0; x < width; x++) {
                    woven[(x * samples + plane) * size + part] = planeRow[x * size + part];
                }
            }
            return;
        }
        if (plane == 0) {
            Arrays.fill(woven, (byte) 0);
        }
        for (int from = 0; from < width * bits; from++) {
            int to = (from / bits * samples + plane) * bits + from % bits;
            woven[to / 8] |= (byte) (((planeRow[from / 8] << (from % 8)) & 0x80) >> (to % 8));
        }
    }
}
