package dev.fimg.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.testing.Program;
import dev.fimg.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BulkThumbnailsTest {
    @Test
    void itRunsOnTheCommandsClassPathAndResumes(@TempDir Path photos) throws IOException {
        Samples.write(photos.resolve("trip/wide.jpg"), 1024, 512);
        Files.writeString(photos.resolve("notes.txt"), "no image");
        Path broken = Files.writeString(photos.resolve("broken.png"), "no image either");
        Path thumbs = photos.resolve("thumbs");
        Program script = Program.of(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                Program.of(Program.ROOT.resolve("fimg"), "classpath")
                        .succeed()
                        .out()
                        .strip(),
                Example.source("BulkThumbnails"),
                photos,
                thumbs);

        Program.Run first = script.run();
        assertThat(first.status()).as(first.err()).isEqualTo(1);
        assertThat(first.err()).contains(broken + ": ");
        assertThat(first.out().lines())
                .containsExactly(
                        "128 px: 1 converted, 1 skipped, 1 failed", "512 px: 1 converted, 1 skipped, 1 failed");
        assertThat(Program.of("identify", "-format", "%m %wx%h,", "128/trip/wide.webp", "512/trip/wide.webp")
                        .in(thumbs)
                        .succeed()
                        .out())
                .isEqualTo("WEBP 128x64,WEBP 512x256,");

        Files.delete(broken);
        assertThat(script.succeed().out().lines())
                .containsExactly(
                        "128 px: 0 converted, 2 skipped, 0 failed", "512 px: 0 converted, 2 skipped, 0 failed");
    }
}
