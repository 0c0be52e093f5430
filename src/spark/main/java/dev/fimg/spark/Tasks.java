package dev.fimg.spark;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Shares files out among tasks. Files whose outputs could meet, such as {@code a.jpg} and {@code a.png}, stay together,
 * so that one batch sees them all and names them as the command does.
 */
final class Tasks {
    private static final int FILES_TO_CONVERT = 1000;
    private static final int FILES_TO_SORT = 500_000;

    /** A shuffle's bookkeeping grows with the product of its two sides. */
    private static final int MOST = 50_000;

    private Tasks() {}

    /** Enough tasks to keep every core busy although some take longer. */
    static int perWave(JavaSparkContext spark) {
        return 4 * spark.defaultParallelism();
    }

    /** The groups of rivals, each in order of name and with no path twice. */
    static JavaRDD<List<String>> share(JavaSparkContext spark, JavaRDD<String> paths) {
        long count = paths.count();
        int converting = (int) Math.min(MOST, Math.max(count / FILES_TO_CONVERT, Math.min(count, perWave(spark))));
        // Twice, since a whole film can be one family (frame.0001.exr), and is not to be one task.
        return paths.groupBy(Tasks::family, (int) (count / FILES_TO_SORT + 1))
                .values()
                .flatMap(family -> rivals(family).iterator())
                // By hash: after repartition(), Spark could not redo only the tasks of an executor that it lost.
                .groupBy(rivals -> rivals.get(0), Math.max(1, converting))
                .values()
                .flatMap(Iterable::iterator);
    }

    private static String family(String path) {
        int dot = path.indexOf('.', path.lastIndexOf('/') + 2);
        return dot < 0 ? path : path.substring(0, dot);
    }

    /** Rivals share a stem, or one's whole name, which it may keep, is the other's stem. */
    static List<List<String>> rivals(Iterable<String> family) {
        Set<String> paths = new TreeSet<>();
        family.forEach(paths::add);
        Map<String, List<String>> groups = new HashMap<>();
        for (String path : paths) {
            String key = stem(path);
            while (paths.contains(key) && !stem(key).equals(key)) {
                key = stem(key);
            }
            groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(path);
        }
        return List.copyOf(groups.values());
    }

    private static String stem(String path) {
        int dot = path.lastIndexOf('.');
        return dot > path.lastIndexOf('/') + 1 ? path.substring(0, dot) : path;
    }
}
