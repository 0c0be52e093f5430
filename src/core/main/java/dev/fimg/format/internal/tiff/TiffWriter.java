package dev.fimg.format.internal.tiff;

import dev.fimg.format.Codec;
import dev.fimg.format.Encoding;
import dev.fimg.format.Encoding.Compression;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.Ifd;
import dev.fimg.image.internal.IfdEntry;
import dev.fimg.io.internal.ChannelBytes;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/** Writes a classic TIFF, each page's directory before its strips. */
final class TiffWriter implements Codec.Writer {
    private static final ByteOrder ORDER = ByteOrder.nativeOrder();
    private static final long LARGEST_FILE = 0xFFFF_FFFFL;

    private final SeekableByteChannel channel;
    private final Encoding encoding;
    private final Codec.Context context;
    /** Where the pointer to the next directory goes. */
    private long link = 4;

    private long end = 8;

    TiffWriter(SeekableByteChannel channel, Encoding encoding, Codec.Context context) throws IOException {
        this.channel = channel;
        this.encoding = encoding;
        this.context = context;
        put(
                0,
                ByteBuffer.allocate(8)
                        .order(ORDER)
                        .putShort((short) (ORDER == ByteOrder.BIG_ENDIAN ? 0x4D4D : 0x4949))
                        .putShort((short) 42)
                        .array());
    }

    static Compression compression(Encoding encoding) {
        int effort = encoding.effort().orElse(6);
        return encoding.compression()
                .orElse(effort == 0 ? Compression.NONE : effort > 6 ? Compression.DEFLATE : Compression.LZW);
    }

    @Override
    public void write(Bitmap page) throws IOException {
        Compression compression = compression(encoding);
        Strips strips =
                switch (compression) {
                    case JPEG -> JpegStrips.of(page, encoding, context);
                    case FAX4 -> FaxStrips.of(page, context);
                    case NONE, PACKBITS, LZW, DEFLATE ->
                        new LosslessStrips(page, compression, encoding.effort().orElse(6));
                };
        Ifd directory = TiffMetadata.of(page, ORDER, context);
        for (IfdEntry field : fields(page, strips)) {
            directory = directory.with(field);
        }
        long[] offsets = new long[(page.height() - 1) / strips.rows() + 1];
        long[] sizes = new long[offsets.length];
        long start = end;
        // The directory's size does not depend on the offsets that it will list.
        append(layOut(directory, start, offsets, sizes).bytes());
        for (int strip = 0; strip < offsets.length; strip++) {
            byte[] packed = strips.pack(strip);
            offsets[strip] = end;
            sizes[strip] = packed.length;
            append(packed);
        }
        Ifd.Layout laidOut = layOut(directory, start, offsets, sizes);
        put(start, laidOut.bytes());
        put(
                link,
                ByteBuffer.allocate(4)
                        .order(ORDER)
                        .putInt((int) laidOut.offset())
                        .array());
        link = laidOut.link();
    }

    private static List<IfdEntry> fields(Bitmap page, Strips strips) {
        PixelType type = page.type();
        Coding coding = Coding.of(type);
        int samples = coding.isComplex() ? 1 : type.channels();
        List<IfdEntry> fields = new ArrayList<>(strips.fields());
        fields.add(IfdEntry.integers(Tag.WIDTH, IfdEntry.LONG, page.width()));
        fields.add(IfdEntry.integers(Tag.HEIGHT, IfdEntry.LONG, page.height()));
        fields.add(IfdEntry.integers(Tag.ROWS_PER_STRIP, IfdEntry.LONG, Math.min(strips.rows(), page.height())));
        fields.add(Strips.shorts(Tag.SAMPLES_PER_PIXEL, samples));
        fields.add(Strips.shorts(Tag.PLANAR, 1));
        fields.add(Strips.shorts(
                Tag.BITS_PER_SAMPLE,
                LongStream.generate(coding::bits).limit(samples).toArray()));
        if (coding.kind() != Coding.UNSIGNED) {
            fields.add(Strips.shorts(
                    Tag.SAMPLE_FORMAT,
                    LongStream.generate(coding::kind).limit(samples).toArray()));
        }
        if (type.hasAlpha()) {
            fields.add(Strips.shorts(Tag.EXTRA_SAMPLES, Tag.STRAIGHT_ALPHA));
        }
        return fields;
    }

    private static Ifd.Layout layOut(Ifd directory, long start, long[] offsets, long[] sizes) {
        return directory
                .with(IfdEntry.integers(Tag.STRIP_OFFSETS, IfdEntry.LONG, offsets))
                .with(IfdEntry.integers(Tag.STRIP_SIZES, IfdEntry.LONG, sizes))
                .layOut(start, ORDER);
    }

    private void append(byte[] bytes) throws IOException {
        if (end + bytes.length > LARGEST_FILE) {
            throw new UnsupportedFormatException("it would pass the format's limit of 4 GiB");
        }
        put(end, bytes);
        end += bytes.length;
    }

    private void put(long offset, byte[] bytes) throws IOException {
        ChannelBytes.drain(ByteBuffer.wrap(bytes), channel.position(offset));
    }
}
