package dev.fimg.faithful.internal;

import static dev.fimg.capi.FreeImage.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.fimg.capi.FIBITMAP;
import dev.fimg.capi.RGBQUAD;
import dev.fimg.dotnet.FreeImageBitmap;
import dev.fimg.dotnet.FreeImageEx;
import dev.fimg.dotnet.FreeImageFlags;
import dev.fimg.dotnet.RotateFlipType;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.plus.FipImage;
import dev.fimg.plus.FipMemoryIO;
import dev.fimg.testing.BadArguments;
import dev.fimg.testing.LeakCheck;
import dev.fimg.testing.Samples;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** No argument and no state of an image ends the process through a facade. */
class GuardedTest {
    private final BadArguments arguments = new BadArguments(2);
    private final Random random = new Random(2);

    /** Of this type: tiny, large enough for every operation, or only a header. */
    private FIBITMAP image(PixelType type, boolean mayLackPixels) {
        int side = new int[] {1, 5, 5, 5, 33}[random.nextInt(5)];
        try (Bitmap bitmap = Samples.picture(side, side, type)) {
            return bitmap.lend(dib -> mayLackPixels && random.nextInt(5) == 0 ? header(dib) : FreeImage_Clone(dib));
        }
    }

    private static FIBITMAP header(FIBITMAP dib) {
        try (FipImage image = new FipImage(dib);
                FipMemoryIO file = new FipMemoryIO()) {
            if (!image.saveToMemory(FIF_TIFF, file)) {
                return FreeImage_Clone(dib);
            }
            file.seek(0, 0);
            return file.load(FIF_TIFF, FIF_LOAD_NOPIXELS);
        }
    }

    private FIBITMAP anyImage() {
        return image(PixelType.values()[random.nextInt(PixelType.values().length)], true);
    }

    @Test
    void anyArgumentsAreTakenOrRefused() throws Exception {
        for (PixelType type : PixelType.values()) {
            arguments.sweep(
                    FreeImageBitmap.class,
                    () -> new FreeImageBitmap(image(type, true)),
                    () -> new FreeImageBitmap(anyImage()));
            arguments.sweep(
                    FipImage.class,
                    () -> new FipImage().assign(image(type, true)),
                    () -> new FipImage().assign(anyImage()));
        }
        LeakCheck.collectBitmaps();
    }

    @Test
    void aClosedImageIsRefused() throws Exception {
        arguments.sweep(FipImage.class, FipImage::new, () -> new FipImage(3, 3, 8));
        arguments.sweep(
                FreeImageBitmap.class,
                () -> {
                    FreeImageBitmap closed = new FreeImageBitmap(3, 3);
                    closed.close();
                    return closed;
                },
                () -> new FreeImageBitmap(3, 3));
        LeakCheck.collectBitmaps();
    }

    @Test
    void theDotnetFacadeRefusesWhatFipImageDoes() {
        try (FipImage ramp = new FipImage(9, 9, 4);
                FreeImageBitmap four = FreeImageBitmap.from(ramp.toBitmap());
                FreeImageBitmap rgb = new FreeImageBitmap(9, 9)) {
            assertThat(four.rescale(4, 4, FILTER_BOX)).isFalse();
            assertThat(four.getThumbnailImage(4, true)).isNull();
            assertThatIllegalArgumentException().isThrownBy(() -> new FreeImageBitmap(four, 4, 4));
            rgb.lend(dib -> assertThat(FreeImageEx.convertColorDepth(
                            dib,
                            FreeImageFlags.FICD_01_BPP_DITHER | FreeImageFlags.FICD_FORCE_GREYSCALE,
                            128,
                            99,
                            FIQ_WUQUANT,
                            false))
                    .isSameAs(dib));
            assertThat(FreeImageEx.allocate(-3, 3, 8)).isNull();
            assertThat(FreeImageEx.allocateEx(1 << 27, 1, 32, new RGBQUAD(), 0, null))
                    .isNull();
        }
    }

    @Test
    void flippingAViewLeavesTheRestOfItsParent() {
        try (FreeImageBitmap parent = FreeImageBitmap.from(Samples.picture(9, 9, PixelType.RGB8));
                FreeImageBitmap before = parent.clone();
                FreeImageBitmap view = new FreeImageBitmap(
                        parent.<FIBITMAP, RuntimeException>lend(dib -> FreeImage_CreateView(dib, 2, 0, 5, 9)))) {
            assertThat(view.rotateFlip(RotateFlipType.ROTATE_NONE_FLIP_Y)).isTrue();
            for (int x = 0; x < 9; x++) {
                assertThat(parent.getPixel(x, 1)).isEqualTo(before.getPixel(x, x >= 2 && x < 5 ? 7 : 1));
            }
        }
    }

    @Test
    void aBackgroundWithoutPixelsIsRefused() {
        try (FreeImageBitmap front = new FreeImageBitmap(3, 3, PixelType.RGBA8);
                FreeImageBitmap whole = new FreeImageBitmap(3, 3);
                FreeImageBitmap header =
                        new FreeImageBitmap(whole.<FIBITMAP, RuntimeException>lend(GuardedTest::header))) {
            assertThat(front.composite(false, null, header)).isFalse();
            assertThat(front.composite(false, null, whole)).isTrue();
        }
    }
}
