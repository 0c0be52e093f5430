package dev.fimg.batch;

import dev.fimg.internal.natives.NativesJar;
import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The command line of a worker. */
final class WorkerCommand {
    private static final List<String> INHERITED = List.of("fimg.", "jna.", "java.io.tmpdir", "user.home");

    private WorkerCommand() {}

    static List<String> of(Sandbox.Options options) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-Xms16m",
                "-Xmx" + Math.min(options.memoryLimit, 30L << 30) / 1024 + "k",
                // Its stdout is the link, and a crash is to be quick and leave no files.
                "-Xlog:disable",
                "-XX:+DisplayVMOutputToStderr",
                "-XX:+SuppressFatalErrorMessage",
                "-XX:-CreateCoredumpOnCrash",
                "-Xrs",
                // An op that draws text must not look for a screen.
                "-Djava.awt.headless=true",
                "--enable-native-access=ALL-UNNAMED",
                "-cp",
                classPath()));
        command.addAll(moduleOptions());
        for (String name : System.getProperties().stringPropertyNames()) {
            if (INHERITED.stream().anyMatch(name::startsWith)) {
                command.add("-D" + name + "=" + System.getProperty(name));
            }
        }
        command.addAll(options.javaOptions);
        command.addAll(List.of(WorkerMain.class.getName(), String.valueOf(options.memoryLimit)));
        return command;
    }

    /** As modules, since a class path would ignore their folders and their "provides". */
    private static List<String> moduleOptions() {
        String path = System.getProperty("jdk.module.path");
        if (path == null) {
            return List.of();
        }
        String names =
                ModuleLayer.boot().modules().stream().map(Module::getName).collect(Collectors.joining(","));
        return List.of("--module-path", path, "--add-modules", names, "--enable-native-access=com.sun.jna");
    }

    /** This JVM's own, so that services are found, and then wherever a container or a build tool took our jars from. */
    private static String classPath() {
        Set<String> entries = new LinkedHashSet<>();
        entries.addAll(List.of(System.getProperty("java.class.path", "").split(File.pathSeparator)));
        entries.remove("");
        for (String resource : List.of(
                "dev/fimg/batch/Sandbox.class",
                "com/sun/jna/Native.class",
                NativesJar.INSTANCE.indexResource(),
                "META-INF/services/dev.fimg.ops.OpProvider")) {
            WorkerCommand.class
                    .getClassLoader()
                    .resources(resource)
                    .map(url -> url.toString()
                            .replaceFirst("^jar:", "")
                            .replaceFirst("!?/" + Pattern.quote(resource) + "$", ""))
                    .filter(root -> root.startsWith("file:") && !root.contains("!"))
                    .forEach(root -> entries.add(Path.of(URI.create(root)).toString()));
        }
        return String.join(File.pathSeparator, entries);
    }
}
