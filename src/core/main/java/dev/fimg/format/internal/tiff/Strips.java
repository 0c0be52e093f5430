package dev.fimg.format.internal.tiff;

import dev.fimg.image.internal.IfdEntry;
import java.io.IOException;
import java.util.List;

/** A page, ready to be written as strips. */
interface Strips {
    /** The rows in each strip but the last. */
    int rows();

    /** The fields that say how the strips are packed and what their samples mean. */
    List<IfdEntry> fields();

    byte[] pack(int strip) throws IOException;

    static IfdEntry shorts(int tag, long... values) {
        return IfdEntry.integers(tag, IfdEntry.SHORT, values);
    }
}
