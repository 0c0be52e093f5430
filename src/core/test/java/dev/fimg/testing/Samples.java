package dev.fimg.testing;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.fimg.Fimg;
import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.format.Formats;
import dev.fimg.image.Bitmap;
import dev.fimg.image.ChannelOrder;
import dev.fimg.image.PixelType;
import dev.fimg.ops.Convert;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Images of our own making. */
public final class Samples {
    private Samples() {}

    /** A smooth picture with no symmetry, with alpha if the type has it. */
    public static Bitmap picture(int width, int height, PixelType type) {
        try (Bitmap rgba = of(Picture.of(width, height, (x, y) -> {
            int alpha = type.hasAlpha() ? Math.min(255, (x + y) * 500 / (width + height)) : 255;
            return alpha << 24 | x * 255 / width << 16 | y * 255 / height << 8 | (x * y * 200 / (width * height) + 40);
        }))) {
            return rgba.apply(Convert.to(type));
        }
    }

    public static Bitmap of(Picture picture) {
        ByteBuffer samples = ByteBuffer.allocate(picture.argb().size() * 4);
        picture.argb().forEach(samples::putInt);
        Bitmap bitmap = Bitmap.allocate(picture.width(), picture.height(), PixelType.RGBA8);
        bitmap.writeRows(0, picture.height(), ChannelOrder.ARGB, samples.array());
        return bitmap;
    }

    public static Bitmap noise(int width, int height, PixelType type, long seed) {
        byte[] samples = new byte[width * height * 4];
        new Random(seed).nextBytes(samples);
        Bitmap bitmap = Bitmap.allocate(width, height, type);
        bitmap.writeRows(0, height, ChannelOrder.RGBA, samples);
        return bitmap;
    }

    /** Every sample as it is stored, from the top left. */
    public static double[] samples(Bitmap bitmap) {
        int channels = bitmap.type().channels();
        int width = bitmap.width();
        return IntStream.range(0, width * bitmap.height() * channels)
                .mapToDouble(i -> bitmap.sample(i / channels % width, i / channels / width, i % channels))
                .toArray();
    }

    /** The bytes of a file that holds {@link #picture} in RGB. */
    public static byte[] file(int width, int height, Format format) throws IOException {
        try (Bitmap bitmap = picture(width, height, PixelType.RGB8)) {
            return Fimg.encode(bitmap, Encoding.of(format));
        }
    }

    /** Writes {@link #picture} in the format of the name's extension, and creates its folder. */
    public static Path write(Path file, int width, int height) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.write(
                file, file(width, height, Formats.byFileName(file.toString()).orElseThrow()));
    }

    /** The JPEG with an EXIF block that holds only an orientation. */
    public static byte[] oriented(byte[] jpeg, int orientation, ByteOrder order) {
        ByteBuffer tiff = ByteBuffer.allocate(26).order(order);
        tiff.putShort((short) (order == BIG_ENDIAN ? 0x4D4D : 0x4949))
                .putShort((short) 42)
                .putInt(8);
        tiff.putShort((short) 1)
                .putShort((short) 0x0112)
                .putShort((short) 3)
                .putInt(1)
                .putShort((short) orientation);
        return ByteBuffer.allocate(jpeg.length + 36)
                .put(jpeg, 0, 2)
                .putShort((short) 0xFFE1)
                .putShort((short) 34)
                .put("Exif\0\0".getBytes(ISO_8859_1))
                .put(tiff.array())
                .put(jpeg, 2, jpeg.length - 2)
                .array();
    }

    /** A profile for linear light, in which 128 is what sRGB calls 188. */
    public static byte[] linearProfile() {
        return ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData();
    }

    public static List<Format> writableFormats() {
        return Formats.all().stream().filter(Formats::canWrite).toList();
    }
}
