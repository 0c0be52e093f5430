package dev.fimg.platform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On a machine whose cross compiler does not run, the other processor's jar must never pass for whole. */
class NativesBuildTest {
    private static final String OTHER = System.getProperty("os.arch").equals("aarch64") ? "x86_64" : "aarch64";

    @TempDir
    Path folder;

    @BeforeEach
    void copyTheScriptAndHideTheCompiler() throws IOException {
        Files.copy(Program.ROOT.resolve("native/build"), folder.resolve("build"));
        Files.copy(Path.of("/bin/false"), folder.resolve(OTHER + "-linux-gnu-gcc"));
    }

    @ParameterizedTest
    @CsvSource({
        "host, [install], 0, own natives",
        "possible, [install], 0, -linux-gnu and libc6-dev-",
        "all, [install], 1, -linux-gnu and libc6-dev-",
        "host, '[clean, deploy]', 1, -linux-gnu and libc6-dev-"
    })
    void itWarnsOrFailsAndTheJarSaysWhy(String wanted, String goals, int status, String reason) {
        Program.Run run = Program.of("bash", folder.resolve("build"), OTHER, wanted, goals)
                .env("PATH", folder + ":" + System.getenv("PATH"))
                .run();
        assertThat(run.status()).isEqualTo(status);
        assertThat(run.err()).contains("linux-" + OTHER, reason);
        Path jar = folder.resolve("linux-" + OTHER + "/target/classes/META-INF/fimg/linux-" + OTHER);
        assertThat(jar.toFile().list()).containsExactly("INCOMPLETE");
        assertThat(jar.resolve("INCOMPLETE")).content().contains(reason);
    }
}
