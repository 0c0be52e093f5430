package dev.fimg.capi;

import static dev.fimg.capi.FreeImage.*;
import static java.nio.ByteOrder.BIG_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import dev.fimg.format.Format;
import dev.fimg.image.PixelType;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Program;
import dev.fimg.testing.Samples;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FilesTest extends CApi {
    private static final Pointer HANDLE = new Pointer(1);

    @Test
    void allocateCloneUnload() throws IOException {
        String jpeg = Samples.write(folder.resolve("a.jpg"), 30, 20).toString();
        assertThat(FreeImage_GetFileType(jpeg)).isEqualTo(FIF_JPEG);
        assertThat(List.of(FreeImage_Validate(FIF_JPEG, jpeg), FreeImage_Validate(FIF_PNG, jpeg)))
                .containsExactly(true, false);
        FIBITMAP loaded = FreeImage_Load(FIF_JPEG, jpeg, JPEG_ACCURATE);
        FIBITMAP clone = own(FreeImage_Clone(loaded));
        FreeImage_Unload(loaded);
        assertThat(picture(clone).meanDifference(Picture.of(ImageIO.read(new File(jpeg)))))
                .isLessThan(3);
    }

    @Test
    void wideNamesWork() {
        FIBITMAP dib = sample(9, 9, PixelType.RGB8);
        String name = file("caf") + "\u00e9 \u56fe\ud83d\ude00.png";
        assertThat(FreeImage_SaveU(FIF_PNG, dib, name)).isTrue();
        assertThat(FreeImage_GetFileTypeU(name)).isEqualTo(FIF_PNG);
        assertThat(FreeImage_ValidateU(FIF_PNG, name)).isTrue();
        assertThat(picture(own(FreeImage_LoadU(FIF_PNG, name)))).isEqualTo(picture(dib));
        Program.of("sh", "-c", "rm \"$(printf 'caf\\303\\251 \\345\\233\\276\\360\\237\\230\\200.png')\"")
                .in(folder)
                .succeed();
    }

    @Test
    void handles() throws IOException {
        FIBITMAP dib = sample(9, 9, PixelType.RGB8);
        try (RandomAccessFile file = new RandomAccessFile(file("a.png"), "rw")) {
            FreeImageIO io = io(file);
            assertThat(FreeImage_SaveToHandle(FIF_PNG, dib, io, HANDLE)).isTrue();
            file.seek(0);
            assertThat(FreeImage_GetFileTypeFromHandle(io, HANDLE)).isEqualTo(FIF_PNG);
            assertThat(FreeImage_ValidateFromHandle(FIF_PNG, io, HANDLE)).isTrue();
            assertThat(picture(own(FreeImage_LoadFromHandle(FIF_PNG, io, HANDLE))))
                    .isEqualTo(picture(dib));
        }
        assertThat(Picture.of(ImageIO.read(new File(file("a.png"))))).isEqualTo(picture(dib));
    }

    @ParameterizedTest
    @ValueSource(ints = {FIF_PNG, FIF_JXR})
    void memoryIo(int fif) {
        FIBITMAP dib = sample(32, 32, PixelType.RGB8);
        FIMEMORY memory = FreeImage_OpenMemory();
        boolean saved = FreeImage_SaveToMemory(fif, dib, memory, fif == FIF_JXR ? JXR_LOSSLESS : 0);
        assertThat(saved)
                .as("the JPEG XR saver refuses everything in both builds")
                .isEqualTo(fif != FIF_JXR);
        if (saved) {
            byte[] file = bytes(memory);
            try (Memory buffer = new Memory(file.length)) {
                buffer.write(0, file, 0, file.length);
                FIMEMORY wrapped = FreeImage_OpenMemory(buffer, file.length);
                assertThat(FreeImage_GetFileTypeFromMemory(wrapped)).isEqualTo(fif);
                assertThat(FreeImage_ValidateFromMemory(fif, wrapped)).isTrue();
                assertThat(picture(own(FreeImage_LoadFromMemory(fif, wrapped)))).isEqualTo(picture(dib));
                FreeImage_CloseMemory(wrapped);
            }
        }
        FreeImage_CloseMemory(memory);
    }

    @Test
    void aMemoryStreamIsAFile() {
        FIMEMORY memory = FreeImage_OpenMemory();
        assertThat(FreeImage_WriteMemory(new byte[] {1, 2, 3, 4, 5, 6}, 2, 3, memory))
                .isEqualTo(3);
        assertThat(FreeImage_SeekMemory(memory, -4, SEEK_END)).isTrue();
        assertThat(FreeImage_TellMemory(memory)).isEqualTo(2);
        byte[] read = new byte[3];
        assertThat(FreeImage_ReadMemory(read, 3, 1, memory)).isOne();
        assertThat(read).containsExactly(3, 4, 5);
        FreeImage_CloseMemory(memory);
    }

    @ParameterizedTest
    @ValueSource(
            ints = {
                FIT_UINT16,
                FIT_INT16,
                FIT_UINT32,
                FIT_INT32,
                FIT_FLOAT,
                FIT_DOUBLE,
                FIT_COMPLEX,
                FIT_RGB16,
                FIT_RGBA16,
                FIT_RGBF,
                FIT_RGBAF
            })
    void imageTypesCloneAndSurviveTiff(int type) {
        assertThat(FreeImage_GetImageType(own(FreeImage_Clone(own(FreeImage_AllocateT(type, 5, 3))))))
                .isEqualTo(type);
        FIBITMAP dib =
                own(FreeImage_ConvertToType(sample(17, 9, type < FIT_RGB16 ? PixelType.GREY8 : PixelType.RGBA8), type));
        assertThat(FreeImage_Save(FIF_TIFF, dib, file("a.tif"))).isTrue();
        FIBITMAP loaded = own(FreeImage_Load(FIF_TIFF, file("a.tif")));
        assertThat(FreeImage_GetImageType(loaded)).isEqualTo(type);
        assertThat(samples(loaded)).isEqualTo(samples(dib));
    }

    @Test
    void headerOnly() throws IOException {
        assertThat(FreeImage_FIFSupportsNoPixels(FIF_GIF)).isFalse();
        for (String name :
                List.of("a.bmp", "a.jpg", "a.png", "a.tif", "a.psd", "a.tga", "a.exr", "a.hdr", "a.webp", "a.xpm")) {
            int fif = FreeImage_GetFIFFromFilename(name);
            assertThat(FreeImage_FIFSupportsNoPixels(fif)).isTrue();
            FIBITMAP header = own(FreeImage_Load(
                    fif, Samples.write(folder.resolve(name), 30, 20).toString(), FIF_LOAD_NOPIXELS));
            assertThat(List.of(FreeImage_GetWidth(header), FreeImage_GetHeight(header)))
                    .containsExactly(30, 20);
            assertThat(FreeImage_HasPixels(header)).isFalse();
            assertThat(FreeImage_GetBits(header)).isNull();
        }
    }

    @Test
    void exifRaw() throws IOException {
        Files.write(folder.resolve("a.jpg"), Samples.oriented(Samples.file(16, 16, Format.JPEG), 6, BIG_ENDIAN));
        assertThat(FreeImage_Save(FIF_JPEG, own(FreeImage_Load(FIF_JPEG, file("a.jpg"))), file("b.jpg")))
                .isTrue();
        FIBITMAP loaded = own(FreeImage_Load(FIF_JPEG, file("b.jpg")));
        FITAG[] tag = new FITAG[1];
        assertThat(FreeImage_GetMetadata(FIMD_EXIF_RAW, loaded, "ExifRaw", tag)).isTrue();
        assertThat(FreeImage_GetTagValue(tag[0]).getByteArray(0, FreeImage_GetTagLength(tag[0])))
                .isEqualTo(Arrays.copyOfRange(Files.readAllBytes(folder.resolve("a.jpg")), 6, 38));
        assertThat(FreeImage_GetMetadata(FIMD_EXIF_MAIN, loaded, "Orientation", tag))
                .isTrue();
        assertThat(FreeImage_TagToString(FIMD_EXIF_MAIN, tag[0])).isEqualTo("right side, top");
    }

    @ParameterizedTest
    @ValueSource(ints = {FIF_JPEG, FIF_TARGA, FIF_TIFF, FIF_EXR})
    void thumbnails(int fif) {
        FIBITMAP dib = sample(64, 32, fif == FIF_EXR ? PixelType.RGBF : PixelType.RGB8);
        assertThat(FreeImage_SetThumbnail(dib, sample(16, 8, fif == FIF_EXR ? PixelType.RGBA8 : PixelType.RGB8)))
                .isTrue();
        assertThat(FreeImage_Save(fif, dib, file("a"))).isTrue();
        assertThat(picture(FreeImage_GetThumbnail(own(FreeImage_Load(fif, file("a"))))))
                .hasToString("16x8");
    }
}
