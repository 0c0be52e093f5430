package dev.fimg.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Optional;
import org.apache.hadoop.fs.FileAlreadyExistsException;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/** One output under a temporary name. A sink's only flush, after the whole image, gives it its real name. */
final class Draft extends OutputStream {
    private static final int PIECE = 64 << 10;

    private final OutputFolder outputs;
    private final String path;
    private final Path draft;
    private @Nullable OutputStream stream;

    Draft(OutputFolder outputs, String path) {
        this.outputs = outputs;
        this.path = path;
        draft = outputs.newDraft();
    }

    private OutputStream stream() throws IOException {
        if (stream == null) {
            stream = outputs.folder.files().create(draft, false);
        }
        return stream;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value});
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            stream().write(bytes, offset, length);
        } catch (IOException e) {
            throw abandon(e);
        }
    }

    @Override
    public void flush() throws IOException {
        try {
            stream().close();
            // A rename fails if another attempt at this task has just made the file, and the next look finds that.
            for (int tries = 1; !commit(); tries++) {
                if (tries == 2) {
                    throw new IOException("the file system refused to rename " + draft + " to it");
                }
            }
        } catch (IOException e) {
            throw abandon(e);
        }
    }

    private boolean commit() throws IOException {
        FileSystem files = outputs.folder.files();
        Path target = outputs.folder.resolve(path);
        Optional<FileStatus> existing = outputs.folder.status(path);
        if (existing.isEmpty()) {
            files.mkdirs(target.getParent());
        } else if (existing.get().isDirectory()) {
            throw new IOException("it is a folder; move it away");
        } else if (hasSameBytes(files, existing.get())) {
            files.delete(draft, false);
            return true;
        } else if (outputs.overwrite) {
            files.delete(target, false);
        } else {
            throw new IOException("another file of this name is newer than this run; overwrite it, or move it away");
        }
        try {
            return files.rename(draft, target);
        } catch (FileAlreadyExistsException e) {
            return false;
        }
    }

    private boolean hasSameBytes(FileSystem files, FileStatus other) throws IOException {
        if (other.getLen() != files.getFileStatus(draft).getLen()) {
            return false;
        }
        try (InputStream ours = files.open(draft);
                InputStream theirs = files.open(other.getPath())) {
            for (byte[] piece = ours.readNBytes(PIECE); piece.length > 0; piece = ours.readNBytes(PIECE)) {
                if (!Arrays.equals(piece, theirs.readNBytes(PIECE))) {
                    return false;
                }
            }
            return true;
        }
    }

    private IOException abandon(IOException cause) {
        IOException failure =
                new IOException(outputs.folder.resolve(path) + " cannot be written: " + cause.getMessage(), cause);
        try {
            if (stream != null) {
                try {
                    stream.close();
                } finally {
                    outputs.folder.files().delete(draft, false);
                }
            }
        } catch (IOException removedWhenTheRunEnds) {
            failure.addSuppressed(removedWhenTheRunEnds);
        }
        return failure;
    }
}
