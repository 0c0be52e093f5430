package dev.fimg.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.fimg.Fimg;
import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.format.Limits;
import dev.fimg.format.LoadOptions;
import dev.fimg.image.Bitmap;
import dev.fimg.image.Op;
import dev.fimg.io.Sink;
import dev.fimg.io.Source;
import dev.fimg.ops.Geometry;
import dev.fimg.ops.Resize;
import dev.fimg.testing.Samples;
import dev.fimg.testing.Streams;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecipeTest {
    /** A file of format version 1, which every later release must read. */
    private static final String STORED = """
            fimg-recipe 1
            op fit=256x128,bicubic
            op rotate=90
            to webp
            quality 70
            effort 3
            lossless
            background #102030
            strip
            """;

    private static final Recipe RECIPE = Recipe.of(
                    Resize.fit(256, 128).withKernel(Resize.Kernel.BICUBIC), Geometry.rotate(90))
            .to(Encoding.webp()
                    .withQuality(70)
                    .withEffort(3)
                    .withLossless(true)
                    .withBackground(0x102030)
                    .withMetadata(false));

    @Test
    void theTextFormIsStable() {
        assertThat(Recipe.parse(STORED)).isEqualTo(RECIPE);
        assertThat(RECIPE.toText()).isEqualTo(STORED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aFileIsReadAsEditorsSaveIt(String charset, @TempDir Path folder) throws IOException {
        String text = "\uFEFF" + STORED.toUpperCase(Locale.ROOT).replace("\n", " \r\n\r\n# a comment\r\n");
        assertThat(Recipe.read(Files.write(folder.resolve("recipe"), text.getBytes(charset))))
                .isEqualTo(RECIPE);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "op fit=5|starts with",
                "fimg-recipe 99|upgrade fimg",
                "fimg-recipe 1;quality high|line 2: quality",
                "fimg-recipe 1;;colour red|line 3: 'colour'"
            })
    void aMistakeNamesItsLine(String text, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Recipe.parse(text.replace(';', '\n')))
                .withMessageContaining(message);
    }

    @Test
    void itGivesWhatLoadApplyAndSaveGive() throws IOException {
        byte[] input = Samples.file(600, 200, Format.PNG);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Result result = RECIPE.run(Source.of(Streams.trickle(input)), Sink.of(out));
        assertThat(result).hasToString("85x256 webp");
        try (Bitmap loaded = Fimg.load(input);
                Bitmap done = loaded.apply(RECIPE.ops().toArray(Op[]::new))) {
            assertThat(out.toByteArray()).isEqualTo(Fimg.encode(done, RECIPE.encoding()));
        }
    }

    @Test
    void everySettingSurvivesTheTextForm() {
        Limits limits = Limits.defaults()
                .withMaxPixels(Long.MAX_VALUE)
                .withMaxPages(2)
                .withMaxTotalPixels(3)
                .withMaxStreamBytes(4)
                .withMaxMetadataBytes(5)
                .withAllowedFormats(Format.PNG, Format.GIF);
        Recipe recipe = RECIPE.from(LoadOptions.defaults()
                        .withFormatHint(Format.WBMP)
                        .withPage(1)
                        .withAutoOrient(false)
                        .withLenient(true)
                        .withResize(Resize.scale(0.5))
                        .withLimits(limits))
                .to(RECIPE.encoding()
                        .withProgressive(true)
                        .withSubsampling(Encoding.Subsampling.S422)
                        .withCompression(Encoding.Compression.FAX4)
                        .withHalfFloat(true)
                        .withIconSizes(16, 256)
                        .withGps(false));
        assertThat(Recipe.parse(recipe.toText())).isEqualTo(recipe);
    }
}
