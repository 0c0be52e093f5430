package dev.fimg.format.internal.animation;

import dev.fimg.format.DamagedImageException;
import dev.fimg.format.internal.ByteReader;
import java.io.IOException;

/** Where a WebP file holds one picture: a VP8L chunk, or a VP8 chunk after any ALPH chunk. */
record Bitstream(long start, long end, int width, int height, boolean hasAlpha, boolean isLossless) {
    private static final int SIDE_MASK = 0x3FFF;

    /** The first among the chunks between two offsets. */
    static Bitstream find(ByteReader in, long from, long to) throws IOException {
        long alpha = -1;
        for (long offset = from; ; ) {
            Chunk chunk = Chunk.at(in, offset, to).orElseThrow(() -> new DamagedImageException("it holds no picture"));
            if (chunk.end() > to) {
                throw new DamagedImageException("a chunk runs over the end of what holds it");
            }
            switch (chunk.name()) {
                case "VP8L" -> {
                    return lossless(in, chunk);
                }
                case "VP8 " -> {
                    return lossy(in, chunk, alpha);
                }
                case "ALPH" -> alpha = offset;
                default -> {}
            }
            offset = chunk.following();
        }
    }

    private static Bitstream lossless(ByteReader in, Chunk chunk) throws IOException {
        chunk.requireSize(5);
        if (in.u8() != 0x2F) {
            throw unsigned();
        }
        int fields = in.i32();
        return new Bitstream(
                chunk.start() - Chunk.HEADER_SIZE,
                chunk.end(),
                (fields & SIDE_MASK) + 1,
                ((fields >> 14) & SIDE_MASK) + 1,
                ((fields >> 28) & 1) != 0,
                true);
    }

    private static Bitstream lossy(ByteReader in, Chunk chunk, long alpha) throws IOException {
        chunk.requireSize(10);
        if (in.skip(3).u8() != 0x9D || in.u16() != 0x2A01) {
            throw unsigned();
        }
        return new Bitstream(
                alpha < 0 ? chunk.start() - Chunk.HEADER_SIZE : alpha,
                chunk.end(),
                in.u16() & SIDE_MASK,
                in.u16() & SIDE_MASK,
                alpha >= 0,
                false);
    }

    private static DamagedImageException unsigned() {
        return new DamagedImageException("its picture lacks a signature");
    }

    /** Whether a file needs a VP8X chunk for it. */
    boolean needsExtension() {
        return hasAlpha && !isLossless;
    }
}
