package dev.fimg.format.internal.tiff;

import dev.fimg.format.DamagedImageException;
import dev.fimg.format.Limits;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.format.internal.LimitChecks;
import java.io.IOException;

/** How a page is cut into chunks, which are its strips or its tiles, and where they are in the file. */
final class Grid {
    private static final int WIDEST = 1 << 22;
    private static final int LONGEST_ROW = 1 << 27;

    final boolean tiled;
    final int chunkWidth;
    final int chunkHeight;
    final int across;
    final int down;
    /** The bytes in one row of a chunk. */
    final int rowSize;

    private final long[] offsets;
    private final long[] sizes;

    Grid(Directory directory, Layout layout, Limits limits) throws IOException {
        tiled = directory.has(Tag.TILE_WIDTH);
        int rowsPerStrip = directory.number(Tag.ROWS_PER_STRIP, 0);
        chunkWidth = tiled ? directory.size(Tag.TILE_WIDTH) : layout.width;
        chunkHeight = tiled
                ? directory.size(Tag.TILE_HEIGHT)
                : rowsPerStrip < 1 ? layout.height : Math.min(rowsPerStrip, layout.height);
        // A tile may well be larger than a small picture.
        if ((long) chunkWidth * chunkHeight > 1 << 20) {
            LimitChecks.requirePixels(limits, chunkWidth, chunkHeight);
        }
        long bytes = ((long) chunkWidth * layout.coding.bits() * layout.samples + 7) / 8;
        if (chunkWidth > WIDEST
                || bytes > LONGEST_ROW
                || bytes * chunkHeight / 32 > Math.max(limits.maxPixels(), 1 << 20)) {
            throw new UnsupportedFormatException("its strips or tiles are too large, with rows of " + bytes + " bytes");
        }
        rowSize = (int) (layout.planar ? ((long) chunkWidth * layout.coding.bits() + 7) / 8 : bytes);
        across = (layout.width - 1) / chunkWidth + 1;
        down = (layout.height - 1) / chunkHeight + 1;
        // Early writers of tiles listed them as strips.
        offsets = directory.numbers(directory.has(Tag.TILE_OFFSETS) ? Tag.TILE_OFFSETS : Tag.STRIP_OFFSETS);
        sizes = directory.numbers(directory.has(Tag.TILE_SIZES) ? Tag.TILE_SIZES : Tag.STRIP_SIZES);
    }

    int index(int plane, int row, int column) throws DamagedImageException {
        long index = ((long) plane * down + row) * across + column;
        if (index >= offsets.length) {
            throw new DamagedImageException("it lists too few strips or tiles");
        }
        return (int) index;
    }

    int count() {
        return offsets.length;
    }

    long offset(int chunk) {
        return offsets[chunk];
    }

    /** The stored size, where the file gives one. */
    long size(int chunk) {
        return chunk < sizes.length ? sizes[chunk] : 0;
    }

    /** Whether the writer left the chunk out, as sparse files do with those that are all zero. */
    boolean isOmitted(int chunk) {
        return offset(chunk) == 0 && size(chunk) == 0 && offsets.length > 1;
    }
}
