package dev.fimg.spark;

import dev.fimg.batch.Sandbox;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The workers of this executor, which all its tasks share. They end when it does. */
final class Sandboxes {
    private static final Map<List<Object>, Sandbox> STARTED = new HashMap<>();

    private Sandboxes() {}

    static Sandbox get(long memoryLimit) throws IOException {
        List<URL> jars = submittedJars();
        List<Object> key = List.of(memoryLimit, jars.toString());
        synchronized (STARTED) {
            Sandbox sandbox = STARTED.get(key);
            if (sandbox == null) {
                sandbox = start(memoryLimit, jars);
                STARTED.put(key, sandbox);
            }
            return sandbox;
        }
    }

    private static Sandbox start(long memoryLimit, List<URL> jars) throws IOException {
        // A worker starts only for a call that finds none idle, so there are as many as Spark runs tasks.
        Sandbox sandbox = Sandbox.start(Sandbox.Options.defaults()
                .withWorkers(Integer.MAX_VALUE)
                .withMemoryLimit(memoryLimit)
                .withJavaOptions(List.of("-cp", classPath(jars))));
        try {
            // A machine where no worker starts is to fail the task, and not each of its files.
            sandbox.isConfined();
            return sandbox;
        } catch (IOException | RuntimeException | Error e) {
            sandbox.close();
            throw e;
        }
    }

    /** Spark keeps the application's jars, with any codec of the user's, in class loaders of its own. */
    private static List<URL> submittedJars() {
        List<URL> jars = new ArrayList<>();
        for (ClassLoader first :
                new ClassLoader[] {Thread.currentThread().getContextClassLoader(), Sandbox.class.getClassLoader()}) {
            for (ClassLoader loader = first; loader != null; loader = loader.getParent()) {
                if (loader instanceof URLClassLoader known) {
                    jars.addAll(List.of(known.getURLs()));
                }
            }
        }
        return jars;
    }

    /** The application's jars come first, in case the cluster has another JNA. */
    private static String classPath(List<URL> jars) {
        Set<String> entries = new LinkedHashSet<>();
        for (URL jar : jars) {
            if (jar.getProtocol().equals("file")) {
                entries.add(fileOf(jar));
            }
        }
        entries.add(System.getProperty("java.class.path"));
        return String.join(File.pathSeparator, entries);
    }

    private static String fileOf(URL jar) {
        try {
            return new File(jar.toURI()).getPath();
        } catch (URISyntaxException notEscaped) {
            return jar.getPath();
        }
    }
}
