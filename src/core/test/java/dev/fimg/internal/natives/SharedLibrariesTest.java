package dev.fimg.internal.natives;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SharedLibrariesTest {
    @Test
    void aLibraryIsNeverUnloaded(@TempDir Path folder) throws IOException {
        Path copy = Files.copy(
                NativesJar.INSTANCE.open(NativesJar.KERNELS).getFile().toPath(), folder.resolve("libcopy.so"));
        SharedLibraries.open(copy.toString()).close();
        assertThat(Files.readString(Path.of("/proc/self/maps"))).contains(copy.toString());
    }
}
