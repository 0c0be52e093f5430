package dev.fimg.desktop;

import static java.awt.image.BufferedImage.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.ops.Convert;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_ColorSpace;
import java.awt.image.BandedSampleModel;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.DirectColorModel;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The oracle is what Java2D makes of an image. */
class BufferedImagesTest {
    private static final int WIDTH = 45;
    private static final int HEIGHT = 21;
    private static final ColorSpace SRGB = ColorSpace.getInstance(ColorSpace.CS_sRGB);
    private static final ColorSpace GREY = ColorSpace.getInstance(ColorSpace.CS_GRAY);

    static IntStream standardTypes() {
        return IntStream.rangeClosed(TYPE_INT_RGB, TYPE_BYTE_INDEXED);
    }

    static List<BufferedImage> images() {
        List<BufferedImage> images = new ArrayList<>();
        standardTypes().forEach(type -> images.add(new BufferedImage(WIDTH, HEIGHT, type)));
        for (int bits : new int[] {1, 2, 4, 8, 10}) {
            int[] colors = new Random(bits).ints(1 << bits).toArray();
            int transfer = bits > 8 ? DataBuffer.TYPE_USHORT : DataBuffer.TYPE_BYTE;
            images.add(blank(new IndexColorModel(bits, colors.length, colors, 0, true, -1, transfer)));
        }
        for (int transfer : new int[] {DataBuffer.TYPE_BYTE, DataBuffer.TYPE_USHORT, DataBuffer.TYPE_FLOAT}) {
            images.add(blank(components(SRGB, false, false, transfer)));
            images.add(blank(components(SRGB, true, false, transfer)));
            images.add(blank(components(SRGB, true, true, transfer)));
        }
        images.add(blank(new DirectColorModel(16, 0xF00, 0xF0, 0xF, 0xF000)));
        images.add(blank(new DirectColorModel(30, 0x3FF00000, 0xFFC00, 0x3FF)));
        ColorModel rgb = components(SRGB, false, false, DataBuffer.TYPE_BYTE);
        images.add(of(rgb, Raster.createWritableRaster(new BandedSampleModel(0, WIDTH, HEIGHT, 3), null)));
        for (int stride : new int[] {3, 5}) {
            DataBuffer padded = new DataBufferByte(300 * HEIGHT);
            images.add(of(
                    rgb,
                    Raster.createInterleavedRaster(padded, WIDTH, HEIGHT, 300, stride, new int[] {1, 2, 3}, null)));
        }
        for (BufferedImage image : images) {
            int[] noise = new Random(1).ints(WIDTH * HEIGHT).toArray();
            image.setRGB(0, 0, WIDTH, HEIGHT, noise, 0, WIDTH);
        }
        return images;
    }

    @ParameterizedTest
    @MethodSource("images")
    void anImageAndItsSubImagesLookTheSameAsBitmaps(BufferedImage image) {
        for (BufferedImage part : List.of(
                image,
                image.getSubimage(8, 3, 21, 9),
                image.getSubimage(3, 1, 40, 19).getSubimage(2, 4, 33, 5),
                image.getSubimage(0, 0, WIDTH, 2),
                image.getSubimage(0, 5, WIDTH, 2),
                image.getSubimage(WIDTH - 1, HEIGHT - 1, 1, 1))) {
            assertThat(Picture.take(BufferedImages.toBitmap(part)).maxDifference(shown(part)))
                    .isLessThanOrEqualTo(1.01);
        }
    }

    @ParameterizedTest
    @EnumSource(PixelType.class)
    void aBitmapAndItsViewLookTheSameAsImages(PixelType type) {
        try (Bitmap bitmap = Samples.picture(WIDTH, HEIGHT, type);
                Bitmap view = bitmap.view(8, 2, 21, 7)) {
            for (Bitmap part : List.of(bitmap, view)) {
                assertThat(shown(BufferedImages.toBufferedImage(part)).maxDifference(Picture.of(part)))
                        .isLessThanOrEqualTo(1.01);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(
            value = PixelType.class,
            mode = EnumSource.Mode.EXCLUDE,
            names = {"CMYK8", "CMYK16", "INT16", "INT32", "UINT32", "COMPLEX"})
    void everySampleIsKeptBothWays(PixelType type) {
        try (Bitmap bitmap = Samples.noise(WIDTH, HEIGHT, type, 1)) {
            BufferedImage image = BufferedImages.toBufferedImage(bitmap);
            assertThat(image.getRaster().getPixels(0, 0, WIDTH, HEIGHT, (double[]) null))
                    .isEqualTo(Samples.samples(bitmap));
            try (Bitmap back = BufferedImages.toBitmap(image)) {
                assertThat(back.type()).isEqualTo(type);
                assertThat(back.palette()).isEqualTo(bitmap.palette());
                assertThat(Samples.samples(back)).isEqualTo(Samples.samples(bitmap));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("standardTypes")
    void anyBitmapGivesTheTypeThatIsAskedFor(int type) {
        for (PixelType from : PixelType.values()) {
            try (Bitmap bitmap = Samples.picture(WIDTH, HEIGHT, from)) {
                BufferedImage image = BufferedImages.toBufferedImage(bitmap, type);
                assertThat(image.getType()).isEqualTo(type);
                Picture expected = Picture.of(bitmap);
                // Floats are flattened in linear light.
                if (type <= TYPE_4BYTE_ABGR_PRE && from != PixelType.RGBAF) {
                    assertThat(shown(image)
                                    .maxDifference(
                                            image.getColorModel().hasAlpha() ? expected : expected.over(0xFFFFFF)))
                            .as("%s", from)
                            .isLessThanOrEqualTo(2);
                } else {
                    try (Bitmap back = BufferedImages.toBitmap(image)) {
                        assertThat(shown(image).maxDifference(Picture.take(bitmap.apply(Convert.to(back.type())))))
                                .isLessThanOrEqualTo(2);
                    }
                }
            }
        }
    }

    @Test
    void anImageOfSeveralStripsIsWhole() {
        try (Bitmap bitmap = Samples.noise(5000, 15, PixelType.RGBA8, 2)) {
            BufferedImage image = BufferedImages.toBufferedImage(bitmap);
            assertThat(Picture.of(image)).isEqualTo(Picture.of(bitmap));
            assertThat(Picture.take(BufferedImages.toBitmap(image))).isEqualTo(Picture.of(bitmap));
        }
    }

    @Test
    void everyPremultipliedLevelIsDividedToTheNearest() {
        BufferedImage image = new BufferedImage(256, 256, TYPE_INT_ARGB_PRE);
        for (int i = 0; i < 256 * 256; i++) {
            image.getRaster().setPixel(i % 256, i / 256, new int[] {0, 0, i % 256, i / 256});
        }
        assertThat(Picture.take(BufferedImages.toBitmap(image)))
                .isEqualTo(Picture.of(
                        256, 256, (x, y) -> y == 0 ? 0 : (y << 24) | (int) Math.min(255, Math.round(x * 255.0 / y))));
    }

    @Test
    void greySamplesAreNotTakenForLinearLight() {
        BufferedImage image = blank(components(GREY, true, false, DataBuffer.TYPE_BYTE));
        image.getRaster().setPixel(0, 0, new int[] {100, 200});
        assertThat(Picture.take(BufferedImages.toBitmap(image)).at(0, 0)).isEqualTo(0xC8646464);
    }

    @Test
    void wideAndSignedGreysKeepTheirNumbers() {
        for (int transfer : new int[] {DataBuffer.TYPE_SHORT, DataBuffer.TYPE_INT}) {
            BufferedImage image = blank(components(GREY, false, false, transfer));
            image.getRaster().setSample(1, 1, 0, -5);
            try (Bitmap bitmap = BufferedImages.toBitmap(image)) {
                assertThat(bitmap.sample(1, 1, 0)).isEqualTo(transfer == DataBuffer.TYPE_INT ? 0x1p32 - 5 : -5);
            }
        }
    }

    @Test
    void lightBeyondWhiteIsKeptAndShowsAsWhite() {
        try (Bitmap bitmap = Bitmap.allocate(1, 1, PixelType.RGBF)) {
            bitmap.writeSamples(0, 1, new double[] {40, -1, Double.NaN});
            BufferedImage image = BufferedImages.toBufferedImage(bitmap);
            assertThat(image.getRaster().getSampleFloat(0, 0, 0)).isEqualTo(40);
            assertThat(shown(image).at(0, 0)).isEqualTo(0xFFFF0000);
        }
    }

    @Test
    void aProfileIsAppliedOrTravels() {
        try (Bitmap bitmap = Samples.of(Picture.of(2, 2, (x, y) -> 0xFF373737))) {
            bitmap.metadata().setIccProfile(Samples.linearProfile());
            assertThat(BufferedImages.toBufferedImage(bitmap).getRGB(0, 0) & 0xFF)
                    .isCloseTo(128, within(1));
            BufferedImage tagged = BufferedImages.toBufferedImageWithProfile(bitmap);
            assertThat(tagged.getColorModel().getColorSpace()).isInstanceOf(ICC_ColorSpace.class);
            assertThat(tagged.getRaster().getSample(0, 0, 0)).isEqualTo(0x37);
            assertThat(tagged.getRGB(0, 0) & 0xFF).isCloseTo(128, within(1));
            try (Bitmap back = BufferedImages.toBitmap(tagged)) {
                assertThat(back.argb(0, 0)).isEqualTo(0xFF373737);
                assertThat(Picture.take(back.apply(Convert.toSrgb())).at(0, 0) & 0xFF)
                        .isCloseTo(128, within(1));
            }
            bitmap.metadata().setIccProfile(new byte[200]);
            assertThat(BufferedImages.toBufferedImageWithProfile(bitmap).getRGB(0, 0))
                    .isEqualTo(0xFF373737);
        }
    }

    @Test
    void aTypeThatIsNoneIsRefused() {
        try (Bitmap bitmap = Bitmap.allocate(1, 1, PixelType.RGB8)) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> BufferedImages.toBufferedImage(bitmap, TYPE_CUSTOM))
                    .withMessageContaining("TYPE_");
        }
    }

    /** Drawing shows the standard greys as their samples, which getRGB does not. */
    static Picture shown(BufferedImage image) {
        if (image.getType() != TYPE_BYTE_GRAY && image.getType() != TYPE_USHORT_GRAY) {
            return Picture.of(image.getWidth(), image.getHeight(), image::getRGB);
        }
        BufferedImage canvas = new BufferedImage(image.getWidth(), image.getHeight(), TYPE_INT_ARGB);
        Graphics2D graphics = canvas.createGraphics();
        graphics.setComposite(AlphaComposite.Src);
        graphics.drawImage(image, 0, 0, null);
        graphics.dispose();
        return shown(canvas);
    }

    private static ColorModel components(ColorSpace space, boolean alpha, boolean premultiplied, int transfer) {
        return new ComponentColorModel(
                space, alpha, premultiplied, alpha ? Transparency.TRANSLUCENT : Transparency.OPAQUE, transfer);
    }

    private static BufferedImage blank(ColorModel model) {
        return of(model, model.createCompatibleWritableRaster(WIDTH, HEIGHT));
    }

    private static BufferedImage of(ColorModel model, WritableRaster raster) {
        return new BufferedImage(model, raster, model.isAlphaPremultiplied(), null);
    }
}
