package dev.fimg.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fimg.Fimg;
import dev.fimg.format.Encoding;
import dev.fimg.format.Formats;
import dev.fimg.format.Pages;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.io.Sink;
import dev.fimg.io.Source;
import dev.fimg.ops.Geometry;
import dev.fimg.ops.Resize;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import dev.fimg.testing.Streams;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PagesTest {
    private static final List<Integer> COLORS = List.of(0xFFFF0000, 0xFF00FF00, 0xFF0000FF);

    @TempDir
    Path folder;

    private Path write(String name) throws IOException {
        Fimg.savePages(Sink.of(folder.resolve(name)), Encoding.automatic().withLossless(true), writer -> {
            for (int i = 0; i < 3; i++) {
                int color = COLORS.get(i);
                try (Bitmap frame = Samples.of(Picture.of(32, 16, (x, y) -> color))) {
                    frame.metadata().setFrameDelay(Duration.ofMillis(50 + 10 * i));
                    frame.metadata().setLoopCount(4);
                    writer.add(frame);
                }
            }
        });
        return folder.resolve(name);
    }

    @ParameterizedTest
    @CsvSource({"gif,webp", "webp,gif", "gif,gif"})
    void aResizedAnimationStaysOne(String from, String to) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Recipe recipe = Recipe.of(Resize.fit(8, 8), Geometry.rotate(90))
                .to(Encoding.of(Formats.byName(to).orElseThrow())
                        .withLossless(true)
                        .withMetadata(false));
        assertThat(recipe.run(Source.of(Streams.trickle(Files.readAllBytes(write("a." + from)))), Sink.of(out))
                        .warnings())
                .isEmpty();
        try (Pages pages = Fimg.pages(Source.of(out.toByteArray()))) {
            assertThat(pages.count()).isEqualTo(3);
            for (int i : new int[] {0, 2, 1}) {
                try (Bitmap frame = pages.read(i)) {
                    assertThat(Picture.of(frame)).isEqualTo(Picture.of(4, 8, (x, y) -> COLORS.get(i)));
                    assertThat(frame.metadata().frameDelay()).contains(Duration.ofMillis(50 + 10 * i));
                    assertThat(frame.metadata().loopCount()).hasValue(4);
                }
            }
        }
    }

    @Test
    void aDroppedPageGivesAWarningUnlessOneWasChosen() throws IOException {
        Source tiff = Source.of(write("a.tif"));
        Path png = folder.resolve("a.png");
        assertThat(Recipe.of().run(tiff, Sink.of(png)).warnings())
                .singleElement()
                .asString()
                .contains("page 0 of its 3");
        assertThat(Recipe.of().with("page", "2").run(tiff, Sink.of(png)).warnings())
                .isEmpty();
        assertThat(Picture.take(Fimg.load(png)).at(0, 0)).isEqualTo(COLORS.get(2));
        assertThatThrownBy(() -> Recipe.of().with("page", "3").run(tiff, Sink.of(png)))
                .hasMessageContaining("no page 3; choose one from 0 to 2");
    }

    @Test
    void aBatchCanWriteAFileForEachPageAndResume() throws IOException {
        List<Input> inputs = Input.find(write("a.gif"));
        Path out = folder.resolve("out");
        Batch batch = Batch.of(Recipe.of().to(Encoding.png()), Destination.folder(out))
                .withFilePerPage(true);
        assertThat(batch.run(inputs).converted()).isOne();
        Files.delete(out.resolve("a-1.png"));
        assertThat(batch.run(inputs).converted()).isOne();
        assertThat(batch.run(inputs).skipped()).isOne();
        for (int i = 0; i < 3; i++) {
            assertThat(Picture.take(Fimg.load(out.resolve("a-" + i + ".png"))).at(0, 0))
                    .isEqualTo(COLORS.get(i));
        }
    }

    @Test
    void whatAFormatCannotHoldIsRefusedAndNothingIsWritten() {
        try (Bitmap small = Samples.picture(8, 8, PixelType.RGB8);
                Bitmap large = Samples.picture(9, 9, PixelType.RGB8)) {
            Map.of("a.jpg", "holds one page", "a.gif", "8x8 and 9x9")
                    .forEach((name, cause) -> assertThatThrownBy(() ->
                                    Fimg.savePages(Sink.of(folder.resolve(name)), Encoding.automatic(), writer -> {
                                        writer.add(small);
                                        writer.add(large);
                                    }))
                            .isInstanceOf(UnsupportedFormatException.class)
                            .hasMessageContaining(cause));
        }
        assertThat(folder).isEmptyDirectory();
    }
}
