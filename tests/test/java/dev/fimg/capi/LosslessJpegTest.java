package dev.fimg.capi;

import static dev.fimg.capi.FreeImage.*;
import static java.nio.ByteOrder.BIG_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.jna.Pointer;
import dev.fimg.Fimg;
import dev.fimg.format.DamagedImageException;
import dev.fimg.format.Format;
import dev.fimg.format.JpegTransform;
import dev.fimg.image.Bitmap;
import dev.fimg.io.Sink;
import dev.fimg.io.Source;
import dev.fimg.ops.Geometry;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Program;
import dev.fimg.testing.Samples;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On Debian's build these are our functions, and on upstream's its own: both must give jpegtran's pixels. */
class LosslessJpegTest extends CApi {
    private static final List<String> OPTIONS = List.of(
            "-copy all",
            "-flip horizontal",
            "-flip vertical",
            "-transpose",
            "-transverse",
            "-rotate 90",
            "-rotate 180",
            "-rotate 270");

    private String source;
    private String target;

    @BeforeEach
    void writeSource() throws IOException {
        source = Samples.write(folder.resolve("source.jpg"), 101, 75).toString();
        target = file("target.jpg");
    }

    private static Picture pixels(byte[] jpeg) throws IOException {
        return Picture.of(ImageIO.read(new ByteArrayInputStream(jpeg)));
    }

    private static Picture pixels(String file) throws IOException {
        return pixels(Files.readAllBytes(Path.of(file)));
    }

    private Picture jpegtran(String options) throws IOException {
        return pixels(Program.of("jpegtran", "-trim", List.of(options.split(" ")), source)
                .succeed()
                .bytes());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
    void transformAloneAndWithACrop(int operation) throws IOException {
        assertThat(FreeImage_JPEGTransform(source, target, operation, true))
                .isEqualTo(operation == FIJPEG_OP_NONE || operation == FIJPEG_OP_TRANSPOSE);
        assertThat(FreeImage_JPEGTransformU(source, target, operation, false)).isTrue();
        assertThat(pixels(target)).isEqualTo(jpegtran(OPTIONS.get(operation)));

        int[][] edges = {{20}, {35}, {60}, {70}};
        assertThat(FreeImage_JPEGTransformCombined(
                        source, target, operation, edges[0], edges[1], edges[2], edges[3], false))
                .isTrue();
        Picture expected = jpegtran(OPTIONS.get(operation) + " -crop 40x35+20+35");
        assertThat(pixels(target)).isEqualTo(expected);
        int lostAcross = new int[] {0, 5, 0, 0, 11, 11, 5, 0}[operation];
        int lostDown = new int[] {0, 0, 11, 0, 5, 0, 11, 5}[operation];
        assertThat(edges).isDeepEqualTo(new int[][] {
            {16 + lostAcross},
            {32 + lostDown},
            {16 + lostAcross + expected.width()},
            {32 + lostDown + expected.height()}
        });
    }

    @Test
    void cropAlsoInPlace() throws IOException {
        Picture expected = jpegtran("-crop 70x40+21+5");
        assertThat(FreeImage_JPEGCropU(source, target, 91, 45, 21, 5)).isTrue();
        assertThat(pixels(target)).isEqualTo(expected);
        assertThat(FreeImage_JPEGCrop(source, source, 21, 5, -10, -30)).isTrue();
        assertThat(pixels(source)).isEqualTo(expected);
    }

    @Test
    void withNoTargetOnlyTheRectangleComesBack() {
        int[][] edges = {{0}, {0}, {0}, {0}};
        assertThat(FreeImage_JPEGTransformCombinedU(
                        source, null, FIJPEG_OP_ROTATE_180, edges[0], edges[1], edges[2], edges[3], false))
                .isTrue();
        assertThat(edges).isDeepEqualTo(new int[][] {{5}, {11}, {101}, {75}});
    }

    @Test
    void throughHandlesAndMemory() throws IOException {
        Picture expected = jpegtran("-rotate 90");
        FIMEMORY from = FreeImage_OpenMemory();
        FIMEMORY to = FreeImage_OpenMemory();
        byte[] file = Files.readAllBytes(Path.of(source));
        FreeImage_WriteMemory(file, 1, file.length, from);
        FreeImage_SeekMemory(from, 0, SEEK_SET);
        assertThat(FreeImage_JPEGTransformCombinedFromMemory(
                        from, to, FIJPEG_OP_ROTATE_90, null, null, null, null, false))
                .isTrue();
        assertThat(pixels(bytes(to))).isEqualTo(expected);
        FreeImage_CloseMemory(from);
        FreeImage_CloseMemory(to);

        try (RandomAccessFile both = new RandomAccessFile(source, "rw")) {
            FreeImageIO io = io(both);
            assertThat(FreeImage_JPEGTransformFromHandle(
                            io, new Pointer(1), io, new Pointer(1), FIJPEG_OP_ROTATE_90, null, null, null, null, false))
                    .isTrue();
        }
        assertThat(pixels(source)).isEqualTo(expected);
    }

    @Test
    void whatIsNoJpegIsRefused() throws IOException {
        assertThat(FreeImage.hasFunction("FreeImage_JPEGCrop")).isTrue();
        assertThat(FreeImage_JPEGTransform(file("missing.jpg"), target, FIJPEG_OP_NONE))
                .isFalse();
        assertThat(FreeImage_JPEGTransform(
                        Samples.write(folder.resolve("a.png"), 9, 9).toString(), target, FIJPEG_OP_NONE))
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void fimgTransformsThePictureAsDisplayed(int orientation) throws IOException {
        byte[] file = Samples.oriented(Samples.file(96, 64, Format.JPEG), orientation, BIG_ENDIAN);
        JpegTransform.upright().rotate(90).mirror().crop(16, 32, 30, 21).run(Source.of(file), Sink.of(Path.of(target)));
        assertThat(Fimg.info(Path.of(target)).orientation()).isOne();
        try (Bitmap displayed = Fimg.load(file)) {
            assertThat(pixels(target)
                            .psnr(Picture.take(displayed.apply(
                                    Geometry.rotate(90), Geometry.mirror(), Geometry.crop(16, 32, 30, 21)))))
                    .isGreaterThan(40);
        }
    }

    @Test
    void fimgLosesNothingUnlessItMayTrim() throws IOException {
        Source from = Source.of(Path.of(source));
        Sink to = Sink.of(Path.of(target));
        assertThatThrownBy(() -> JpegTransform.upright().rotate(90).run(from, to))
                .hasMessageContainingAll(source, "withTrim");
        assertThatThrownBy(() -> JpegTransform.upright().crop(3, 0, 9, 9).run(from, to))
                .hasMessageContaining("multiple of 16x16");
        assertThatThrownBy(() -> JpegTransform.upright()
                        .run(Source.of(Arrays.copyOf(Files.readAllBytes(Path.of(source)), 900)), to))
                .isInstanceOf(DamagedImageException.class);
        assertThat(Path.of(target)).doesNotExist();
        JpegTransform.upright().rotate(90).withTrim(true).run(from, to);
        assertThat(pixels(target)).isEqualTo(jpegtran("-rotate 90"));
    }
}
