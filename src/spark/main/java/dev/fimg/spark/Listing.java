package dev.fimg.spark;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RemoteIterator;
import org.apache.hadoop.security.AccessControlException;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;

/** Finds the files below a folder on the executors, a level at a time. A folder's entry ends in a slash. */
final class Listing implements Serializable {
    private static final long serialVersionUID = 1;

    private final Folder inputs;
    private final Folder outputs;

    Listing(Folder inputs, Folder outputs) {
        this.inputs = inputs;
        this.outputs = outputs;
    }

    /** The files among these and below them. Each level is listed once and kept on the executors' disks. */
    JavaRDD<String> files(JavaSparkContext spark, FileStatus[] tops) {
        List<String> entries = new ArrayList<>();
        for (FileStatus top : tops) {
            if (!outputs.contains(top.getPath())) {
                entries.add(entry(inputs.relativize(top.getPath()).orElseThrow(), top));
            }
        }
        JavaRDD<String> level = spark.parallelize(entries, 1);
        JavaRDD<String> all = level;
        while (true) {
            JavaRDD<String> folders = level.filter(Listing::isFolder);
            long count = folders.count();
            if (count == 0) {
                return all.filter(entry -> !isFolder(entry));
            }
            level = folders.distinct((int) Math.min(count, Tasks.perWave(spark)))
                    .flatMap(this::children)
                    .persist(StorageLevel.DISK_ONLY());
            all = all.union(level);
        }
    }

    private static boolean isFolder(String entry) {
        return entry.isEmpty() || entry.endsWith("/");
    }

    private static String entry(String path, FileStatus status) {
        return status.isDirectory() && !path.isEmpty() ? path + "/" : path;
    }

    /** Other errors than these may pass, so they fail the task and Spark tries again. */
    private Iterator<String> children(String folder) throws IOException {
        Path path = inputs.resolve(folder);
        try {
            if (isLoop(path)) {
                return List.<String>of().iterator();
            }
            RemoteIterator<FileStatus> found = inputs.files().listStatusIterator(path);
            return Stream.iterate(next(found), Objects::nonNull, previous -> next(found))
                    .filter(child -> !OutputFolder.isDraft(child.getPath().getName()))
                    .filter(child -> !outputs.contains(child.getPath()))
                    .map(child -> entry(folder + child.getPath().getName(), child))
                    .iterator();
        } catch (FileNotFoundException | AccessDeniedException | AccessControlException e) {
            if (folder.isEmpty()) {
                throw e;
            }
            // Taken for a file, it fails in the same way when it is opened, and gets its row.
            return List.of(folder.substring(0, folder.length() - 1)).iterator();
        }
    }

    private static @Nullable FileStatus next(RemoteIterator<FileStatus> found) {
        try {
            return found.hasNext() ? found.next() : null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Hadoop follows the local file system's links, also those that lead back up. */
    private static boolean isLoop(Path folder) throws IOException {
        if (!folder.toUri().getScheme().equals("file")) {
            return false;
        }
        var local = new File(folder.toUri().getPath()).toPath();
        for (var above = local.getParent(); above != null && Files.isSymbolicLink(local); above = above.getParent()) {
            if (Files.isSameFile(above, local)) {
                return true;
            }
        }
        return false;
    }
}
