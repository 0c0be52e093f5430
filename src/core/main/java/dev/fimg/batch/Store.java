package dev.fimg.batch;

import dev.fimg.io.Sink;
import java.io.IOException;

/**
 * An output folder that is no {@code Path}, such as a bucket or an archive: see {@link Destination#store}. Its paths
 * are relative, with {@code /} between their parts. A batch calls it from several threads.
 */
public interface Store {
    /** Whether there is an output at the path already. */
    boolean has(String path) throws IOException;

    /** Where the output of this path goes. Reports quote its name. It may be asked for and never written. */
    Sink sink(String path);
}
