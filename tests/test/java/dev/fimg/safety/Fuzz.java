package dev.fimg.safety;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.Diagnostics;
import dev.fimg.Fimg;
import dev.fimg.batch.Recipe;
import dev.fimg.format.Format;
import dev.fimg.format.Formats;
import dev.fimg.format.ImageException;
import dev.fimg.format.Limits;
import dev.fimg.format.LoadOptions;
import dev.fimg.format.Pages;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.Block;
import dev.fimg.io.Source;
import dev.fimg.ops.Geometry;
import dev.fimg.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Jazzer's target, for the parsers that we wrote in Java; see tests/fuzz. Its argument names what to feed: formats, or
 * {@code text} for recipes and metadata.
 */
public final class Fuzz {
    private static final Limits SMALL = Limits.defaults()
            .withMaxPixels(100_000)
            .withMaxTotalPixels(400_000)
            .withMaxPages(20)
            .withMaxMetadataBytes(100_000);
    private static List<Format> formats;

    private Fuzz() {}

    /** Writes the seeds. */
    public static void fuzzerInitialize(String[] args) throws IOException {
        formats = Stream.of(args[0].split(","))
                .flatMap(name -> Formats.byName(name).stream())
                .toList();
        Path seeds = Path.of(args[1]);
        for (Map.Entry<Format, byte[]> file : Specimens.of(9, 7, seeds).entrySet()) {
            if (formats.contains(file.getKey())) {
                Files.write(seeds.resolve("seed." + file.getKey()), file.getValue());
            }
        }
        Files.writeString(seeds.resolve("recipe"), "fimg-recipe 1\nop fit=5x5,box\nto png\nicon-sizes 1,2\n");
        Files.write(seeds.resolve("exif"), Arrays.copyOfRange(Samples.oriented(new byte[2], 6, BIG_ENDIAN), 12, 38));
    }

    public static void fuzzerTestOneInput(byte[] data) throws IOException {
        if (formats.isEmpty()) {
            parseText(data);
            return;
        }
        LoadOptions options = LoadOptions.defaults()
                .withLimits(SMALL.withAllowedFormats(formats.toArray(Format[]::new)))
                .withFormatHint(formats.get(data.length % formats.size()))
                .withLenient(data.length % 5 == 0);
        try (Pages pages = Fimg.pages(Source.of(data), options)) {
            for (int page = 0; page < Math.min(3, pages.count()); page++) {
                pages.read(page).close();
            }
        } catch (ImageException expected) {
            // The one kind of failure that is allowed.
        }
        assertThat(Diagnostics.liveBitmaps()).isZero();
    }

    private static void parseText(byte[] data) {
        try {
            Recipe recipe = Recipe.parse(new String(data, UTF_8));
            assertThat(Recipe.parse(recipe.toText())).isEqualTo(recipe);
        } catch (IllegalArgumentException expected) {
            // The one kind of failure that is allowed.
        }
        try (Bitmap bitmap = Bitmap.allocate(2, 1, PixelType.GREY8)) {
            Stream.of(Block.values()).forEach(block -> block.set(bitmap, data));
            bitmap.metadata().exif().toString();
            bitmap.metadata().iptc().toString();
            bitmap.metadata().removeGps();
            bitmap.apply(Geometry.rotate(90)).close();
        }
    }
}
