package dev.fimg.format.internal.photo;

import static java.util.Objects.requireNonNull;

import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.image.Bitmap;
import dev.fimg.image.Metadata;
import dev.fimg.image.internal.Block;
import dev.fimg.image.internal.SampleType;
import dev.fimg.io.internal.ChannelBytes;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;

/** Writes a flat PSD, or one of a single layer if there is alpha, since only layers can be transparent. */
final class PsdWriter {
    private static final int LONGEST_RUN = 128;
    private static final int TRANSPARENCY_ID = -1;

    private interface Part {
        void write() throws IOException;
    }

    private final Bitmap bitmap;
    private final Pixels samples;
    private final SampleType depth;
    private final int sampleSize;
    private final int channels;
    private final SeekableByteChannel channel;
    private final DataOutputStream out;

    PsdWriter(Bitmap bitmap, SeekableByteChannel channel) {
        this.bitmap = bitmap;
        this.channel = channel;
        samples = new Pixels(bitmap);
        depth = SampleType.of(bitmap.type());
        channels = bitmap.type().channels();
        sampleSize = bitmap.type().bitsPerPixel() / channels / 8;
        out = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16));
    }

    void write() throws IOException {
        out.writeBytes("8BPS\0\1\0\0\0\0\0\0");
        out.writeShort(channels);
        out.writeInt(bitmap.height());
        out.writeInt(bitmap.width());
        out.writeShort(sampleSize * 8);
        out.writeShort((channels == 1 ? PsdFile.Mode.GREY : PsdFile.Mode.RGB).code);
        out.writeInt(0);
        section(this::resources);
        section(() -> {
            if (bitmap.type().hasAlpha()) {
                section(this::layer);
                out.writeInt(0);
            }
        });
        pixels(0, channels, bitmap.type().hasAlpha());
        out.flush();
    }

    private void resources() throws IOException {
        Metadata metadata = bitmap.metadata();
        // Each resolution is followed by the units to show it in: inches.
        resource(
                PsdFile.RESOLUTION,
                ByteBuffer.allocate(16)
                        .putInt((int) (metadata.dpiX() * 65_536))
                        .putInt(0x10001)
                        .putInt((int) (metadata.dpiY() * 65_536))
                        .putInt(0x10001)
                        .array());
        resource(PsdFile.PROFILE, metadata.iccProfile().orElse(new byte[0]));
        for (Block block : Block.values()) {
            resource(
                    requireNonNull(PsdFile.BLOCKS.get(block)), block.get(bitmap).orElse(new byte[0]));
        }
    }

    private void resource(int id, byte[] bytes) throws IOException {
        if (bytes.length > 0) {
            out.writeBytes("8BIM");
            out.writeShort(id);
            out.writeShort(0);
            out.writeInt(bytes.length);
            out.write(bytes);
            out.write(new byte[bytes.length % 2]);
        }
    }

    private void layer() throws IOException {
        // A negative count says that the merged image has transparency too.
        out.writeShort(-1);
        out.writeLong(0);
        out.writeInt(bitmap.height());
        out.writeInt(bitmap.width());
        out.writeShort(channels);
        long[] lengthOffsets = new long[channels];
        for (int c = 0; c < channels; c++) {
            out.writeShort(c == Pixels.ALPHA ? TRANSPARENCY_ID : c);
            lengthOffsets[c] = position();
            out.writeInt(0);
        }
        // Normal blending at full opacity; then no mask, no blending ranges, and the name.
        out.writeBytes("8BIMnorm\377\0\0\0");
        section(() -> out.writeBytes("\0\0\0\0\0\0\0\0\7Layer 1"));
        for (int c = 0; c < channels; c++) {
            long start = position();
            pixels(c, c + 1, false);
            patchLength(lengthOffsets[c], start);
        }
        out.write(new byte[(int) (position() % 2)]);
    }

    /** Runs of bytes gain nothing on deep samples. */
    private void pixels(int first, int end, boolean matted) throws IOException {
        boolean packs = sampleSize == 1;
        out.writeShort(packs ? PsdFile.RLE : PsdFile.RAW);
        long tableOffset = position();
        ByteBuffer sizes = ByteBuffer.allocate(packs ? (end - first) * bitmap.height() * 2 : 0);
        out.write(sizes.array());
        ByteBuffer line = ByteBuffer.allocate(bitmap.width() * sampleSize);
        ByteBuffer packed = ByteBuffer.allocate(2 * line.capacity());
        for (int c = first; c < end; c++) {
            for (int y = 0; y < bitmap.height(); y++) {
                extract(samples.row(y), c, matted && c != Pixels.ALPHA, line);
                if (packs) {
                    pack(line.array(), packed.clear());
                    sizes.putShort((short) packed.position());
                    out.write(packed.array(), 0, packed.position());
                } else {
                    out.write(line.array());
                }
            }
        }
        patch(tableOffset, sizes.flip());
    }

    private void extract(ByteBuffer row, int c, boolean matted, ByteBuffer line) {
        for (int x = 0, width = line.capacity() / sampleSize; x < width; x++) {
            double value = samples.get(row, x, c);
            depth.put(line, x, depth.white * (matted ? 1 - (1 - value) * samples.get(row, x, Pixels.ALPHA) : value));
        }
    }

    private static void pack(byte[] line, ByteBuffer packed) {
        for (int start = 0, end; start < line.length; start = end) {
            int limit = Math.min(line.length, start + LONGEST_RUN);
            boolean run = startsRun(line, start);
            end = start + 1;
            while (end < limit && (run ? line[end] == line[start] : !startsRun(line, end))) {
                end++;
            }
            packed.put((byte) (run ? start + 1 - end : end - start - 1)).put(line, start, run ? 1 : end - start);
        }
    }

    private static boolean startsRun(byte[] line, int at) {
        return at + 2 < line.length && line[at] == line[at + 1] && line[at] == line[at + 2];
    }

    /** Writes a part after its length. */
    private void section(Part part) throws IOException {
        out.writeInt(0);
        long start = position();
        part.write();
        patchLength(start - Integer.BYTES, start);
    }

    private void patchLength(long offset, long start) throws IOException {
        long length = position() - start;
        if (length > Integer.MAX_VALUE) {
            throw new UnsupportedFormatException("its layer would be larger than 2 GiB");
        }
        patch(offset, ByteBuffer.allocate(Integer.BYTES).putInt(0, (int) length));
    }

    private void patch(long offset, ByteBuffer bytes) throws IOException {
        long end = position();
        ChannelBytes.drain(bytes, channel.position(offset));
        channel.position(end);
    }

    private long position() throws IOException {
        out.flush();
        return channel.position();
    }
}
