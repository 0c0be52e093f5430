package dev.fimg.io.internal;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import dev.fimg.internal.natives.JnaStart;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;

/** A growing file in native memory, so that a large image in transit does not fill the heap. */
public final class Spool extends RandomAccessChannel {
    private static final int CHUNK_SIZE = 256 * 1024;

    /** Up to 16 MiB are kept for reuse, since faulting in fresh pages costs more than filling them. */
    private static final Queue<Chunk> IDLE = new ArrayBlockingQueue<>(64);

    private record Chunk(Memory memory, ByteBuffer bytes) {
        static Chunk obtain() {
            Chunk idle = IDLE.poll();
            if (idle != null) {
                return idle;
            }
            JnaStart.ensure();
            Memory memory = new Memory(CHUNK_SIZE);
            // Through a plain pointer, since JNA keeps a Memory in a global table once it has given out a buffer.
            return new Chunk(memory, new Pointer(Pointer.nativeValue(memory)).getByteBuffer(0, CHUNK_SIZE));
        }
    }

    private final List<Chunk> chunks = new ArrayList<>();
    private long length;

    public Spool() {
        LiveStreams.opened();
    }

    /** Writes everything to {@code out} and flushes it. */
    public void copyTo(OutputStream out) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate((int) Math.max(1, Math.min(size(), 64 * 1024)));
        position(0);
        while (read(buffer.clear()) > 0) {
            out.write(buffer.array(), 0, buffer.position());
        }
        out.flush();
    }

    @Override
    protected int readAt(long offset, ByteBuffer target) {
        if (offset >= length) {
            return -1;
        }
        ByteBuffer piece = piece(offset, Math.min(target.remaining(), length - offset));
        target.put(piece);
        return piece.capacity();
    }

    @Override
    int writeAt(long offset, ByteBuffer source) {
        // A reused chunk holds another image's bytes, so a gap must be cleared.
        while (length < offset) {
            writeAt(length, ByteBuffer.allocate((int) Math.min(offset - length, CHUNK_SIZE)));
        }
        int count = source.remaining();
        for (long at = offset; source.hasRemaining(); ) {
            if (at / CHUNK_SIZE == chunks.size()) {
                chunks.add(Chunk.obtain());
            }
            ByteBuffer piece = piece(at, source.remaining());
            piece.put(0, source, source.position(), piece.capacity());
            source.position(source.position() + piece.capacity());
            at += piece.capacity();
            length = Math.max(length, at);
        }
        return count;
    }

    /** The bytes from {@code offset} on, as far as they lie in one chunk. */
    private ByteBuffer piece(long offset, long most) {
        int start = (int) (offset % CHUNK_SIZE);
        return chunks.get((int) (offset / CHUNK_SIZE)).bytes().slice(start, (int) Math.min(most, CHUNK_SIZE - start));
    }

    @Override
    protected long length() {
        return length;
    }

    @Override
    protected void release() {
        for (Chunk chunk : chunks) {
            if (!IDLE.offer(chunk)) {
                chunk.memory().close();
            }
        }
        chunks.clear();
        LiveStreams.closed();
    }
}
