package dev.fimg.platform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.platform.Spread.Converted;
import dev.fimg.testing.Program;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The arm64 natives, under qemu-user. On an arm64 machine the other tests run them directly. */
@Tag("slow")
@EnabledOnOs(architectures = "amd64")
class Arm64Test {
    private static final Path NATIVES = Program.ROOT.resolve("native/linux-aarch64/target/classes");

    @TempDir
    static Path cache;

    /** A quick build leaves them out. */
    @BeforeAll
    static void buildTheNatives() {
        Program.of("bash", Program.ROOT.resolve("native/build"), "aarch64", "all")
                .succeed();
    }

    private static Program emulatedJava() {
        String classPath = String.join(
                File.pathSeparator,
                System.getProperty("java.class.path"),
                NATIVES.toString(),
                Program.ROOT.resolve("src/core/target/test-classes").toString());
        return Program.of(Program.ROOT.resolve("tests/arm64-java"), "-ea", "-cp", classPath)
                .with("-Dfimg.root=" + Program.ROOT, "-Dfimg.cache=" + cache);
    }

    @Test
    void theKernelTestsPassOnNeon() {
        String[] report = emulatedJava()
                .with(KernelTests.class.getName(), "dev.fimg.internal.kernel", "dev.fimg.ops.internal")
                .with("dev.fimg.format.internal.png")
                .succeed()
                .out()
                .split(" ", -1);
        assertThat(report).startsWith("aarch64", "neon");
        assertThat(Integer.parseInt(report[2])).as("tests passed").isGreaterThan(100);
    }

    /** The first reads nearly the whole corpus, and the second writes each format. */
    @ParameterizedTest
    @CsvSource({"150000, --fit 97x97 --op gamma=1.2 --to png, 250", "20000, --cover 75x51 --op blur=1, 100"})
    void theCommandGivesThePixelsOfX86(long largest, String options, int atLeast, @TempDir Path folder)
            throws IOException {
        Spread spread = new Spread(folder, largest);
        Converted x86 = spread.convert(Program.java(), "x86", options);
        // qemu-user has no seccomp, and cannot start another arm64 program without binfmt_misc.
        Converted arm = spread.convert(emulatedJava(), "arm", options + " --no-isolate --jobs 1");
        // The emulated system has no libheif.
        List<String> names = x86.names().stream()
                .filter(name -> !name.matches("(avif|heic)-.*"))
                .toList();
        assertThat(arm.names()).containsExactlyElementsOf(names).hasSizeGreaterThan(atLeast);
        Map<String, Double> differences = new TreeMap<>();
        for (String name : names) {
            differences.put(name, arm.differenceFrom(x86, name));
        }
        differences.values().removeIf(difference -> difference == 0);
        // A few samples round the other way: LibRaw fuses multiply and add, and each JVM has its own Math.sin.
        assertThat(differences)
                .hasSizeLessThan(names.size() / 20)
                .allSatisfy((name, mean) -> assertThat(mean).as(name).isLessThan(0.01));
    }

    @Test
    void everyLibraryLoadsWithPagesOf64KiB() {
        File[] libraries = NATIVES.resolve("META-INF/fimg/linux-aarch64")
                .toFile()
                .listFiles((folder, name) -> name.contains(".so"));
        assertThat(libraries).hasSizeGreaterThan(10);
        Stream<String[]> segments = Program.of("readelf", "--segments", "--wide", List.of(libraries))
                .succeed()
                .out()
                .lines()
                .map(line -> line.strip().split(" +"))
                .filter(words -> words[0].equals("LOAD"));
        assertThat(segments).hasSizeGreaterThan(libraries.length).allSatisfy(words -> {
            assertThat((Long.decode(words[2]) - Long.decode(words[1])) % 0x10000)
                    .as("address less offset")
                    .isZero();
            assertThat(words).endsWith("0x10000");
        });
    }
}
