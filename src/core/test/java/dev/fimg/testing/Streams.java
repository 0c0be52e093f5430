package dev.fimg.testing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** Streams that behave as networks do. Closing one is an error, since it is the caller's. */
public final class Streams {
    private Streams() {}

    /** Gives at most 7 bytes a read, and cannot seek, skip or mark. */
    public static InputStream trickle(byte[] bytes) {
        return failing(bytes, Integer.MAX_VALUE, null);
    }

    /** Trickles, then throws once {@code limit} bytes are out. */
    public static InputStream failing(byte[] bytes, int limit, IOException failure) {
        ByteArrayInputStream in = new ByteArrayInputStream(bytes);
        return new InputStream() {
            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
            }

            @Override
            public int read(byte[] target, int offset, int length) throws IOException {
                if (bytes.length - in.available() >= limit) {
                    throw failure;
                }
                return in.read(target, offset, Math.min(length, 7));
            }

            @Override
            public void close() {
                throw new AssertionError("the caller's stream was closed");
            }
        };
    }

    /** Throws once {@code limit} bytes are in. */
    public static OutputStream failingOutput(int limit, IOException failure) {
        return new OutputStream() {
            private int written;

            @Override
            public void write(int value) throws IOException {
                if (++written > limit) {
                    throw failure;
                }
            }

            @Override
            public void close() {
                throw new AssertionError("the caller's stream was closed");
            }
        };
    }
}
