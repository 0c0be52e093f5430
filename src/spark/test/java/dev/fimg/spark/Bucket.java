package dev.fimg.spark;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URI;
import java.nio.file.AccessDeniedException;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;

/** Local files under another scheme. Like HDFS it renames onto no file, and like S3 it counts whole seconds. */
public final class Bucket extends RawLocalFileSystem {
    static final AtomicInteger TASKS_TO_LOSE = new AtomicInteger();
    static final AtomicInteger OPENED = new AtomicInteger();

    static String of(java.nio.file.Path path) {
        return "bucket://images" + path;
    }

    @Override
    public URI getUri() {
        return URI.create("bucket://images");
    }

    @Override
    public String getScheme() {
        return "bucket";
    }

    @Override
    public FileStatus getFileStatus(Path path) throws IOException {
        File file = pathToFile(path);
        if (!file.exists()) {
            throw new FileNotFoundException("no such key");
        }
        return new FileStatus(
                file.length(), file.isDirectory(), 1, 1, file.lastModified() / 1000 * 1000, makeQualified(path));
    }

    @Override
    public FileStatus[] listStatus(Path path) throws IOException {
        if (path.getName().equals("private")) {
            throw new AccessDeniedException("access denied");
        }
        return super.listStatus(path);
    }

    @Override
    public FSDataInputStream open(Path path, int bufferSize) throws IOException {
        OPENED.incrementAndGet();
        return super.open(path, bufferSize);
    }

    @Override
    public boolean rename(Path from, Path to) throws IOException {
        boolean renamed = !exists(to) && super.rename(from, to);
        if (renamed && TASKS_TO_LOSE.getAndUpdate(left -> Math.max(0, left - 1)) > 0) {
            throw new AssertionError("the task is lost after it has written");
        }
        return renamed;
    }

    @Override
    public void setPermission(Path path, FsPermission permission) {}
}
