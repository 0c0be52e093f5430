package dev.fimg.bench;

import static dev.fimg.capi.FreeImage.FreeImage_GetBits;
import static java.awt.image.BufferedImage.*;

import com.sun.jna.Memory;
import dev.fimg.desktop.BufferedImages;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.ops.Convert;
import dev.fimg.ops.Resize;
import dev.fimg.testing.Samples;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;

/**
 * 8 MP between a bitmap and a BufferedImage, against copying as many bytes as the larger of the two has. A conversion
 * allocates its result, so it is compared both with a copy that does too, and with one between existing arrays.
 */
final class DesktopBenchmark {
    private static final int WIDTH = 3264;
    private static final int HEIGHT = 2448;

    /** Keeps the results from being optimised away. */
    static volatile Object sink = "";

    private DesktopBenchmark() {}

    static void run() throws Exception {
        System.out.println(
                "times a copy into new memory (target: at most 3), then times a copy into an existing array");
        try (Bitmap small = Samples.picture(408, 306, PixelType.RGBA8);
                Bitmap photo = small.apply(Resize.exact(WIDTH, HEIGHT))) {
            compare(photo, PixelType.RGB8, TYPE_3BYTE_BGR, "3BYTE_BGR");
            compare(photo, PixelType.RGB8, TYPE_INT_RGB, "INT_RGB");
            compare(photo, PixelType.RGBA8, TYPE_INT_ARGB, "INT_ARGB");
            compare(photo, PixelType.RGBA8, TYPE_4BYTE_ABGR, "4BYTE_ABGR");
            compare(photo, PixelType.RGBA8, TYPE_INT_ARGB_PRE, "INT_ARGB_PRE");
            compare(photo, PixelType.RGBA8, TYPE_4BYTE_ABGR_PRE, "4BYTE_ABGR_PRE");
            compare(photo, PixelType.GREY8, TYPE_BYTE_GRAY, "BYTE_GRAY");
            compare(photo, PixelType.INDEXED8, TYPE_BYTE_INDEXED, "BYTE_INDEXED");
            compare(photo, PixelType.GREY16, TYPE_USHORT_GRAY, "USHORT_GRAY");
            compare(photo, PixelType.RGB16, TYPE_CUSTOM, "16-bit RGB");
        }
    }

    private static BufferedImage convert(Bitmap bitmap, int type) {
        return type == TYPE_CUSTOM
                ? BufferedImages.toBufferedImage(bitmap)
                : BufferedImages.toBufferedImage(bitmap, type);
    }

    private static void compare(Bitmap photo, PixelType pixels, int type, String name) throws Exception {
        try (Bitmap bitmap = photo.apply(Convert.to(pixels))) {
            BufferedImage image = convert(bitmap, type);
            DataBuffer buffer = image.getRaster().getDataBuffer();
            int size = buffer.getSize() * (DataBuffer.getDataTypeSize(buffer.getDataType()) / 8);
            byte[] from = new byte[size];
            byte[] to = new byte[size];
            try (Memory block = new Memory(size)) {
                block.write(0, from, 0, size);
                Rounds rounds = new Rounds()
                        .add("to image", () -> sink = convert(bitmap, type))
                        .add("to new array", () -> sink = block.getByteArray(0, size))
                        .add("to bitmap", () -> BufferedImages.toBitmap(image).close())
                        .add("to new native", () -> {
                            // The bitmaps' own allocator, which is faster at this size than malloc.
                            try (Bitmap fresh = Bitmap.allocate(size / HEIGHT, HEIGHT, PixelType.GREY8)) {
                                fresh.lend(dib -> {
                                    FreeImage_GetBits(dib).write(0, from, 0, size);
                                    return dib;
                                });
                            }
                        })
                        .add("in place", () -> System.arraycopy(from, 0, to, 0, size))
                        .run(8, 15);
                for (String[] pair : new String[][] {{"to image", "to new array"}, {"to bitmap", "to new native"}}) {
                    System.out.printf(
                            "%-8s %-14s %-9s %5.1f ms  %s  %s%n",
                            pixels,
                            name,
                            pair[0],
                            rounds.median(pair[0]) * 1000,
                            rounds.ratio(pair[0], pair[1]),
                            rounds.ratio(pair[0], "in place"));
                }
            }
        }
    }
}
