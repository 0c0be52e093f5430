package dev.fimg.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fimg.Fimg;
import dev.fimg.batch.Recipe;
import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.format.LimitExceededException;
import dev.fimg.format.Limits;
import dev.fimg.format.LoadOptions;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.io.Sink;
import dev.fimg.io.Source;
import dev.fimg.ops.Geometry;
import dev.fimg.ops.Resize;
import dev.fimg.testing.Program;
import dev.fimg.testing.Samples;
import dev.fimg.testing.Streams;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
    /** Their sizes are fixed, or cannot be that large. */
    private static final Set<String> SMALL = Set.of("ico", "cur", "pcd", "g3", "webp");

    @TempDir
    Path folder;

    @Test
    void everyFormatIsCheckedBeforeItsPixelsAreAllocated() throws IOException {
        LoadOptions tight = LoadOptions.defaults().withLimits(Limits.defaults().withMaxPixels(1000));
        Specimens.of(45, 37, folder)
                .forEach((format, file) -> assertThatThrownBy(() -> Fimg.load(file, tight.withFormatHint(format)))
                        .as("%s", format)
                        .isInstanceOf(LimitExceededException.class)
                        .hasMessageContainingAll("1,000", "--max-pixels"));
    }

    /** In a process of its own, which reports its peak memory. */
    @Test
    void aHeaderThatClaims60000By60000IsRefusedInLittleMemory() throws IOException {
        Path claims = Files.createDirectory(folder.resolve("claims"));
        for (Map.Entry<Format, byte[]> file : Specimens.of(251, 251, folder).entrySet()) {
            if (!SMALL.contains(file.getKey().name())) {
                Files.write(
                        claims.resolve("a." + file.getKey().extension()),
                        Claims.enlarged(file.getValue(), file.getKey()));
            }
        }
        List<String> lines = Program.java(Claims.class.getName(), claims)
                .succeed()
                .out()
                .lines()
                .toList();
        lines.forEach(System.out::println);
        assertThat(lines.subList(1, lines.size()))
                .hasSizeGreaterThan(20)
                .allMatch(line -> line.contains("over the limit") || line.contains("is damaged"));
        assertThat(Integer.parseInt(lines.get(0).replaceAll("\\D", "")))
                .as("peak kB")
                .isLessThan(300_000);
    }

    @Test
    void pagesStreamsFormatsAndMetadataAreLimited() throws IOException {
        ByteArrayOutputStream gif = new ByteArrayOutputStream();
        byte[] png;
        try (Bitmap frame = Samples.picture(10, 10, PixelType.RGB8)) {
            Fimg.savePages(Sink.of(gif), Encoding.of(Format.GIF), writer -> {
                for (int i = 0; i < 5; i++) {
                    writer.add(frame);
                }
            });
            frame.metadata().setIccProfile(Samples.linearProfile());
            png = Fimg.encode(frame, Encoding.png());
        }
        assertExceeds(gif.toByteArray(), "max-pages", "4", "withMaxPages");
        assertExceeds(gif.toByteArray(), "max-total-pixels", "499", "withMaxTotalPixels");
        assertExceeds(png, "max-stream-bytes", "100", "withMaxStreamBytes");
        assertExceeds(png, "max-metadata-bytes", "100", "withMaxMetadataBytes");
        assertExceeds(png, "allow", "jpeg, gif", "withAllowedFormats");
        assertExceeds(png, "op", "resize=60000x60000", "--max-pixels");
    }

    private static void assertExceeds(byte[] file, String setting, String value, String remedy) {
        for (Recipe recipe : List.of(Recipe.of(), Recipe.of(Geometry.flip()))) {
            assertThatThrownBy(() -> recipe.with(setting, value)
                            .run(Source.of(Streams.trickle(file)).named("a"), Sink.of(OutputStream.nullOutputStream())))
                    .isInstanceOf(LimitExceededException.class)
                    .hasMessageStartingWith("a: ")
                    .hasMessageContaining(remedy);
        }
    }

    @Test
    void anOpOutsideARecipeIsLimitedToo() {
        try (Bitmap small = Bitmap.allocate(2, 2, PixelType.GREY8)) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> small.apply(Resize.exact(60_000, 60_000)))
                    .withMessageContaining("Limits.bound");
            assertThatIllegalArgumentException()
                    .isThrownBy(
                            () -> small.apply(Limits.defaults().withMaxPixels(8).bound(Resize.exact(3, 3))));
        }
    }
}
