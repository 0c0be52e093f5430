package dev.fimg.vision;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.fimg.image.Bitmap;
import dev.fimg.testing.Picture;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;

/** Motion JPEG in AVI, made with neither OpenCV nor fimg. A frame is red, green, blue and a grey that numbers it. */
record Video(int width, int height, int rate, List<byte[]> frames) {
    private static final int GREY_STEP = 16;
    private static final int HAS_INDEX = 0x10;

    static Video of(int width, int height, int rate, int count) throws IOException {
        List<byte[]> frames = new ArrayList<>();
        for (int number = 0; number < count; number++) {
            Picture picture = frame(width, height, number);
            BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
            for (int i = 0; i < width * height; i++) {
                image.setRGB(i % width, i / width, picture.at(i % width, i / width));
            }
            ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
            ImageIO.write(image, "jpeg", jpeg);
            frames.add(jpeg.toByteArray());
        }
        return new Video(width, height, rate, frames);
    }

    static Picture frame(int width, int height, int number) {
        int[] quarters = {0xFFFF0000, 0xFF00FF00, 0xFF0000FF, 0xFF000000 + 0x010101 * GREY_STEP * number};
        return Picture.of(width, height, (x, y) -> quarters[2 * (2 * y / height) + 2 * x / width]);
    }

    /** Closes the frame. */
    static int numberOf(Bitmap frame) {
        try (frame) {
            return (int) Math.round(frame.sample(frame.width() - 1, frame.height() - 1, 1) / GREY_STEP);
        }
    }

    Path write(Path file) throws IOException {
        return Files.write(file, bytes("MJPG", false));
    }

    byte[] bytes(String codec, boolean sound) {
        ByteArrayOutputStream movie = new ByteArrayOutputStream();
        ByteArrayOutputStream index = new ByteArrayOutputStream();
        for (byte[] frame : frames) {
            index.writeBytes(join("00dc", HAS_INDEX, 4 + movie.size(), frame.length));
            movie.writeBytes(chunk("00dc", frame));
        }
        int count = frames.size();
        byte[] main =
                chunk("avih", 1_000_000 / rate, 0, 0, HAS_INDEX, count, 0, sound ? 2 : 1, 0, width, height, 0, 0, 0, 0);
        byte[] pictures = chunk(
                "LIST",
                "strl",
                chunk("strh", "vids", codec, 0, 0, 0, 1, rate, 0, count, 0, -1, 0, 0, 0),
                chunk("strf", 40, width, height, 24 << 16 | 1, codec, 0, 0, 0, 0, 0));
        byte[] silence = chunk(
                "LIST",
                "strl",
                chunk("strh", "auds", 0, 0, 0, 0, 1, 8000, 0, 0, 0, -1, 1, 0, 0),
                chunk("strf", 1 << 16 | 1, 8000, 8000, 8 << 16 | 1));
        return chunk(
                "RIFF",
                "AVI ",
                chunk("LIST", "hdrl", main, pictures, sound ? silence : ""),
                chunk("LIST", "movi", movie.toByteArray()),
                chunk("idx1", index.toByteArray()));
    }

    private static byte[] chunk(String tag, Object... parts) {
        byte[] body = join(parts);
        return join(tag, body.length, body, new byte[body.length % 2]);
    }

    private static byte[] join(Object... parts) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (Object part : parts) {
            if (part instanceof Integer number) {
                out.writeBytes(ByteBuffer.allocate(4)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putInt(number)
                        .array());
            } else {
                out.writeBytes(part instanceof String text ? text.getBytes(US_ASCII) : (byte[]) part);
            }
        }
        return out.toByteArray();
    }
}
