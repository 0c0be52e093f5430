package dev.fimg.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.Fimg;
import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.image.Bitmap;
import dev.fimg.image.Colors;
import dev.fimg.image.Palette;
import dev.fimg.image.PixelType;
import dev.fimg.ops.Convert;
import dev.fimg.ops.Resize;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Program;
import dev.fimg.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** ImageMagick must see the right picture in every format, whatever the pixel type that was saved. */
class WritingTest {
    private static final Set<String> WITH_ALPHA =
            Set.of("bmp", "cur", "exr", "ico", "j2k", "jng", "jp2", "png", "psd", "qoi", "tga", "tiff", "webp");
    private static final Set<String> LINEAR = Set.of("exr", "hdr", "pfm");

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("dev.fimg.testing.Samples#writableFormats")
    void everyPixelType(Format format) throws IOException {
        List<String> misses = new ArrayList<>();
        for (PixelType type : PixelType.values()) {
            try (Bitmap source = Samples.picture(37, 37, type)) {
                check(source, format, misses);
            }
        }
        for (PixelType type : List.of(PixelType.INDEXED1, PixelType.INDEXED4, PixelType.INDEXED8)) {
            for (int first : new int[] {0xFFC02040, 0}) {
                try (Bitmap rgba = Samples.of(Picture.of(37, 37, (x, y) -> x < 16 && y < 32 ? first : 0xFF2080F0));
                        Bitmap source = rgba.apply(Convert.to(type))) {
                    check(source, format, misses);
                }
            }
        }
        assertThat(misses).isEmpty();
    }

    private void check(Bitmap source, Format format, List<String> misses) throws IOException {
        Path file = folder.resolve("image." + format.extension());
        Fimg.save(source, file, Encoding.automatic().withQuality(100));
        Picture expected = expected(source, format);
        PixelType stored = Fimg.info(file).type();
        if (stored == PixelType.COMPLEX || stored == PixelType.INT16 || stored == PixelType.INT32) {
            // ImageMagick has no signed or complex samples; libtiff and vips read these below.
            return;
        }
        if (format == Format.QOI) {
            // ImageMagick 6 has no QOI, so Netpbm unpacks it.
            file = Files.write(
                    folder.resolve("image.pam"),
                    Program.of("qoitopam", file).succeed().bytes());
        }
        boolean linear = LINEAR.contains(format.name()) || stored.name().matches("FLOAT|DOUBLE|RGBA?F");
        Picture seen = Magick.read(
                file, format == Format.EXR ? Magick.UNPREMULTIPLY : List.of(), linear ? Magick.FROM_LINEAR : List.of());
        boolean dithered = format == Format.PBM || format == Format.WBMP;
        double error = dithered ? coarse(seen).meanDifference(coarse(expected)) : seen.meanDifference(expected);
        double allowed = dithered || format == Format.GIF || format == Format.WEBP || format == Format.HDR ? 4 : 1;
        if (error > allowed) {
            misses.add(
                    "%s with %s: off by %.1f".formatted(source, source.palette().map(Palette::hasAlpha), error));
        }
    }

    private static Picture expected(Bitmap bitmap, Format format) {
        Picture source = Picture.of(bitmap);
        if (WITH_ALPHA.contains(format.name())) {
            return source;
        }
        // Linear light is blended as it is, before the curve.
        boolean blendsLinear = bitmap.type() == PixelType.RGBAF && format != Format.GIF && format != Format.XPM;
        Picture flat =
                blendsLinear ? Picture.take(bitmap.apply(Convert.flatten(Colors.WHITE))) : source.over(Colors.WHITE);
        return switch (format.name()) {
            case "gif", "xpm" -> Picture.of(37, 37, (x, y) -> source.at(x, y) >>> 24 < 128 ? 0 : flat.at(x, y));
            case "pgm", "pbm", "wbmp" ->
                flat.map(argb -> Colors.BLACK
                        | 0x010101
                                * (int) Math.round(0.2126 * (argb >> 16 & 255)
                                        + 0.7152 * (argb >> 8 & 255)
                                        + 0.0722 * (argb & 255)));
            default -> flat;
        };
    }

    private static Picture coarse(Picture picture) {
        try (Bitmap bitmap = Samples.of(picture)) {
            return Picture.take(bitmap.apply(Resize.exact(3, 3)));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"INT16", "INT32", "COMPLEX"})
    void signedAndComplexSamples(PixelType type) throws IOException {
        Path file = folder.resolve("image.tif");
        try (Bitmap source = Bitmap.allocate(3, 2, type)) {
            source.setSample(2, 1, 0, -1234);
            Fimg.save(source, file);
        }

        String row = Program.of("tiffinfo", "-d", file).succeed().out().replaceAll("\\s+", " ");
        assertThat(row).contains(type == PixelType.COMPLEX ? "00 00 00 00 00 48 93 c0" : "2e fb");
        if (type != PixelType.COMPLEX) {
            assertThat(Program.of("vips", "getpoint", file, 2, 1)
                            .succeed()
                            .out()
                            .strip())
                    .isEqualTo("-1234");
        }
    }
}
