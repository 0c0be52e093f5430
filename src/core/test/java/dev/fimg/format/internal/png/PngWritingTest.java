package dev.fimg.format.internal.png;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.Fimg;
import dev.fimg.format.Encoding;
import dev.fimg.image.Bitmap;
import dev.fimg.image.Colors;
import dev.fimg.image.PixelType;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.zip.InflaterInputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PngWritingTest {
    @ParameterizedTest
    @EnumSource(names = {"INDEXED1", "INDEXED4", "INDEXED8", "GREY8", "RGB8", "RGBA8", "GREY16", "RGB16", "RGBA16"})
    void everyEffortKeepsEverySampleOfAView(PixelType type) throws IOException {
        for (boolean noisy : new boolean[] {false, true}) {
            try (Bitmap whole = noisy ? Samples.noise(48, 40, type, 1) : Samples.picture(48, 40, type);
                    Bitmap view = whole.view(8, 3, 37, 31)) {
                for (int effort = 0; effort <= 9; effort++) {
                    try (Bitmap back =
                            Fimg.load(Fimg.encode(view, Encoding.png().withEffort(effort)))) {
                        assertThat(back.type()).isEqualTo(type);
                        assertThat(back.palette()).isEqualTo(view.palette());
                        assertThat(Arrays.equals(Samples.samples(back), Samples.samples(view)))
                                .as("effort %d", effort)
                                .isTrue();
                    }
                }
            }
        }
    }

    @Test
    void photosAndFlatArtAreBothAboutAsSmallAsImageIoMakesThem() throws IOException {
        Random random = new Random(2);
        int[] glyphs = random.ints(40 * 16).toArray();
        IntBinaryOperator photo = (x, y) -> Colors.BLACK
                | ((x / 4 + random.nextInt(5)) << 16)
                | ((y / 4 + random.nextInt(5)) << 8)
                | random.nextInt(5);
        IntBinaryOperator text = (x, y) ->
                ((glyphs[(x / 8 * 7 + y / 16) % 40 * 16 + y % 16] >> (x % 8)) & 1) == 0 ? Colors.WHITE : 0xFF204060;
        for (IntBinaryOperator content : List.of(photo, text)) {
            Picture picture = Picture.of(600, 400, content);
            try (Bitmap bitmap = Samples.of(picture)) {
                byte[] png = Fimg.encode(bitmap, Encoding.png());
                BufferedImage seen = ImageIO.read(new ByteArrayInputStream(png));
                assertThat(Picture.of(seen).equals(picture)).isTrue();
                ByteArrayOutputStream theirs = new ByteArrayOutputStream();
                ImageIO.write(seen, "png", theirs);
                assertThat((double) png.length).isLessThan(1.1 * theirs.size());
                assertThat(Fimg.encode(bitmap, Encoding.png().withEffort(9)).length)
                        .isLessThanOrEqualTo(png.length);
            }
        }
    }

    /** Lengths around a block's, runs of every length, and counts so uneven that the Huffman code must be shortened. */
    @ParameterizedTest
    @ValueSource(ints = {Deflation.RUNS, 0, 1, 12})
    void zlibUnpacksWhatWePack(int level) throws IOException {
        Random random = new Random(3);
        for (int size : new int[] {1, 2, 17, 18, 300, 131_071, 131_072, 131_073, 300_000}) {
            for (int longestRun : new int[] {0, 1, 8, 600, size}) {
                byte[] plain = new byte[size];
                random.nextBytes(plain);
                for (int at = 0, end; longestRun > 0 && at < size; at = end) {
                    end = Math.min(size, at + 1 + random.nextInt(longestRun));
                    Arrays.fill(plain, at, end, (byte) Integer.numberOfTrailingZeros(random.nextInt()));
                }
                ByteArrayOutputStream packed = new ByteArrayOutputStream();
                try (Deflation deflation = Deflation.open(size, level, Channels.newChannel(packed)::write)) {
                    deflation.write(plain, size);
                    deflation.finish();
                }
                try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed.toByteArray()))) {
                    assertThat(Arrays.mismatch(in.readAllBytes(), plain))
                            .as("%d bytes, runs to %d", size, longestRun)
                            .isEqualTo(-1);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 6, 8})
    void theKernelsAndTheirTwinsAgree(int step) throws IOException {
        Random random = new Random(step);
        for (int choices = 1; choices < 32; choices++) {
            int size = step * (1 + choices * 11 % 90);
            byte[] line = Scanlines.newLine(size);
            byte[] above = Scanlines.newLine(size);
            // Few values make ties, which Paeth must break in the right order.
            int range = choices % 3 == 0 ? 256 : 4;
            for (int i = 1; i <= size; i++) {
                line[i] = (byte) random.nextInt(range);
                above[i] = (byte) random.nextInt(range);
            }
            byte[] fast = Scanlines.newLine(size);
            byte[] plain = Scanlines.newLine(size);
            Scanlines.filter(choices, line, above, fast, size, step);
            Scanlines.filterInJava(choices, line, above, plain, size, step);
            assertThat(fast).isEqualTo(plain);
            Scanlines.unfilter(fast, above, size, step);
            Scanlines.unfilterInJava(plain, above, size, step);
            line[0] = fast[0];
            assertThat(fast).isEqualTo(plain).isEqualTo(line);
            if (NativePng.AVAILABLE && step >= 2 && step <= 4) {
                NativePng.fimg_png_swap(line, fast, size, step);
                Scanlines.swapInJava(line, plain, size, step);
                assertThat(fast).isEqualTo(plain).isNotEqualTo(line);
            }
        }
    }
}
