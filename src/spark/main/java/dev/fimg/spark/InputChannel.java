package dev.fimg.spark;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/** A Hadoop file, of which only the parts that are asked for are read, so that none need fit in the executor. */
final class InputChannel implements SeekableByteChannel {
    private static final int LARGEST_READ = 1 << 20;

    private final FileSystem files;
    private final Path path;
    private final long size;
    private @Nullable FSDataInputStream stream;
    private long position;
    private boolean closed;

    InputChannel(FileSystem files, Path path) throws IOException {
        FileStatus status = files.getFileStatus(path);
        if (status.isDirectory()) {
            // One that could not be listed comes here, and this throws the cause.
            files.listStatusIterator(path).hasNext();
            throw new IOException("it is a folder; list the files in it");
        }
        this.files = files;
        this.path = path;
        size = status.getLen();
    }

    @Override
    public int read(ByteBuffer target) throws IOException {
        if (position >= size) {
            return -1;
        }
        // Not before there is something to read: a pipe has no size, and opening it would wait for ever.
        if (stream == null) {
            stream = files.open(path);
        }
        if (stream.getPos() != position) {
            stream.seek(position);
        }
        byte[] bytes = new byte[(int) Math.min(Math.min(target.remaining(), LARGEST_READ), size - position)];
        stream.readFully(bytes);
        target.put(bytes);
        position += bytes.length;
        return bytes.length;
    }

    @Override
    public long position() {
        return position;
    }

    @Override
    public SeekableByteChannel position(long newPosition) {
        position = newPosition;
        return this;
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public int write(ByteBuffer source) {
        throw new NonWritableChannelException();
    }

    @Override
    public SeekableByteChannel truncate(long newSize) {
        throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
        return !closed;
    }

    @Override
    public void close() throws IOException {
        closed = true;
        if (stream != null) {
            stream.close();
        }
    }
}
