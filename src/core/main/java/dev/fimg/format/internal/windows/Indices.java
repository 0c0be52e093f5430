package dev.fimg.format.internal.windows;

import dev.fimg.format.Codec;
import dev.fimg.image.Bitmap;
import dev.fimg.image.Palette;
import dev.fimg.image.PixelType;
import java.io.IOException;
import java.nio.ByteBuffer;

/** Pixels that are indices of 1, 2, 4 or 8 bits, the leftmost in a byte's high bits. */
record Indices(int bits, Palette palette) implements Packing {
    private static final Palette GREYS = Palette.greys(256);
    static final Indices GREY = new Indices(8, GREYS);

    @Override
    public PixelType type() {
        return switch (bits) {
            case 1 -> PixelType.INDEXED1;
            case 2, 4 -> PixelType.INDEXED4;
            default -> palette.equals(GREYS) ? PixelType.GREY8 : PixelType.INDEXED8;
        };
    }

    @Override
    public boolean isVerbatim() {
        return bits != 2;
    }

    @Override
    public void unpack(byte[] line, ByteBuffer row) {
        if (isVerbatim()) {
            row.put(0, line, 0, row.capacity());
            return;
        }
        for (int i = 0; i < row.capacity(); i++) {
            int pair = line[i / 2] >> (i % 2 == 0 ? 4 : 0);
            row.put(i, (byte) (((pair & 0xC) << 2) | (pair & 3)));
        }
    }

    @Override
    public Bitmap allocate(Codec.Context context, int width, int height) throws IOException {
        Bitmap bitmap = context.allocate(width, height, type());
        if (bitmap.type().isIndexed()) {
            bitmap.setPalette(palette);
        }
        return bitmap;
    }
}
