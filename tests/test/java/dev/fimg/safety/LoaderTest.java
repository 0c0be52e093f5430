package dev.fimg.safety;

import static dev.fimg.capi.FreeImage.FIF_PNG;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.Diagnostics;
import dev.fimg.Fimg;
import dev.fimg.format.Format;
import dev.fimg.plus.FipImage;
import dev.fimg.testing.Program;
import dev.fimg.testing.Samples;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The native libraries must load wherever a JVM can run. */
class LoaderTest {
    @TempDir
    Path folder;

    static final class Child {
        public static void main(String[] args) throws IOException {
            Fimg.load(Samples.file(9, 9, Format.JPEG)).close();
            System.out.print(Diagnostics.libraryPath());
        }
    }

    private static Program child(Object... options) {
        return Program.java(options)
                .with(Child.class.getName())
                .env("XDG_CACHE_HOME", "")
                .env("FIMG_CACHE", "");
    }

    @ParameterizedTest
    @ValueSource(strings = {"noexec", "ro"})
    void aHomeAndATemporaryFolderThatAreNoUse(String mountOption) throws IOException {
        Assumptions.assumeTrue(
                Program.of("unshare", "-rm", "mount", "-t", "tmpfs", "none", folder)
                                .run()
                                .status()
                        == 0,
                "no mount namespaces");
        Path useless = Files.createDirectory(folder.resolve("useless"));
        String script = "mount -t tmpfs -o %s none \"$0\" && exec \"$@\"".formatted(mountOption);
        Program.Run run = child("-Duser.home=" + useless, "-Djava.io.tmpdir=" + useless)
                .under("unshare", "-rm", "sh", "-c", script, useless)
                .succeed();
        assertThat(run.out()).endsWith("libfreeimage.so.3").contains("/fimg-").doesNotStartWith(useless.toString());
        assertThat(run.err()).isEmpty();
    }

    @Test
    void noHome() {
        assertThat(child("-Duser.home=?", "-Djava.io.tmpdir=" + folder)
                        .in(folder)
                        .succeed()
                        .out())
                .startsWith(folder + "/fimg-");
        assertThat(folder.toFile().list()).hasSize(1);
    }

    @Test
    void sixteenAtOnceOnAnEmptyCacheAndThenADamagedOne() throws Exception {
        ExecutorService threads = Executors.newCachedThreadPool();
        Callable<String> start = () -> child("-Dfimg.cache=" + folder).succeed().out();
        Set<String> libraries = new HashSet<>();
        for (Future<String> library : threads.invokeAll(Collections.nCopies(16, start))) {
            libraries.add(library.get());
        }
        threads.shutdown();
        assertThat(libraries).hasSize(1);
        for (File library :
                Path.of(libraries.iterator().next()).getParent().toFile().listFiles()) {
            assertThat(library.getName()).doesNotEndWith(".tmp");
            Files.write(
                    library.toPath(),
                    new byte[(int) library.length() / (1 + library.getName().length() % 2)]);
        }
        assertThat(libraries).containsExactly(start.call());
    }

    /** What each class loader runs: an error that quotes FreeImage. */
    public static final class Tenant implements Callable<String> {
        @Override
        public String call() {
            try (FipImage image = new FipImage()) {
                image.load(
                        FIF_PNG,
                        new ByteArrayInputStream(new byte[] {(byte) 0x89, 'P', 'N', 'G', 13, 10, 26, 10, 0}),
                        0);
                return image.getLastError();
            }
        }

        public static void main(String[] args) throws Exception {
            List<URL> urls = new ArrayList<>();
            for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
                urls.add(Path.of(entry).toUri().toURL());
            }
            List<Callable<?>> tenants = new ArrayList<>();
            for (int i = 0; i < 3; i++) {
                ClassLoader loader = new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
                tenants.add((Callable<?>) loader.loadClass(Tenant.class.getName())
                        .getConstructor()
                        .newInstance());
                tenants.get(i).call();
            }
            tenants.remove(1);
            System.gc();
            for (Callable<?> tenant : tenants) {
                System.out.println(tenant.call());
            }
        }
    }

    @Test
    void eachClassLoaderHearsItsOwnMessages() {
        assertThat(Program.java(Tenant.class.getName()).succeed().out().lines())
                .hasSize(2)
                .allMatch(line -> line.contains("FreeImage: "));
    }
}
