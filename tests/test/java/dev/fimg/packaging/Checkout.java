package dev.fimg.packaging;

import dev.fimg.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A clone of the last commit, installed into a Maven repository of its own. */
record Checkout(Path sources, Path repository) {
    static final String VERSION = System.getProperty("fimg.version");

    private static Checkout shared;

    /** One for all tests, since a build takes minutes. */
    static synchronized Checkout shared() throws IOException {
        if (shared == null) {
            shared = install("fimg-checkout");
        }
        return shared;
    }

    static Checkout install(String name, String... variables) throws IOException {
        Path folder = Files.createTempDirectory(name);
        Runtime.getRuntime()
                .addShutdownHook(
                        new Thread(() -> Program.of("rm", "-rf", folder).run()));
        Checkout checkout = new Checkout(folder.resolve("fimg"), folder.resolve("repository"));
        Program.of("git", "clone", "--quiet", Program.ROOT.toUri(), checkout.sources)
                .succeed();
        // Everything but fimg comes from the user's repository, which saves fetching it all again.
        Path users = Path.of(System.getProperty("fimg.repository"));
        linkAllBut("dev", users, checkout.repository);
        linkAllBut("fimg", users.resolve("dev"), checkout.repository.resolve("dev"));
        checkout.maven("-Dquick", "-Pdocumented", "-Dfimg.natives=all", "-Dmaven.test.skip", "install")
                .under(Stream.concat(Stream.of("env"), Stream.of(variables)).toArray())
                .in(checkout.sources)
                .succeed();
        return checkout;
    }

    private static void linkAllBut(String name, Path from, Path into) throws IOException {
        Files.createDirectories(into);
        try (Stream<Path> children = Files.isDirectory(from) ? Files.list(from) : Stream.of()) {
            for (Path child : children.filter(each -> !each.endsWith(name)).toList()) {
                Files.createSymbolicLink(into.resolve(child.getFileName()), child);
            }
        }
    }

    Program maven(Object... arguments) {
        return Program.of("mvn", "--batch-mode", "--quiet", "-Dmaven.repo.local=" + repository)
                .with(arguments)
                .env("MAVEN_OPTS", "-XX:TieredStopAtLevel=1");
    }

    /** The SHA-256 and the path of every jar, pom and archive. */
    List<String> hashes() {
        String files = "repository/dev/fimg/*/*/*.jar repository/dev/fimg/*/*/*.pom fimg/dist/archive/target/*.gz";
        return Program.of("sh", "-c", "sha256sum " + files)
                .in(sources.getParent())
                .succeed()
                .out()
                .lines()
                .toList();
    }

    /** The folder of the installed artifacts. */
    Path group() {
        return repository.resolve("dev/fimg");
    }

    Path file(String artifact, String ending) {
        return group().resolve(artifact).resolve(VERSION).resolve(artifact + "-" + VERSION + ending);
    }
}
