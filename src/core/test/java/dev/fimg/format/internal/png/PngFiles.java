package dev.fimg.format.internal.png;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** Builds files of chunks by hand. */
public final class PngFiles {
    private static final int[][] PASSES = {
        {0, 0, 8, 8}, {4, 0, 8, 8}, {0, 4, 4, 8}, {2, 0, 4, 4}, {0, 2, 2, 4}, {1, 0, 2, 2}, {0, 1, 1, 2}
    };

    private PngFiles() {}

    /** The kind is PNG, JNG or MNG. */
    public static byte[] file(String kind, byte[]... chunks) {
        char first = kind.equals("PNG") ? '\211' : kind.equals("MNG") ? '\212' : '\213';
        return join(latin(first + kind + "\r\n\032\n"), join(chunks), chunk(kind.equals("MNG") ? "MEND" : "IEND"));
    }

    public static byte[] chunk(String type, byte[]... parts) {
        byte[] body = join(latin(type), join(parts));
        CRC32 crc = new CRC32();
        crc.update(body);
        return join(ints(body.length - 4), body, ints((int) crc.getValue()));
    }

    public static byte[] ihdr(int width, int height, int depth, int colorType, int interlace) {
        return chunk("IHDR", ints(width, height), bytes(depth, colorType, 0, 0, interlace));
    }

    /** Unfiltered rows, packed. The function gives a sample by its index in a row, and the row. */
    public static byte[] rows(int width, int height, int depth, int channels, int interlace, IntBinaryOperator sample) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (int[] pass : interlace == 0 ? new int[][] {{0, 0, 1, 1}} : PASSES) {
            for (int y = pass[1]; y < height && pass[0] < width; y += pass[3]) {
                out.write(0);
                int bits = 0;
                int count = 0;
                for (int x = pass[0]; x < width; x += pass[2]) {
                    for (int channel = 0; channel < channels; channel++) {
                        bits = (bits << depth) | sample.applyAsInt(x * channels + channel, y);
                        for (count += depth; count >= 8; count -= 8) {
                            out.write(bits >> (count - 8));
                        }
                    }
                }
                if (count > 0) {
                    out.write(bits << (8 - count));
                }
            }
        }
        return zlib(out.toByteArray());
    }

    public static byte[] zlib(byte[] plain) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            out.write(plain);
        } catch (IOException e) {
            throw new AssertionError(e);
        }
        return packed.toByteArray();
    }

    public static byte[] latin(String text) {
        return text.getBytes(ISO_8859_1);
    }

    public static byte[] bytes(int... values) {
        byte[] bytes = new byte[values.length];
        for (int i = 0; i < values.length; i++) {
            bytes[i] = (byte) values[i];
        }
        return bytes;
    }

    public static byte[] ints(int... values) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * values.length);
        bytes.asIntBuffer().put(values);
        return bytes.array();
    }

    public static byte[] join(byte[]... parts) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Stream.of(parts).forEach(out::writeBytes);
        return out.toByteArray();
    }
}
