package dev.fimg.format.internal.windows;

import dev.fimg.format.Codec;
import dev.fimg.format.internal.ByteReader;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import java.io.IOException;

/** One way in which a DDS file stores a picture. */
interface DdsSurface {
    PixelType type();

    Bitmap read(ByteReader in, int width, int height, Codec.Context context) throws IOException;

    /** Rows without padding. The header's pitch is not used, since writers disagree on it. */
    record Plain(Packing packing) implements DdsSurface {
        @Override
        public PixelType type() {
            return packing.type();
        }

        @Override
        public Bitmap read(ByteReader in, int width, int height, Codec.Context context) throws IOException {
            Bitmap bitmap = packing.allocate(context, width, height);
            Rows.read(in, packing, packing.lineSize(width), true, bitmap);
            return bitmap;
        }
    }
}
