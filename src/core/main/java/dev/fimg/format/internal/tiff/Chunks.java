package dev.fimg.format.internal.tiff;

import java.io.IOException;
import java.nio.ByteOrder;

/** The unpacked rows of a page's strips or tiles. One chunk of each plane is open at a time. */
interface Chunks {
    /** The rows of one chunk, from the top. */
    interface Rows {
        void next(byte[] row) throws IOException;
    }

    /** The order of the bytes in a sample. */
    ByteOrder order();

    /** Opens a chunk, of which this many rows will be read. */
    Rows open(int plane, int chunk, int rows) throws IOException;
}
