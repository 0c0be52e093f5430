package dev.fimg.format.internal.classic;

import dev.fimg.format.Codec;
import dev.fimg.format.DamagedImageException;
import dev.fimg.format.Format;
import dev.fimg.format.PageHeader;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.format.internal.ByteReader;
import dev.fimg.format.internal.Registry;
import dev.fimg.image.Bitmap;
import dev.fimg.image.internal.ArgbRows;
import dev.fimg.io.Source;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;

/** A JPEG that QuickTime has wrapped in a PICT. */
final class PictJpeg implements PictBand {
    private final ByteReader in;
    private final Rect source;
    private final Rect target;
    private final long start;
    private final long end;

    /** Leaves the file just past the JPEG. */
    PictJpeg(ByteReader in) throws IOException {
        this.in = in;
        long size = in.u32();
        end = in.position() + size;
        int[] matrix = new int[9];
        in.skip(2);
        for (int i = 0; i < matrix.length; i++) {
            matrix[i] = in.i32();
        }
        long matteSize = in.u32();
        long maskSize = in.skip(22).u32();
        long description = in.skip(maskSize).position();
        start = description + in.u32();
        if (matteSize != 0 || matrix[0] <= 0 || matrix[4] <= 0 || !in.text(4).equals("jpeg")) {
            throw new UnsupportedFormatException("it holds QuickTime data other than a plain JPEG");
        }
        int width = in.seek(description + 32).u16();
        source = new Rect(0, 0, in.u16(), width);
        int left = matrix[6] / matrix[0];
        int top = matrix[7] / matrix[4];
        target = new Rect(top, left, top + source.height(), left + width);
        if (source.isEmpty() || target.isEmpty()) {
            throw new DamagedImageException("one of its bitmaps has an impossible size");
        }
        in.seek(end);
    }

    @Override
    public Rect source() {
        return source;
    }

    @Override
    public Rect target() {
        return target;
    }

    @Override
    public boolean hasAlpha() {
        return false;
    }

    @Override
    public void decode(RowSink sink, Codec.Context context) throws IOException {
        Codec jpeg = Registry.reader(Format.JPEG)
                .orElseThrow(() -> new UnsupportedFormatException("it holds a JPEG, for which there is no codec"));
        try (SeekableByteChannel channel =
                        Source.of(in.seek(start).bytes(end - start)).open();
                Codec.Reader reader = jpeg.open(channel, context)) {
            PageHeader header = reader.header(0);

            if (!matches(header.width(), source.width()) || !matches(header.height(), source.height())) {
                throw new DamagedImageException("its JPEG does not have the size that it says");
            }
            try (Bitmap bitmap = reader.read(0)) {
                Rows.lend(bitmap, rows -> {
                    ArgbRows pixels = rows.argb();
                    int[] argb = new int[source.width()];
                    for (int y = 0; y < source.height(); y++) {
                        pixels.read(0, y, argb);
                        sink.accept(y, argb);
                    }
                });
            }
        }
    }

    /** A side may be padded to a whole block. */
    private static boolean matches(int stored, int shown) {
        return stored >= shown && stored < shown + 16;
    }
}
