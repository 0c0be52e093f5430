package dev.fimg.platform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.cli.Main;
import dev.fimg.platform.Spread.Converted;
import dev.fimg.testing.Program;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** As on macOS, Windows and musl: the system's FreeImage, and no C of ours. */
class WithoutNativesTest {
    private static final String OPTIONS = "--fit 97x97 --op gamma=1.2 --op blur=1 --to png";

    private static Program javaWithoutNatives() {
        String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !entry.matches(".*(/native/|/fimg-natives-)linux-.*"))
                .collect(Collectors.joining(File.pathSeparator));
        return Program.java("-cp", classPath);
    }

    @Test
    void theDoctorSaysWhatServes() {
        assertThat(javaWithoutNatives()
                        .with(Main.class.getName(), "doctor")
                        .succeed()
                        .out())
                .containsPattern("From: +the system's libfreeimage")
                .containsPattern("Kernels: +java");
    }

    @Test
    void theCorpusGivesTheSamePixelsOrSaysWhatIsMissing(@TempDir Path folder) throws IOException {
        Spread spread = new Spread(folder, 100_000);
        Converted bundled = spread.convert(Program.java(), "bundled", OPTIONS);
        Converted system = spread.convert(javaWithoutNatives(), "system", OPTIONS);
        assertThat(system.errors())
                .filteredOn(error -> !bundled.errors().contains(error))
                .hasSize(bundled.names().size() - system.names().size())
                .allMatch(error -> error.matches(".*(cannot read JPEG XR|/tiff-.* needs fimg's natives jar).*"));
        assertThat(system.names()).hasSizeGreaterThan(240);
        for (String name : system.names()) {
            assertThat(system.differenceFrom(bundled, name)).as(name).isZero();
        }
    }
}
