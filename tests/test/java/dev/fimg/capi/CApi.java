package dev.fimg.capi;

import static dev.fimg.capi.FreeImage.FreeImage_AcquireMemory;
import static dev.fimg.capi.FreeImage.FreeImage_Clone;
import static dev.fimg.capi.FreeImage.SEEK_CUR;
import static dev.fimg.capi.FreeImage.SEEK_END;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** What the tests of the C API share. They run twice: on Debian's build, and on upstream's. */
abstract class CApi {
    private final List<FIBITMAP> owned = new ArrayList<>();

    @TempDir
    Path folder;

    @AfterEach
    void unloadAll() {
        owned.forEach(FreeImage::FreeImage_Unload);
    }

    /** Unloads it after the test. */
    FIBITMAP own(FIBITMAP dib) {
        assertThat(dib).isNotNull();
        owned.add(dib);
        return dib;
    }

    /** A bitmap of 24 or 32 bits with these colours, from the top left. */
    FIBITMAP image(int bits, int width, int... argb) {
        try (Bitmap rgba = Samples.of(Picture.of(width, argb.length / width, (x, y) -> argb[y * width + x]))) {
            return own(rgba.lend(bits == 24 ? FreeImage::FreeImage_ConvertTo24Bits : FreeImage::FreeImage_Clone));
        }
    }

    FIBITMAP sample(int width, int height, PixelType type) {
        try (Bitmap bitmap = Samples.picture(width, height, type)) {
            return own(bitmap.lend(FreeImage::FreeImage_Clone));
        }
    }

    String file(String name) {
        return folder.resolve(name).toString();
    }

    static Picture picture(FIBITMAP dib) {
        return Picture.take(Bitmap.adopt(FreeImage_Clone(dib)));
    }

    static double[] samples(FIBITMAP dib) {
        try (Bitmap bitmap = Bitmap.adopt(FreeImage_Clone(dib))) {
            return Samples.samples(bitmap);
        }
    }

    static RGBQUAD quad(int argb) {
        RGBQUAD color = new RGBQUAD();
        color.rgbReserved = (byte) (argb >> 24);
        color.rgbRed = (byte) (argb >> 16);
        color.rgbGreen = (byte) (argb >> 8);
        color.rgbBlue = (byte) argb;
        return color;
    }

    static int rgb(RGBQUAD color) {
        return (color.rgbRed & 255) << 16 | (color.rgbGreen & 255) << 8 | color.rgbBlue & 255;
    }

    static byte[] bytes(FIMEMORY memory) {
        Pointer[] data = new Pointer[1];
        int[] size = new int[1];
        assertThat(FreeImage_AcquireMemory(memory, data, size)).isTrue();
        return data[0].getByteArray(0, size[0]);
    }

    /** Callbacks on one file, as a C program would write them. */
    static FreeImageIO io(RandomAccessFile file) {
        FreeImageIO io = new FreeImageIO();
        FileChannel channel = file.getChannel();
        io.read_proc = (buffer, size, count, handle) ->
                unchecked(() -> Math.max(0, channel.read(buffer.getByteBuffer(0, (long) size * count))) / size);
        io.write_proc = (buffer, size, count, handle) ->
                unchecked(() -> channel.write(buffer.getByteBuffer(0, (long) size * count)) / size);
        io.tell_proc = handle -> new NativeLong(unchecked(channel::position));
        io.seek_proc = (handle, offset, origin) -> unchecked(() -> {
            long target = offset.longValue()
                    + (origin == SEEK_CUR ? channel.position() : origin == SEEK_END ? channel.size() : 0);
            channel.position(Math.max(0, target));
            return target < 0 ? -1 : 0;
        });
        return io;
    }

    private static <T> T unchecked(Callable<T> call) {
        try {
            return call.call();
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }
}
