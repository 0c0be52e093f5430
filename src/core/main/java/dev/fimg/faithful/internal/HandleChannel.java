package dev.fimg.faithful.internal;

import static dev.fimg.capi.FreeImage.SEEK_END;
import static dev.fimg.capi.FreeImage.SEEK_SET;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import dev.fimg.capi.FreeImageIO;
import dev.fimg.internal.natives.Marshal;
import dev.fimg.io.Sink;
import dev.fimg.io.Source;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import org.jspecify.annotations.Nullable;

/**
 * A caller's FreeImageIO and handle as a channel whose offset 0 is where the handle stands. The callbacks are called
 * from Java, so what they throw is not lost.
 */
public final class HandleChannel implements SeekableByteChannel {
    private static final int LARGEST_PIECE = 1 << 20;
    private static final long UNKNOWN = -1;

    private final FreeImageIO io;
    private final Pointer handle;
    private long start = UNKNOWN;
    private long position;

    private HandleChannel(@Nullable FreeImageIO io, @Nullable Pointer handle) throws IOException {
        this.io = present(io, "the FreeImageIO");
        this.handle = present(handle, "the handle");
    }

    /** Needs the read, seek and tell callbacks. It can be used once. */
    public static Source source(@Nullable FreeImageIO io, @Nullable Pointer handle) throws IOException {
        return Source.of(new HandleChannel(io, handle)).named("the handle");
    }

    /** Needs only the write callback. */
    public static Sink sink(@Nullable FreeImageIO io, @Nullable Pointer handle) throws IOException {
        return Sink.of(new HandleChannel(io, handle)).named("the handle");
    }

    @Override
    public int read(ByteBuffer target) throws IOException {
        if (!target.hasRemaining()) {
            return 0;
        }
        start();
        int wanted = Math.min(target.remaining(), LARGEST_PIECE);
        try (Memory piece = new Memory(wanted)) {
            int count = Math.min(wanted, present(io.read_proc, "read_proc").invoke(piece, 1, wanted, handle));
            if (count <= 0) {
                return -1;
            }
            target.put(piece.getByteArray(0, count));
            position += count;
            return count;
        }
    }

    @Override
    public int write(ByteBuffer source) throws IOException {
        byte[] bytes = new byte[Math.min(source.remaining(), LARGEST_PIECE)];
        source.get(bytes);
        try (Memory piece = new Memory(bytes.length + 1L)) {
            piece.write(0, bytes, 0, bytes.length);
            if (present(io.write_proc, "write_proc").invoke(piece, 1, bytes.length, handle) != bytes.length) {
                throw new IOException("the handle's write_proc took less than it was given; is it full, or read-only?");
            }
        }
        position += bytes.length;
        return bytes.length;
    }

    @Override
    public long position() {
        return position;
    }

    @Override
    public SeekableByteChannel position(long newPosition) throws IOException {
        seek(start() + newPosition, SEEK_SET);
        position = newPosition;
        return this;
    }

    @Override
    public long size() throws IOException {
        long first = start();
        seek(0, SEEK_END);
        long end = tell();
        seek(first + position, SEEK_SET);
        return Math.max(0, end - first);
    }

    @Override
    public SeekableByteChannel truncate(long size) {
        throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
        return true;
    }

    /** The handle stays the caller's. */
    @Override
    public void close() {}

    private long start() throws IOException {
        if (start == UNKNOWN) {
            start = tell();
        }
        return start;
    }

    private long tell() throws IOException {
        return present(io.tell_proc, "tell_proc").invoke(handle).longValue();
    }

    private void seek(long offset, int origin) throws IOException {
        if (present(io.seek_proc, "seek_proc").invoke(handle, Marshal.cLong(offset), origin) != 0) {
            throw new IOException("the handle's seek_proc failed; give a stream that cannot seek as an InputStream");
        }
    }

    private static <T> T present(@Nullable T part, String name) throws IOException {
        if (part == null) {
            throw new IOException(name + " is null");
        }
        return part;
    }
}
