package dev.fimg.format.internal.classic;

import dev.fimg.format.Codec;
import dev.fimg.format.DamagedImageException;
import dev.fimg.format.Encoding;
import dev.fimg.format.PageHeader;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.format.internal.ByteReader;
import dev.fimg.image.PixelType;
import java.io.IOException;
import java.io.OutputStream;

/** Wireless bitmaps of type 0, the only one defined. Numbers have seven bits a byte, and a set pixel is white. */
final class Wbmp implements Still {
    private static final int MORE = 0x80;

    private final ByteReader in;
    private final PageHeader header;

    Wbmp(ByteReader in) throws IOException {
        this.in = in;
        if (in.u8() != 0) {
            throw new DamagedImageException("it has no WBMP header");
        }
        if (in.u8() != 0) {
            throw new UnsupportedFormatException("it has extension headers");
        }
        header = new PageHeader(readNumber(in), readNumber(in), PixelType.INDEXED1);
    }

    private static int readNumber(ByteReader in) throws IOException {
        int value = 0;
        while (value < 1 << 24) {
            int part = in.u8();
            value = (value << 7) | (part & ~MORE);
            if (part < MORE) {
                return value;
            }
        }
        throw new DamagedImageException("its size is impossible");
    }

    @Override
    public PageHeader header() {
        return header;
    }

    @Override
    public void draw(Rows rows, Codec.Context context) throws IOException {
        rows.readAll(in);
    }

    static void write(Rows rows, OutputStream out, Encoding encoding, Codec.Context context) throws IOException {
        for (int number : new int[] {0, 0, rows.width, rows.height}) {
            for (int shift = 28; shift > 0; shift -= 7) {
                if (number >> shift != 0) {
                    out.write(MORE | (number >> shift));
                }
            }
            out.write(number & ~MORE);
        }
        rows.writeAll(out);
    }
}
