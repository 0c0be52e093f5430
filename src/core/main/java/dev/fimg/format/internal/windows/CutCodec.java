package dev.fimg.format.internal.windows;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import dev.fimg.format.DamagedImageException;
import dev.fimg.format.Format;
import dev.fimg.format.PageHeader;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.format.internal.BuiltIn;
import dev.fimg.format.internal.ByteReader;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.internal.kernel.Plane;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;

/** Dr. Halo pictures. Their palettes are files of their own, so the indices are read as greys. */
final class CutCodec extends BuiltIn {
    private static final int HEADER_SIZE = 6;

    CutCodec() {
        super(Format.CUT, NO_SIGNATURE);
    }

    @Override
    public Reader open(SeekableByteChannel channel, Context context) throws IOException {
        ByteReader in = new ByteReader(channel, LITTLE_ENDIAN);
        PageHeader header = new PageHeader(in.u16(), in.u16(), PixelType.GREY8);
        return new Reader() {
            @Override
            public PageHeader header(int page) {
                return header;
            }

            @Override
            public Bitmap read(int page) throws IOException {
                Bitmap bitmap = context.allocate(header.width(), header.height(), header.type());
                Plane plane = Rows.of(bitmap).plane();
                byte[] line = new byte[plane.width()];
                in.seek(HEADER_SIZE);
                for (int y = 0; y < plane.height(); y++) {
                    int filled = readLine(in, line);
                    if (filled < line.length) {
                        throw y == 0 && (filled == (line.length + 1) / 2 || filled == (line.length + 7) / 8)
                                ? new UnsupportedFormatException("it has fewer than 8 bits a pixel")
                                : new DamagedImageException("a row is too short");
                    }
                    plane.row(y).put(line);
                }
                return bitmap;
            }
        };
    }

    /** A row is its packed length, which not all writers get right, and runs that end with an empty one. */
    private static int readLine(ByteReader in, byte[] line) throws IOException {
        int filled = 0;
        for (int code = in.skip(2).u8(); (code & 0x7F) != 0; code = in.u8()) {
            int count = code & 0x7F;
            if (count > line.length - filled) {
                throw new DamagedImageException("a row is too long");
            }
            if (code == count) {
                in.read(line, filled, count);
            } else {
                Arrays.fill(line, filled, filled + count, (byte) in.u8());
            }
            filled += count;
        }
        return filled;
    }
}
