package dev.fimg.io.internal;

import static dev.fimg.capi.FreeImage.SEEK_CUR;
import static dev.fimg.capi.FreeImage.SEEK_END;

import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import dev.fimg.internal.natives.Marshal;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import org.jspecify.annotations.Nullable;

/**
 * The four FreeImageIO functions on one channel.
 *
 * <p>JNA would log an exception and carry on, and many plugins ignore a failed call. So the first failure is kept here,
 * the channel is not touched again, and {@link #rethrow} throws it once FreeImage has returned.
 */
public final class ChannelCallbacks {
    private static final int LARGEST_BUFFER = 1 << 30;

    private final SeekableByteChannel channel;
    private long position;
    private @Nullable Throwable failure;

    public ChannelCallbacks(SeekableByteChannel channel) {
        this.channel = channel;
    }

    /** Like fread: it counts whole items, and stops short only at the real end. */
    public int read(Pointer buffer, int size, int count) {
        long length = Integer.toUnsignedLong(size) * Integer.toUnsignedLong(count);
        long done = 0;
        try {
            for (boolean more = failure == null; more && done < length; ) {
                ByteBuffer piece = buffer.getByteBuffer(done, Math.min(length - done, LARGEST_BUFFER));
                ChannelBytes.fill(channel.position(position + done), piece);
                done += piece.position();
                more = !piece.hasRemaining();
            }
        } catch (Throwable e) {
            failure = e;
        }
        position += done;
        return size == 0 ? 0 : (int) (done / Integer.toUnsignedLong(size));
    }

    /** Claims success even after a failure, since the JPEG 2000 savers retry a short write for ever. */
    public int write(Pointer buffer, int size, int count) {
        long length = Integer.toUnsignedLong(size) * Integer.toUnsignedLong(count);
        try {
            for (long done = 0; failure == null && done < length; done += LARGEST_BUFFER) {
                ByteBuffer piece = buffer.getByteBuffer(done, Math.min(length - done, LARGEST_BUFFER));
                ChannelBytes.drain(piece, channel.position(position + done));
            }
        } catch (Throwable e) {
            failure = e;
        }
        position += length;
        return size == 0 ? 0 : count;
    }

    /** Never refused for a valid offset: plugins crash or misread when it is. */
    public int seek(long offset, int origin) {
        long target = offset + (origin == SEEK_CUR ? position : origin == SEEK_END ? end() : 0);
        if (target < 0) {
            return -1;
        }
        position = target;
        return 0;
    }

    public NativeLong tell() {
        try {
            return Marshal.cLong(position);
        } catch (IllegalArgumentException e) {
            failure = failure == null ? new IOException("FreeImage cannot reach beyond 2 GiB here", e) : failure;
            return new NativeLong(-1);
        }
    }

    private long end() {
        try {
            return failure == null ? channel.size() : position;
        } catch (Throwable e) {
            failure = e;
            return position;
        }
    }

    public void rethrow() throws IOException {
        rethrow(failure);
    }

    /** Throws what a callback caught, if anything, as it was. */
    public static void rethrow(@Nullable Throwable failure) throws IOException {
        if (failure instanceof IOException e) {
            throw e;
        } else if (failure instanceof RuntimeException e) {
            throw e;
        } else if (failure instanceof Error e) {
            throw e;
        } else if (failure != null) {
            throw new IOException(failure);
        }
    }
}
