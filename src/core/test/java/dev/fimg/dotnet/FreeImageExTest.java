package dev.fimg.dotnet;

import static dev.fimg.capi.FreeImage.*;
import static dev.fimg.dotnet.Fixtures.*;
import static dev.fimg.dotnet.FreeImageEx.*;
import static dev.fimg.dotnet.FreeImageFlags.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.jna.Pointer;
import dev.fimg.capi.FIBITMAP;
import dev.fimg.capi.FreeImage;
import dev.fimg.capi.FreeImage_OutputMessageFunction;
import dev.fimg.capi.RGBQUAD;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.testing.Samples;
import dev.fimg.testing.Streams;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FreeImageExTest {
    @TempDir
    Path folder;

    private FIBITMAP dib;

    private static FIBITMAP raw(PixelType type) {
        try (Bitmap bitmap = Samples.picture(37, 33, type)) {
            return bitmap.lend(FreeImage::FreeImage_Clone);
        }
    }

    private String file(String name) {
        return folder.resolve(name).toString();
    }

    @BeforeEach
    void allocateAPicture() {
        dib = raw(PixelType.RGB8);
    }

    @AfterEach
    void unloadIt() {
        unloadEx(dib);
    }

    @Test
    void filesAndStreamsHoldWhatTheCApiWrites() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        FreeImage_Save(FIF_JPEG, dib, file("c.jpg"), JPEG_QUALITYBAD);
        assertThat(saveEx(dib, file("ours.png"), FIF_JPEG, JPEG_QUALITYBAD)).isTrue();
        assertThat(saveToStream(dib, out, FIF_JPEG, JPEG_QUALITYBAD)).isTrue();
        assertThat(folder.resolve("ours.jpg"))
                .hasSameBinaryContentAs(folder.resolve("c.jpg"))
                .hasBinaryContent(out.toByteArray());

        String expected = dumpAndUnload(FreeImage_Load(FIF_JPEG, file("c.jpg"), JPEG_ACCURATE));
        int[] format = {FIF_UNKNOWN};
        assertThat(dumpAndUnload(loadEx(file("c.jpg"), JPEG_ACCURATE, format))).isEqualTo(expected);
        assertThat(format).containsExactly(FIF_JPEG);
        InputStream in = new BufferedInputStream(Streams.trickle(out.toByteArray()));
        assertThat(getFileTypeFromStream(in)).isEqualTo(FIF_JPEG);
        assertThat(dumpAndUnload(loadFromStream(in, JPEG_ACCURATE))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "RGBA8, jpg, 24",
        "RGB8, gif, 8",
        "RGB565, png, 24",
        "INDEXED4, webp, 24",
        "RGB8, wbmp, 1",
        "INDEXED4, png, 4"
    })
    void savingTakesTheNearestDepth(PixelType type, String extension, int bpp) throws IOException {
        FIBITMAP source = raw(type);
        assertThat(saveEx(source, file("a." + extension), true)).isTrue();
        assertThat(source.getPointer()).isNull();
        try (FreeImageBitmap saved = new FreeImageBitmap(file("a." + extension))) {
            assertThat(saved.getColorDepth()).isEqualTo(bpp);
        }
    }

    @Test
    void aBadImageIsAMessageAndABadStreamAnException() throws IOException {
        List<String> messages = new ArrayList<>();
        FreeImage_OutputMessageFunction listener = (fif, message) -> messages.add(message);
        FIBITMAP floats = raw(PixelType.RGBF);
        FreeImageEngine.addMessageListener(listener);
        assertThat(saveEx(floats, file("a.webp"))).isFalse();
        FreeImageEngine.removeMessageListener(listener);
        unloadEx(floats);
        assertThat(loadFromStream(new ByteArrayInputStream(new byte[99]))).isNull();
        assertThat(saveEx(dib, file("a.unknown"))).isFalse();
        assertThat(messages).singleElement().asString().contains("a.webp", "convert");
        assertThat(folder).isEmptyDirectory();

        IOException failure = new IOException();
        assertThatThrownBy(() -> loadEx(file("missing.png"))).isInstanceOf(NoSuchFileException.class);
        assertThatThrownBy(() -> loadFromStream(Streams.failing(new byte[99], 9, failure)))
                .isSameAs(failure);
        assertThatThrownBy(() -> saveToStream(dib, Streams.failingOutput(9, failure), FIF_PNG))
                .isSameAs(failure);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> saveEx(dib, file("a.gif"), FIF_GIF, 0, FICD_24_BPP, false));
    }

    @Test
    void eachDepthIsTheCApisConversion() {
        FIBITMAP grey = FreeImage_ConvertToGreyscale(dib);
        Map.of(
                        FICD_01_BPP_DITHER | FICD_FORCE_GREYSCALE,
                        FreeImage_Dither(dib, FID_FS),
                        FICD_01_BPP_THRESHOLD | FICD_FORCE_GREYSCALE,
                        FreeImage_Threshold(dib, 128),
                        FICD_04_BPP | FICD_FORCE_GREYSCALE,
                        FreeImage_ConvertTo4Bits(grey),
                        FICD_08_BPP,
                        FreeImage_ColorQuantize(dib, FIQ_WUQUANT),
                        FICD_16_BPP_555,
                        FreeImage_ConvertTo16Bits555(dib),
                        FICD_16_BPP,
                        FreeImage_ConvertTo16Bits565(dib),
                        FICD_24_BPP | FICD_FORCE_GREYSCALE,
                        FreeImage_ConvertTo24Bits(grey),
                        FICD_32_BPP,
                        FreeImage_ConvertTo32Bits(dib),
                        FICD_08_BPP | FICD_FORCE_GREYSCALE,
                        grey)
                .forEach((depth, expected) -> assertThat(dumpAndUnload(convertColorDepth(dib, depth)))
                        .as("%d", depth)
                        .isEqualTo(dumpAndUnload(expected)));
        assertThat(convertColorDepth(dib, FICD_24_BPP, true)).isSameAs(dib);
    }

    @ParameterizedTest
    @CsvSource({"2, 1", "16, 4", "17, 8"})
    void aPackedPaletteKeepsTheQuantizersColours(int size, int bpp) {
        try (FreeImageBitmap packed = new FreeImageBitmap(colorQuantizeEx(dib, FIQ_WUQUANT, size, null, true));
                FreeImageBitmap eight = new FreeImageBitmap(FreeImage_ColorQuantizeEx(dib, FIQ_WUQUANT, size))) {
            assertThat(packed.getColorDepth()).isEqualTo(bpp);
            assertThat(pixels(packed)).isEqualTo(pixels(eight));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"INDEXED1", "INDEXED4", "GREY8", "INDEXED8", "RGB555", "RGB565", "RGB8"})
    void coloursAreCounted(PixelType type) {
        try (FreeImageBitmap bitmap = picture(type)) {
            assertThat(bitmap.getUniqueColors())
                    .isEqualTo(Set.copyOf(pixels(bitmap).argb()).size());
            assertThat(bitmap.isRGB565()).isEqualTo(type == PixelType.RGB565);
        }
    }

    @ParameterizedTest
    @EnumSource(PixelType.class)
    void compareSeesEachPartAlone(PixelType type) {
        FIBITMAP one = raw(type);
        FIBITMAP other = FreeImage_Clone(one);
        assertThat(compare(one, other, COMPARE_COMPLETE)).isTrue();
        setImageComment(other, "other");
        assertThat(compare(one, other, COMPARE_METADATA)).isFalse();
        setResolutionX(other, 300);
        assertThat(getResolutionX(other)).isEqualTo(300);
        assertThat(compare(one, other, COMPARE_HEADER)).isFalse();
        assertThat(compare(one, other, COMPARE_DATA | COMPARE_PALETTE)).isTrue();
        Pointer row = FreeImage_GetScanLine(other, 5);
        row.setByte(0, (byte) ~row.getByte(0));
        assertThat(compare(one, other, COMPARE_DATA)).isFalse();
        assertThat(compare(one, null, 0)).isFalse();
        unloadEx(one);
        unloadEx(other);
    }

    @Test
    void pagesAreWrittenEditedAndReadFromAStream() throws IOException {
        FIBITMAP grey = raw(PixelType.GREY8);
        FreeImageMultiBitmap created = openMultiBitmapEx(file("a.tif"), true, false, true);
        created.appendPage(dib);
        created.insertPage(0, grey);
        assertThat(closeMultiBitmap(created, TIFF_NONE)).isTrue();

        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (FreeImageMultiBitmap pages =
                openMultiBitmapFromStream(Streams.trickle(Files.readAllBytes(folder.resolve("a.tif"))))) {
            FIBITMAP page = pages.lockPage(1);
            assertThat(dump(page)).isEqualTo(dump(dib));
            assertThat(getLockedPages(pages)).containsExactly(1);
            pages.unlockPage(page, false);
            assertThatIOException().isThrownBy(() -> pages.deletePage(2));
            pages.deletePage(1);
            pages.saveToStream(out, FIF_TIFF, 0);
        }
        try (FreeImageMultiBitmap pages = loadMultiBitmapFromStream(Streams.trickle(out.toByteArray()), FIF_TIFF, 0)) {
            assertThat(pages.getPageCount()).isOne();
            assertThat(dump(pages.lockPage(0))).isEqualTo(dumpAndUnload(grey));
        }
        assertThat(openMultiBitmapFromStream(Streams.trickle(new byte[99]))).isNull();
    }

    @Test
    void pluginsAreFoundEveryWay() {
        FreeImagePlugin png = PluginRepository.plugin(FIF_PNG);
        assertThat(List.of(
                        PluginRepository.pluginFromFormat("png"),
                        PluginRepository.pluginFromFilename("a.b.PNG"),
                        PluginRepository.pluginFromMime("image/png"),
                        PluginRepository.plugin("^portable network")))
                .containsOnly(png);
        assertThat(PluginRepository.plugin(FIF_UNKNOWN)).isNull();
        assertThat(PluginRepository.getReadOnlyPlugins())
                .contains(PluginRepository.plugin(FIF_DDS))
                .doesNotContain(png);
        assertThat(getPrimaryExtensionFromFIF(FIF_JPEG)).isEqualTo("jpg");
        assertThat(isFilenameValidForFIF(FIF_JPEG, "a.JPEG")).isTrue();
        assertThat(isFilenameValidForFIF(FIF_JPEG, "a.jpg/jpg")).isFalse();
        assertThat(getNativeVersion()).isEqualTo(getWrapperVersion());
    }

    @Test
    void aColourMustFitTheType() {
        try (FreeImageBitmap bitmap = new FreeImageBitmap(allocateEx(2, 2, 24, Quads.of(0x123456), 0, null));
                FreeImageBitmap doubles = new FreeImageBitmap(2, 2, FIT_DOUBLE)) {
            assertThat(bitmap.enlargeCanvas(1, 0, 0, 0, Quads.of(0xABCDEF), 0)).isTrue();
            assertThat(List.of(bitmap.getPixel(0, 0), bitmap.getPixel(1, 0))).containsExactly(0xABCDEF, 0x123456);
            assertThat(doubles.fillBackground(1.5f, 0)).isFalse();
            assertThat(doubles.fillBackground(1.5, 0)).isTrue();
            assertThat(doubles.getScanline(1, Double.class)).containsExactly(1.5, 1.5);
        }
        assertThat(allocateEx(2, 2, 8, null, 0, new RGBQUAD[] {Quads.of(0)})).isNull();
    }
}
