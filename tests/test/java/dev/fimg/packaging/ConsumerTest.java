package dev.fimg.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.oracle.Magick;
import dev.fimg.testing.Program;
import dev.fimg.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The project in tests/consumer, built outside the checkout on the artifacts of a fresh clone. */
@Tag("slow")
class ConsumerTest {
    private static final String CLASS_PATH_FLAG = "--enable-native-access=ALL-UNNAMED";
    private static final String MODULE_PATH_FLAG = "--enable-native-access=com.sun.jna";

    private static Path oneDependency;
    private static Path shaded;
    private static Path withoutNatives;

    @TempDir
    Path folder;

    @BeforeAll
    static void buildProjects(@TempDir Path projects) throws IOException {
        oneDependency = build(projects.resolve("one dependency"));
        shaded = build(projects.resolve("shaded"), "-Pdesktop,shaded");
        withoutNatives = build(projects.resolve("system"), "-Pdesktop,system-freeimage");
    }

    private static Path build(Path project, String... profiles) throws IOException {
        Program.of("cp", "-R", Program.ROOT.resolve("tests/consumer"), project).succeed();
        Checkout.shared().maven(List.of(profiles), "package").in(project).succeed();
        return project.resolve("target");
    }

    /** The lines that it prints, once its images have been checked. */
    private List<String> run(int release, Object... arguments) throws IOException {
        Path input = Samples.write(folder.resolve("in.png"), 40, 20);
        Program.Run run = Program.of(Jdks.java(release), List.of(arguments))
                .env("FIMG_CACHE", folder)
                .in(folder)
                .succeed();
        assertThat(run.err()).isEmpty();
        for (String output : List.of("here.tif", "sandboxed.tif")) {
            assertThat(Magick.read(folder.resolve(output)).meanDifference(Magick.read(input)))
                    .isZero();
        }
        assertThat(run.out()).contains("square: 7\n");
        return run.out().lines().toList();
    }

    /** The machine may well have a FreeImage, so this holds that nothing of it is in the process. */
    private void assertRanOnTheBundle(List<String> lines) throws IOException {
        assertThat(lines).contains("origin: the natives jar", "confined: true");
        String cache = "mapped: " + folder.toRealPath().resolve("fimg");
        assertThat(lines).anyMatch(line -> line.startsWith(cache) && line.endsWith("/libfreeimage.so.3"));
        String ofTheJvm =
                ".*/(ld-linux.*|lib(c|m|dl|rt|pthread|stdc\\+\\+|gcc_s|z|nss_.*)\\.so.*|lib(/server)?/\\w+\\.so)";
        assertThat(lines)
                .filteredOn(line -> line.startsWith("mapped: ") && !line.startsWith(cache))
                .allMatch(line -> line.matches(ofTheJvm));
    }

    @ParameterizedTest
    @ValueSource(ints = {17, 25})
    void onTheClassPath(int release) throws IOException {
        assertRanOnTheBundle(run(release, CLASS_PATH_FLAG, "-cp", oneDependency + "/lib/*", "consumer.Main"));
    }

    @ParameterizedTest
    @CsvSource({"17, false", "25, false", "17, true", "25, true"})
    void onTheModulePath(int release, boolean withPlugin) throws IOException {
        Path modules = (withPlugin ? shaded : oneDependency).resolve("lib");
        List<String> lines = run(release, MODULE_PATH_FLAG, "-p", modules, "-m", "consumer/consumer.Main");
        assertRanOnTheBundle(lines);
        assertThat(lines).contains("module: dev.fimg", "plugin: " + withPlugin);
    }

    @ParameterizedTest
    @CsvSource({"17, shaded.jar", "25, shaded.jar", "17, relocated.jar", "25, relocated.jar"})
    void asOneJar(int release, String jar) throws IOException {
        List<String> lines = run(release, "-jar", shaded.resolve(jar));
        assertRanOnTheBundle(lines);
        assertThat(lines).contains("plugin: true");
    }

    @Test
    void oneDependencyBringsTheNativesOfBothProcessorsAndJna() {
        assertThat(oneDependency.resolve("lib").toFile().list())
                .extracting(jar -> jar.replaceFirst("-[\\d.]+jar", ""))
                .containsExactlyInAnyOrder(
                        "consumer", "fimg", "fimg-natives-linux-x86_64", "fimg-natives-linux-aarch64", "jna");
    }

    @Test
    void onTheSystemsFreeImage() throws IOException {
        assertThat(withoutNatives.resolve("lib").toFile().list()).noneMatch(jar -> jar.contains("natives"));
        assertThat(run(17, CLASS_PATH_FLAG, "-cp", withoutNatives + "/lib/*", "consumer.Main"))
                .contains("origin: the system's libfreeimage.so.3");
    }

    @Test
    void theDocsShowWhatIsTested() throws IOException {
        String page = Files.readString(Program.ROOT.resolve("docs/install.md"));
        String pom = Files.readString(Program.ROOT.resolve("tests/consumer/pom.xml"));
        assertThat(page).contains(CLASS_PATH_FLAG, MODULE_PATH_FLAG);
        assertThat(Pattern.compile("(?s)```xml\n(.*?)```").matcher(page).results())
                .isNotEmpty()
                .allSatisfy(block -> assertThat(pom).containsIgnoringWhitespaces(block.group(1)));
    }
}
