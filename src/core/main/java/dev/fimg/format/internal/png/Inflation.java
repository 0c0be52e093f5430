package dev.fimg.format.internal.png;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import dev.fimg.format.DamagedImageException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** The unpacked bytes of an image's IDAT chunks. */
interface Inflation extends AutoCloseable {
    void read(byte[] line, int length) throws IOException;

    /** Checks whatever follows the last row. */
    default void finish() throws IOException {}

    @Override
    void close();

    /** Whatever libdeflate does not take goes to zlib, which keeps the rows before any damage and ignores excess. */
    static Inflation open(Datastream image, long size) throws IOException {
        ImageData data = image.data("IDAT");
        if (image.isWhole() && NativePng.takes(size) && NativePng.takes(data.left())) {
            Whole whole = new Whole(size);
            boolean unpacked = false;
            try {
                unpacked = whole.unpack(data);
            } finally {
                if (!unpacked) {
                    whole.close();
                }
            }
            if (unpacked) {
                return whole;
            }
        }
        return new Streaming(image.data("IDAT"));
    }

    /** All at once, by libdeflate. */
    final class Whole implements Inflation {
        private final Memory plain;
        private long position;

        private Whole(long size) {
            plain = new Memory(size);
        }

        private boolean unpack(ImageData data) throws IOException {
            try (Memory packed = new Memory(data.left())) {
                // Through a plain pointer, since JNA keeps a Memory in a global table once it has given out a buffer.
                ByteBuffer gathered = new Pointer(Pointer.nativeValue(packed)).getByteBuffer(0, packed.size());
                while (gathered.hasRemaining()) {
                    gathered.put(data.next());
                }
                return NativePng.fimg_png_inflate(packed, packed.size(), plain, plain.size()) != 0;
            }
        }

        @Override
        public void read(byte[] line, int length) {
            plain.read(position, line, 0, length);
            position += length;
        }

        @Override
        public void close() {
            plain.close();
        }
    }

    /** Row by row, by zlib. */
    final class Streaming implements Inflation {
        private final Inflater inflater = new Inflater();
        private final ImageData data;

        private Streaming(ImageData data) {
            this.data = data;
        }

        @Override
        public void read(byte[] line, int length) throws IOException {
            try {
                for (int filled = 0; filled < length; ) {
                    int count = inflater.inflate(line, filled, length - filled);
                    filled += count;
                    if (count == 0) {
                        if (inflater.finished() || !inflater.needsInput()) {
                            throw new DamagedImageException("its image data ends early");
                        }
                        inflater.setInput(data.next());
                    }
                }
            } catch (DataFormatException e) {
                throw new DamagedImageException("its image data cannot be unpacked (" + e.getMessage() + ")");
            }
        }

        @Override
        public void finish() throws IOException {
            while (data.left() > 0) {
                data.next();
            }
        }

        @Override
        public void close() {
            inflater.end();
        }
    }
}
