package dev.fimg.format.internal.png;

import com.sun.jna.Memory;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.Adler32;
import java.util.zip.Deflater;

/** Packs lines into one zlib stream. */
interface Deflation extends AutoCloseable {
    /** The level that looks only for runs of equal bytes. */
    int RUNS = -1;

    /** Takes the packed bytes, piece by piece. */
    interface Receiver {
        void accept(ByteBuffer piece) throws IOException;
    }

    void write(byte[] line, int length) throws IOException;

    void finish() throws IOException;

    @Override
    void close();

    /** For exactly {@code size} bytes. The level is libdeflate's, from 0 to 12, or {@link #RUNS}. */
    static Deflation open(long size, int level, Receiver receiver) {
        if (level == RUNS) {
            return NativePng.AVAILABLE ? new Runs(receiver) : new Streaming(1, receiver);
        }
        return level > 0 && NativePng.takes(size) ? new Whole(size, level, receiver) : new Streaming(level, receiver);
    }

    /** Block by block, by native/codecs/png_runs.c. */
    final class Runs implements Deflation {
        private static final int BLOCK_SIZE = 128 * 1024;
        private static final short ZLIB_HEADER = 0x7801;
        private static final short EMPTY_LAST_BLOCK = 0x0300;

        private final byte[] block = new byte[BLOCK_SIZE];
        private final byte[] packed = new byte[2 * BLOCK_SIZE];
        private final Adler32 checksum = new Adler32();
        private final ByteBuffer piece = ByteBuffer.allocate(packed.length + 8).putShort(ZLIB_HEADER);
        private final Receiver receiver;
        private int filled;

        private Runs(Receiver receiver) {
            this.receiver = receiver;
        }

        @Override
        public void write(byte[] line, int length) throws IOException {
            for (int at = 0; at < length; ) {
                if (filled == BLOCK_SIZE) {
                    pack();
                    receiver.accept(piece.flip());
                    piece.clear();
                }
                int count = Math.min(length - at, BLOCK_SIZE - filled);
                System.arraycopy(line, at, block, filled, count);
                filled += count;
                at += count;
            }
        }

        @Override
        public void finish() throws IOException {
            pack();
            receiver.accept(piece.putShort(EMPTY_LAST_BLOCK)
                    .putInt((int) checksum.getValue())
                    .flip());
        }

        private void pack() {
            int size = NativePng.fimg_png_pack_runs(block, filled, packed);
            if (size == 0) {
                throw new OutOfMemoryError("no native memory to pack a PNG");
            }
            piece.put(packed, 0, size);
            checksum.update(block, 0, filled);
            filled = 0;
        }

        @Override
        public void close() {}
    }

    /** All at once, by libdeflate. */
    final class Whole implements Deflation {
        private final Memory plain;
        private final int level;
        private final Receiver receiver;
        private long position;

        private Whole(long size, int level, Receiver receiver) {
            plain = new Memory(size);
            this.level = level;
            this.receiver = receiver;
        }

        @Override
        public void write(byte[] line, int length) {
            plain.write(position, line, 0, length);
            position += length;
        }

        @Override
        public void finish() throws IOException {
            // Noise grows by a few bytes a block. Room that is never written costs no memory.
            try (Memory packed = new Memory(position + position / 128 + 1024)) {
                long size = NativePng.fimg_png_deflate(plain, position, packed, packed.size(), level);
                if (size == 0) {
                    throw new OutOfMemoryError("no native memory to pack a PNG");
                }

                ByteBuffer piece = ByteBuffer.allocate((int) Math.min(size, Streaming.PIECE_SIZE));
                for (long at = 0; at < size; at += piece.capacity()) {
                    int count = (int) Math.min(piece.capacity(), size - at);
                    packed.read(at, piece.array(), 0, count);
                    receiver.accept(piece.clear().limit(count));
                }
            }
        }

        @Override
        public void close() {
            plain.close();
        }
    }

    /** Row by row, by zlib. */
    final class Streaming implements Deflation {
        private static final int PIECE_SIZE = 128 * 1024;

        private final Deflater deflater;
        private final Receiver receiver;
        private final ByteBuffer piece = ByteBuffer.allocate(PIECE_SIZE);

        private Streaming(int level, Receiver receiver) {
            deflater = new Deflater(Math.min(level, Deflater.BEST_COMPRESSION));
            this.receiver = receiver;
        }

        @Override
        public void write(byte[] line, int length) throws IOException {
            deflater.setInput(line, 0, length);
            while (!deflater.needsInput()) {
                pack();
            }
        }

        @Override
        public void finish() throws IOException {
            deflater.finish();
            while (!deflater.finished()) {
                pack();
            }
        }

        private void pack() throws IOException {
            deflater.deflate(piece);
            if (!piece.hasRemaining() || deflater.finished()) {
                receiver.accept(piece.flip());
                piece.clear();
            }
        }

        @Override
        public void close() {
            deflater.end();
        }
    }
}
