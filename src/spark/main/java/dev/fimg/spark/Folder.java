package dev.fimg.spark;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.Serializable;
import java.net.URI;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;

/** A folder of a Hadoop file system. Files go through Spark as their paths below it, which are short plain strings. */
final class Folder implements Serializable {
    private static final long serialVersionUID = 1;
    private static final Pattern WITH_SCHEME = Pattern.compile("[a-zA-Z][\\w+.-]*:/");

    private final Broadcast<SerializableConfiguration> configuration;
    private final URI uri;
    private transient @Nullable FileSystem files;

    Folder(Path path, Broadcast<SerializableConfiguration> configuration) throws IOException {
        this.configuration = configuration;
        uri = path.getFileSystem(configuration.value().value())
                .makeQualified(path)
                .toUri();
    }

    FileSystem files() throws IOException {
        if (files == null) {
            FileSystem found = FileSystem.get(uri, configuration.value().value());
            // The checked one would put a .crc file beside each image.
            files = found instanceof LocalFileSystem local ? local.getRaw() : found;
        }
        return files;
    }

    /** Not by Hadoop's own joining, which takes a colon in a name for the end of a scheme. */
    Path resolve(String path) {
        return new Path(uri.getScheme(), uri.getAuthority(), path.startsWith("/") ? path : prefix() + path);
    }

    Optional<FileStatus> status(String path) throws IOException {
        try {
            return Optional.of(files().getFileStatus(resolve(path)));
        } catch (FileNotFoundException absent) {
            return Optional.empty();
        }
    }

    /** The place below this folder of a whole or a relative path, if it has one. */
    Optional<String> relativize(String path) {
        try {
            return relativize(WITH_SCHEME.matcher(path).lookingAt() ? new Path(path) : resolve(path));
        } catch (IllegalArgumentException noPath) {
            return Optional.empty();
        }
    }

    /** It is the empty string for this folder itself. */
    Optional<String> relativize(Path path) {
        URI other = path.toUri();
        boolean sameSystem = uri.getScheme().equalsIgnoreCase(other.getScheme())
                && (other.getAuthority() == null || other.getAuthority().equalsIgnoreCase(uri.getAuthority()));
        String text = other.getPath();
        return sameSystem && (text + "/").startsWith(prefix())
                ? Optional.of(text.substring(Math.min(text.length(), prefix().length())))
                : Optional.empty();
    }

    boolean contains(Path path) {
        return relativize(path).isPresent();
    }

    private String prefix() {
        return uri.getPath().endsWith("/") ? uri.getPath() : uri.getPath() + "/";
    }

    @Override
    public String toString() {
        return resolve("").toString();
    }
}
