package dev.fimg.dotnet;

import static dev.fimg.capi.FreeImage.*;
import static dev.fimg.dotnet.Fixtures.*;
import static dev.fimg.dotnet.FreeImageFlags.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.jna.Pointer;
import dev.fimg.capi.FIBITMAP;
import dev.fimg.capi.FreeImage;
import dev.fimg.capi.RGBQUAD;
import dev.fimg.capi.RGBTRIPLE;
import dev.fimg.format.Format;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.testing.LeakCheck;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import dev.fimg.testing.Streams;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FreeImageBitmapTest {
    @TempDir
    Path folder;

    /** An edit, and the C calls that give its result or null. */
    private record Edit(String name, Predicate<FreeImageBitmap> ours, UnaryOperator<FIBITMAP> theirs) {}

    private static Edit inPlace(String name, Predicate<FreeImageBitmap> ours, Predicate<FIBITMAP> theirs) {
        return new Edit(name, ours, dib -> {
            FIBITMAP copy = FreeImage_Clone(dib);
            boolean done = theirs.test(copy);
            FreeImage_Unload(done ? null : copy);
            return done ? copy : null;
        });
    }

    private static final List<Edit> EDITS = List.of(
            new Edit(
                    "rescale",
                    it -> it.rescale(20, 50, FILTER_LANCZOS3),
                    dib -> FreeImage_Rescale(dib, 20, 50, FILTER_LANCZOS3)),
            new Edit(
                    "rotateEx",
                    it -> it.rotate(30, 1, 2, 3, 4, true),
                    dib -> FreeImage_RotateEx(dib, 30, 1, 2, 3, 4, true)),
            new Edit(
                    "quantize",
                    it -> it.quantize(FIQ_NNQUANT, 9),
                    dib -> FreeImage_ColorQuantizeEx(dib, FIQ_NNQUANT, 9)),
            new Edit(
                    "type",
                    it -> it.convertType(FIT_RGBF, true),
                    dib -> FreeImage_GetImageType(dib) == FIT_RGBF
                            ? null
                            : FreeImage_ConvertToType(dib, FIT_RGBF, true)),
            new Edit(
                    "composite",
                    it -> it.composite(false, 0x336699, null),
                    dib -> FreeImage_Composite(dib, false, Quads.of(0x336699))),
            new Edit("drago", it -> it.tmoDrago03(2, 1), dib -> FreeImage_TmoDrago03(dib, 2, 1)),
            new Edit("reinhard", it -> it.tmoReinhard05(1, 0.5), dib -> FreeImage_TmoReinhard05(dib, 1, 0.5)),
            new Edit(
                    "fattal",
                    it -> it.tmoFattal02(0.5, 0.8),
                    dib -> FreeImage_GetWidth(dib) < 32 ? null : FreeImage_TmoFattal02(dib, 0.5, 0.8)),
            new Edit(
                    "poisson",
                    it -> it.multigridPoissonSolver(2),
                    dib -> FreeImage_GetImageType(dib) != FIT_FLOAT || FreeImage_GetWidth(dib) < 3
                            ? null
                            : FreeImage_MultigridPoissonSolver(dib, 2)),
            inPlace("invert", FreeImageBitmap::invert, FreeImage::FreeImage_Invert),
            inPlace("premultiply", FreeImageBitmap::preMultiplyWithAlpha, FreeImage::FreeImage_PreMultiplyWithAlpha),
            inPlace("gamma", it -> it.adjustGamma(2), dib -> FreeImage_AdjustGamma(dib, 2)),
            inPlace("brightness", it -> it.adjustBrightness(20), dib -> FreeImage_AdjustBrightness(dib, 20)),
            inPlace("contrast", it -> it.adjustContrast(20), dib -> FreeImage_AdjustContrast(dib, 20)),
            inPlace(
                    "curve",
                    it -> it.adjustCurve(new byte[256], FICC_RED),
                    dib -> FreeImage_AdjustCurve(dib, new byte[256], FICC_RED)),
            inPlace(
                    "colors",
                    it -> it.adjustColors(10, 20, 2, true),
                    dib -> FreeImage_AdjustColors(dib, 10, 20, 2, true)),
            inPlace(
                    "indices",
                    it -> it.swapPaletteIndices(0, 1) > 0,
                    dib -> FreeImage_SwapPaletteIndices(dib, new byte[] {0}, new byte[] {1}) > 0));

    @ParameterizedTest
    @EnumSource(PixelType.class)
    void editsGiveTheCApisResults(PixelType type) {
        for (int side : new int[] {1, 3, 37}) {
            for (Edit edit : EDITS) {
                FreeImageBitmap bitmap = FreeImageBitmap.from(Samples.picture(side, side, type));
                String before = bitmap.lend(Fixtures::dump);
                FIBITMAP expected = bitmap.lend(edit.theirs()::apply);
                assertThat(edit.ours().test(bitmap)).as(edit.name()).isEqualTo(expected != null);
                assertThat(dumpAndClose(bitmap))
                        .as(edit.name())
                        .isEqualTo(expected == null ? before : dumpAndUnload(expected));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(PixelType.class)
    void copiesGiveTheCApisResults(PixelType type) {
        try (FreeImageBitmap bitmap = picture(type)) {
            BiConsumer<FreeImageBitmap, UnaryOperator<FIBITMAP>> same = (ours, theirs) ->
                    assertThat(dumpAndClose(ours)).isEqualTo(dumpAndUnload(bitmap.lend(theirs::apply)));
            same.accept(bitmap.clone(), FreeImage::FreeImage_Clone);
            same.accept(bitmap.copy(8, 2, 24, 9), dib -> FreeImage_Copy(dib, 8, 2, 24, 9));
            same.accept(bitmap.getThumbnailImage(16, true), dib -> FreeImage_MakeThumbnail(dib, 16, true));
            same.accept(bitmap.getScaledInstance(9, 7, FILTER_BOX), dib -> FreeImage_Rescale(dib, 9, 7, FILTER_BOX));
            same.accept(bitmap.getChannel(FICC_GREEN), dib -> FreeImage_GetChannel(dib, FICC_GREEN));
            same.accept(bitmap.getComplexChannel(FICC_MAG), dib -> FreeImage_GetComplexChannel(dib, FICC_MAG));
            same.accept(bitmap.getRotatedInstance(17), dib -> FreeImage_Rotate(dib, 17));
        }
    }

    @ParameterizedTest
    @EnumSource(RotateFlipType.class)
    void rotateFlipTurnsCounterClockwiseAndThenFlips(RotateFlipType how) {
        String[] words = how.name().split("_");
        for (PixelType type : List.of(PixelType.INDEXED4, PixelType.RGB8)) {
            // Even sides: FreeImage mirrors 4-bit rows by whole bytes.
            try (FreeImageBitmap bitmap = FreeImageBitmap.from(Samples.picture(10, 6, type));
                    FreeImageBitmap turned = bitmap.clone()) {
                Picture expected = pixels(bitmap);
                int degrees = words[1].equals("NONE") ? 0 : Integer.parseInt(words[1]);
                for (int turn = 0; turn < degrees; turn += 90) {
                    Picture last = expected;
                    expected = Picture.of(last.height(), last.width(), (x, y) -> last.at(last.width() - 1 - y, x));
                }
                Picture upright = expected;
                assertThat(turned.rotate(degrees - 720)).isTrue();
                assertThat(pixels(turned)).isEqualTo(upright);
                assertThat(bitmap.rotateFlip(how)).isTrue();
                assertThat(pixels(bitmap))
                        .isEqualTo(Picture.of(
                                upright.width(),
                                upright.height(),
                                (x, y) -> upright.at(
                                        words[3].contains("X") ? upright.width() - 1 - x : x,
                                        words[3].contains("Y") ? upright.height() - 1 - y : y)));
            }
        }
    }

    @Test
    void crossingOverKeepsTheMemoryAndClosesTheOldOwner() {
        Bitmap bitmap = Samples.picture(9, 7, PixelType.RGBA8);
        Pointer bits = bitmap.lend(FreeImage::FreeImage_GetBits);
        FreeImageBitmap taken = FreeImageBitmap.from(bitmap);
        Scanline<?> row = taken.getScanline(0);
        assertThat(bitmap.isClosed()).isTrue();
        assertThat(row.getBaseAddress()).isEqualTo(bits);
        taken.setPixel(1, 0, 0x80123456);
        try (Bitmap back = taken.toBitmap()) {
            assertThat(taken.isDisposed()).isTrue();
            assertThatIllegalStateException().isThrownBy(row::getData);
            taken.close();
            assertThat(back.<Pointer, RuntimeException>lend(FreeImage::FreeImage_GetBits))
                    .isEqualTo(bits);
            assertThat(back.argb(1, 6)).isEqualTo(0x80123456);

            Picture before = Picture.of(back);
            try (FreeImageBitmap view = FreeImageBitmap.from(back.view(4, 0, 5, 7))) {
                view.rotateFlip(RotateFlipType.ROTATE_NONE_FLIP_Y);
            }
            assertThat(Picture.of(back)).isEqualTo(before);
        }
    }

    @Test
    void nothingReachesFreedMemory() throws InterruptedException {
        FreeImageBitmap bitmap = picture(PixelType.INDEXED8);
        Palette palette = bitmap.getPalette();
        ImageMetadata metadata = bitmap.getMetadata();
        byte[] row = bitmap.getScanline(0).toByteArray();
        Pointer bits = bitmap.getBits();
        assertThat(bitmap.convertColorDepth(FICD_24_BPP)).isTrue();
        assertThatIllegalStateException().isThrownBy(palette::getData).withMessageContaining("replaced");
        bitmap.close();
        bitmap.close();
        assertThatIllegalStateException().isThrownBy(metadata::getList);
        assertThatIllegalStateException().isThrownBy(bitmap::invert);
        collectGarbage();
        assertThat(bits.getByteArray(0, row.length)).isEqualTo(row);
        bits = null;
        LeakCheck.collectBitmaps();
    }

    @Test
    void argumentsThatWouldEndTheProcessAreRefused() throws IOException {
        try (FreeImageBitmap bitmap = picture(PixelType.RGB8);
                FreeImageBitmap header = new FreeImageBitmap(
                        Streams.trickle(Samples.file(9, 7, Format.PNG)), FIF_PNG, FIF_LOAD_NOPIXELS)) {
            assertThat(bitmap.rotate(Double.POSITIVE_INFINITY)).isFalse();
            assertThat(bitmap.rotate(1, Double.NaN, 0, 0, 0, false)).isFalse();
            assertThat(bitmap.rescale(0, -1, FILTER_BOX)).isFalse();
            assertThat(bitmap.enlargeCanvas(-40, 0, 1, 0, Quads.of(0), 0)).isFalse();
            assertThat(bitmap.paste(header, 0, 0, 256)).isFalse();
            bitmap.setComment("kept");
            bitmap.cloneMetadataFrom(bitmap);
            assertThat(bitmap.getComment()).isEqualTo("kept");
            assertThatIllegalArgumentException().isThrownBy(() -> bitmap.adjustCurve(new byte[3], FICC_RGB));
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> new FreeImageBitmap(2, 2, 6, 24, FIT_BITMAP, new byte[11]));
            assertThatThrownBy(() -> bitmap.getScanline(33)).isInstanceOf(IndexOutOfBoundsException.class);
            assertThatThrownBy(() -> bitmap.getScanline(0).getValue(37)).isInstanceOf(IndexOutOfBoundsException.class);
            assertThat(header.getWidth()).isEqualTo(9);
            assertThatIllegalStateException().isThrownBy(() -> header.getPixel(0, 0));
            assertThatIOException().isThrownBy(() -> header.save(new ByteArrayOutputStream(), FIF_BMP));
        }
    }

    private static <T> void copy(Scanline<T> from, FreeImageBitmap to, int y) {
        @SuppressWarnings("unchecked")
        Scanline<T> target = (Scanline<T>) to.getScanline(y);
        target.setData(from.getData());
    }

    @ParameterizedTest
    @EnumSource(PixelType.class)
    void typedScanlinesCarryEveryBit(PixelType type) {
        try (Bitmap noise = Samples.noise(16, 3, type, 1);
                FreeImageBitmap source = FreeImageBitmap.from(noise.copy());
                FreeImageBitmap target = new FreeImageBitmap(16, 3, type)) {
            for (int y = 0; y < 3; y++) {
                assertThat(source.getScanline(y).getLength()).isEqualTo(16);
                copy(source.getScanline(y), target, y);
            }
            assertThat(source.contentEquals(target)).isTrue();
        }
    }

    @Test
    void scanlinesAndPalettesAreTheBitmapsOwn() throws IOException {
        try (FreeImageBitmap rgb = new FreeImageBitmap(1, 2, 4, 24, FIT_BITMAP, new byte[] {1, 2, 3, 0, 4, 5, 6});
                FreeImageBitmap indexed = new FreeImageBitmap(3, 1, PixelType.INDEXED4);
                FreeImageBitmap sixteen = new FreeImageBitmap(1, 1, PixelType.RGB565)) {
            assertThat(rgb.getScanline(1, RGBTRIPLE.class).getValue(0).rgbtRed).isEqualTo((byte) 3);
            assertThat(rgb.getPixel(0, 0)).isEqualTo(0x060504);
            sixteen.getScanline(0, FI16RGB565.class).setValue(FI16RGB565.ofColor(0x4080C0), 0);
            assertThat(sixteen.getPixel(0, 0) | 0xFF000000)
                    .isEqualTo(FI16RGB565.ofColor(0x4080C0).getColor());

            indexed.getPalette().createGrayscalePalette(0xFF0000, true);
            indexed.getScanline(0, FI4BIT.class).setValue(new FI4BIT(14), 1);
            indexed.setPixel(2, 0, 0xFF220000);
            assertThat(pixels(indexed).argb()).containsExactly(0xFFFF0000, 0xFF110000, 0xFF220000);
            assertThatIllegalArgumentException().isThrownBy(() -> indexed.setPixel(0, 0, 0xFF));
            assertThat(indexed.applyColorMapping(
                            new RGBQUAD[] {Quads.of(1), Quads.of(0x110000)},
                            new RGBQUAD[] {Quads.of(2), Quads.of(3)},
                            true,
                            false))
                    .isOne();

            indexed.getPalette().save(folder.resolve("palette").toString());
            Palette loaded = new Palette(16);
            loaded.load(folder.resolve("palette").toString());
            assertThat(Quads.argb(loaded.getValue(14)) & 0xFFFFFF).isEqualTo(3);
            assertThat(Quads.argb(indexed.getInfo().bmiColors[0])).isEqualTo(0xFF0000);
            assertThat(indexed.getInfoHeader().biWidth).isEqualTo(3);
            assertThat(FreeImageBitmap.lookupSVGColor("tomato")).isEqualTo(0xFFFF6347);
        }
    }

    @Test
    void framesAreAddedAndSelected() throws IOException {
        Path file = folder.resolve("a.tif");
        try (FreeImageBitmap rgb = picture(PixelType.RGB8);
                FreeImageBitmap grey = picture(PixelType.GREY8);
                FreeImageBitmap deep = picture(PixelType.RGB16)) {
            assertThatIllegalStateException().isThrownBy(rgb::saveAdd);
            rgb.save(file.toString());
            rgb.saveAdd(deep);
            grey.saveAdd(file.toString(), 1);
            for (FreeImageBitmap frames : List.of(
                    new FreeImageBitmap(file.toString()),
                    new FreeImageBitmap(Streams.trickle(Files.readAllBytes(file))))) {
                try (frames) {
                    assertThat(List.of(frames.getImageFormat(), frames.getFrameCount()))
                            .containsExactly(FIF_TIFF, 3);
                    for (int index : new int[] {2, 1, 0}) {
                        frames.selectActiveFrame(index);
                        assertThat(frames.<String, IOException>lend(Fixtures::dump))
                                .isEqualTo(List.of(rgb, grey, deep).get(index).lend(Fixtures::dump));
                    }
                }
            }
        }
    }

    @Test
    void jpegFilesAreTurnedAndCroppedAsByTheCApi() throws IOException {
        String source = Samples.write(folder.resolve("a.jpg"), 64, 48).toString();
        Path ours = folder.resolve("ours.jpg");
        Path theirs = folder.resolve("theirs.jpg");
        assertThat(FreeImageBitmap.jpegTransform(source, ours.toString(), FIJPEG_OP_ROTATE_90, true))
                .isTrue();
        FreeImage_JPEGTransform(source, theirs.toString(), FIJPEG_OP_ROTATE_90, true);
        assertThat(ours).hasSameBinaryContentAs(theirs);
        assertThat(FreeImageBitmap.jpegCrop(source, ours.toString(), 16, 0, 64, 32))
                .isTrue();
        try (FreeImageBitmap cropped = FreeImageBitmap.fromFile(ours.toString())) {
            assertThat(List.of(cropped.getWidth(), cropped.getHeight())).containsExactly(48, 32);
        }
    }
}
