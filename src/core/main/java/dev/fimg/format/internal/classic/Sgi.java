package dev.fimg.format.internal.classic;

import dev.fimg.format.Codec;
import dev.fimg.format.DamagedImageException;
import dev.fimg.format.PageHeader;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.format.internal.ByteReader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Silicon Graphics images: one line for each row of each channel, from the bottom, raw or in runs. */
final class Sgi implements Still {
    private static final int HEADER_SIZE = 512;

    /** Enough for four channels of the greatest height. */
    private static final int LINE_BITS = 18;

    private final ByteReader in;
    private final boolean packed;
    private final int sampleSize;
    private final int channels;
    private final PageHeader header;

    Sgi(ByteReader in) throws IOException {
        this.in = in;
        int magic = in.u16();
        packed = in.u8() == 1;
        sampleSize = in.u8();
        if (magic != 474 || sampleSize < 1 || sampleSize > 2) {
            throw new DamagedImageException("it has no SGI header");
        }
        int dimensions = in.u16();
        int width = in.u16();
        int height = in.u16();
        int depth = in.u16();
        channels = dimensions < 3 ? 1 : depth;
        if (in.seek(104).i32() != 0) {
            throw new UnsupportedFormatException("it is of the obsolete dithered, screen or colour map kind");
        }
        header = new PageHeader(width, dimensions == 1 ? 1 : height, Rows.typeFor(channels, sampleSize == 2));
        in.seek(HEADER_SIZE);
    }

    @Override
    public PageHeader header() {
        return header;
    }

    @Override
    public void draw(Rows rows, Codec.Context context) throws IOException {
        byte[] samples = new byte[rows.width * sampleSize];
        for (long entry : linesInFileOrder(samples.length)) {
            in.seek(entry >> LINE_BITS);
            if (packed) {
                unpack(samples);
            } else {
                in.read(samples, 0, samples.length);
            }
            int line = (int) (entry & ((1 << LINE_BITS) - 1));
            int channel = line / rows.height;
            int y = rows.height - 1 - line % rows.height;
            if (channels != 2) {
                spread(samples, rows, y, channel);
            } else if (channel == 1) {
                spread(samples, rows, y, 3);
            } else {
                for (int color = 0; color < 3; color++) {
                    spread(samples, rows, y, color);
                }
            }
        }
    }

    /** Each line's offset above its number. Writers store lines in any order, and seeking back is slow. */
    private long[] linesInFileOrder(long rawSize) throws IOException {
        long[] lines = new long[header.height() * channels];
        for (int line = 0; line < lines.length; line++) {
            lines[line] = ((packed ? in.u32() : HEADER_SIZE + line * rawSize) << LINE_BITS) | line;
        }
        Arrays.sort(lines);
        return lines;
    }

    private void unpack(byte[] samples) throws IOException {
        for (int at = 0; at < samples.length; ) {
            int code = sampleSize == 1 ? in.u8() : in.u16();
            int end = at + (code & 0x7F) * sampleSize;
            if (end == at || end > samples.length) {
                throw new DamagedImageException("its runs do not add up to a row");
            }
            int literal = (code & 0x80) != 0 ? end - at : sampleSize;
            in.read(samples, at, literal);
            for (at += literal; at < end; at++) {
                samples[at] = samples[at - sampleSize];
            }
        }
    }

    private void spread(byte[] samples, Rows rows, int y, int channel) {
        ByteBuffer row = rows.stored(y);
        int step = rows.type.channels() * sampleSize;
        int at = rows.position(channel) * sampleSize;
        for (int i = 0; i < samples.length; i += sampleSize, at += step) {
            if (sampleSize == 1) {
                row.put(at, samples[i]);
            } else {
                row.putShort(at, (short) ((samples[i] << 8) | (samples[i + 1] & 0xFF)));
            }
        }
    }
}
