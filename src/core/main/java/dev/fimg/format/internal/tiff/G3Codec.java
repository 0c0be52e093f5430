package dev.fimg.format.internal.tiff;

import dev.fimg.format.DamagedImageException;
import dev.fimg.format.Format;
import dev.fimg.format.internal.BuiltIn;
import dev.fimg.image.internal.Ifd;
import dev.fimg.image.internal.IfdEntry;
import dev.fimg.io.internal.BytesChannel;
import dev.fimg.io.internal.ChannelBytes;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;

/** Raw Group 3 fax, which is read as the one strip of a TIFF made up around it. */
public final class G3Codec extends BuiltIn {
    private static final int WIDTH = 1728;
    /** A page is some tens of kilobytes. */
    private static final int LARGEST_FILE = 1 << 26;

    public G3Codec() {
        super(Format.G3, NO_SIGNATURE);
    }

    @Override
    public Reader open(SeekableByteChannel channel, Context context) throws IOException {
        if (channel.size() > LARGEST_FILE) {
            throw new DamagedImageException("it is far too long for a fax");
        }
        byte[] data = ChannelBytes.read(channel, 0, (int) channel.size());
        FaxLines lines = FaxLines.find(data);
        if (lines.count() == 0) {
            throw new DamagedImageException("it holds no lines");
        }
        if (!lines.ended()) {
            context.damaged("it is cut short, with no mark at the end of its page");
        }
        return new TiffReader(new BytesChannel(asTiff(data, lines)), context);
    }

    private static byte[] asTiff(byte[] data, FaxLines lines) {
        // libtiff skips all before the first end-of-line code, which some writers leave out.
        byte[] start = lines.started() ? new byte[0] : new byte[] {0, (byte) (lines.lowBitFirst() ? 0x80 : 1)};
        int size = start.length + data.length;
        Ifd directory = Ifd.EMPTY
                .with(Strips.shorts(Tag.WIDTH, WIDTH))
                .with(IfdEntry.integers(Tag.HEIGHT, IfdEntry.LONG, lines.count()))
                .with(Strips.shorts(Tag.COMPRESSION, Tag.FAX3))
                .with(Strips.shorts(Tag.PHOTOMETRIC, Tag.MIN_IS_WHITE))
                .with(Strips.shorts(Tag.BITS_PER_SAMPLE, 1))
                .with(Strips.shorts(Tag.FILL_ORDER, lines.lowBitFirst() ? 2 : 1))
                .with(IfdEntry.integers(Tag.T4_OPTIONS, IfdEntry.LONG, lines.twoDimensional() ? 1 : 0))
                .with(IfdEntry.integers(Tag.X_RESOLUTION, IfdEntry.RATIONAL, 204, 1))
                .with(IfdEntry.integers(Tag.Y_RESOLUTION, IfdEntry.RATIONAL, 196, 1))
                .with(IfdEntry.integers(Tag.STRIP_OFFSETS, IfdEntry.LONG, 8))
                .with(IfdEntry.integers(Tag.STRIP_SIZES, IfdEntry.LONG, size));
        Ifd.Layout laidOut = directory.layOut(8L + size, ByteOrder.BIG_ENDIAN);
        return ByteBuffer.allocate(8 + size + laidOut.bytes().length)
                .putInt(0x4D4D_002A)
                .putInt((int) laidOut.offset())
                .put(start)
                .put(data)
                .put(laidOut.bytes())
                .array();
    }
}
