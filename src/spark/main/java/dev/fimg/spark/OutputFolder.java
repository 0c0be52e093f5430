package dev.fimg.spark;

import dev.fimg.batch.Store;
import dev.fimg.io.Sink;
import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.Serializable;
import java.util.UUID;
import org.apache.hadoop.fs.Path;

/** The outputs of one run. The driver opens and closes it, and the tasks write to it. */
final class OutputFolder implements Store, Closeable, Serializable {
    private static final long serialVersionUID = 1;
    private static final int CLOCK_READINGS = 50;

    final Folder folder;
    final boolean overwrite;
    private final String drafts = draftName();
    private final long start;

    OutputFolder(Folder folder, boolean overwrite) throws IOException {
        this.folder = folder;
        this.overwrite = overwrite;
        start = nextTick();
    }

    /** As the command names its own, so that neither takes the other's for images. */
    private static String draftName() {
        return ".fimg-" + UUID.randomUUID() + ".tmp";
    }

    static boolean isDraft(String name) {
        return name.startsWith(".fimg-") && name.endsWith(".tmp");
    }

    Path newDraft() {
        return folder.resolve(drafts + "/" + draftName());
    }

    /** A time after that of every file so far, by the file system's own clock, which may count whole seconds. */
    private long nextTick() throws IOException {
        Path probe = newDraft();
        long first = touch(probe);
        for (int i = 0; i < CLOCK_READINGS; i++) {
            long now = touch(probe);
            if (now > first) {
                return now;
            }
            try {
                Thread.sleep(50);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException();
            }
        }
        // It keeps no times, so a retried task reports as skipped what its first attempt wrote.
        return Long.MAX_VALUE;
    }

    private long touch(Path probe) throws IOException {
        folder.files().create(probe, true).close();
        return folder.files().getFileStatus(probe).getModificationTime();
    }

    /** What this run wrote does not count, so every attempt at a task gives the same rows. */
    @Override
    public boolean has(String path) throws IOException {
        return folder.status(path)
                .filter(status -> status.isFile() && status.getModificationTime() < start)
                .isPresent();
    }

    @Override
    public Sink sink(String path) {
        return Sink.of(new Draft(this, path)).named(folder.resolve(path).toString());
    }

    /** Removes what the tasks that were killed have left. */
    @Override
    public void close() throws IOException {
        folder.files().delete(folder.resolve(drafts), true);
    }
}
