package dev.fimg.ops.internal;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Palette;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.Dibs;
import dev.fimg.image.internal.Inheritance;
import dev.fimg.image.internal.Raster;
import dev.fimg.internal.kernel.Plane;
import java.nio.ByteBuffer;
import java.util.function.Function;

/** Makes an indexed bitmap from rows of indices. */
public final class IndexedImages {
    private IndexedImages() {}

    /** Asked for each row in turn, from the top. */
    interface IndexRows {
        void read(int y, byte[] indices);
    }

    /** The smallest type for this many colours. */
    static PixelType typeFor(int colors) {
        return colors <= 2 ? PixelType.INDEXED1 : colors <= 16 ? PixelType.INDEXED4 : PixelType.INDEXED8;
    }

    /** White where marked, and black elsewhere. */
    public static Bitmap binary(Bitmap source, Function<Raster, RowMarker> white) {
        return derive(source, PixelType.INDEXED1, Palette.greys(2), from -> white.apply(from)::mark);
    }

    static Bitmap derive(Bitmap source, PixelType type, Palette palette, Function<Raster, IndexRows> indexer) {
        return Inheritance.derive(source, source.width(), source.height(), type, (from, to) -> {
            Dibs.setPalette(to.dib(), palette);
            IndexRows rows = indexer.apply(from);
            byte[] indices = new byte[from.width()];
            for (int y = 0; y < from.height(); y++) {
                rows.read(y, indices);
                store(indices, to.plane(), y);
            }
        });
    }

    /** Packs whole bytes in place. */
    private static void store(byte[] indices, Plane plane, int y) {
        ByteBuffer row = plane.row(y);
        int perByte = 8 / plane.bitsPerPixel();
        int wholeBytes = indices.length / perByte;
        for (int x = wholeBytes * perByte; x < indices.length; x++) {
            plane.setIndex(row, x, indices[x]);
        }
        for (int i = 0, x = 0; perByte == 2 && i < wholeBytes; i++, x += 2) {
            indices[i] = (byte) ((indices[x] << 4) | indices[x + 1]);
        }
        for (int i = 0, x = 0; perByte == 8 && i < wholeBytes; i++, x += 8) {
            indices[i] = (byte) ((nibble(indices, x) << 4) | nibble(indices, x + 4));
        }
        row.put(indices, 0, wholeBytes);
    }

    private static int nibble(byte[] bits, int x) {
        return (bits[x] << 3) | (bits[x + 1] << 2) | (bits[x + 2] << 1) | bits[x + 3];
    }
}
