package dev.fimg.format.internal.classic;

import dev.fimg.format.Codec;
import dev.fimg.format.DamagedImageException;
import dev.fimg.format.Encoding;
import dev.fimg.format.PageHeader;
import dev.fimg.format.internal.ByteReader;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.Argb;
import dev.fimg.image.internal.ArgbRows;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;

/** The Quite OK Image format. Pixels are {@code 0xAARRGGBB} here. */
final class Qoi implements Still {
    private static final int MAGIC = 0x716F6966;
    private static final int INDEX = 0x00;
    private static final int DIFF = 0x40;
    private static final int LUMA = 0x80;
    private static final int RUN = 0xC0;
    private static final int RGB = 0xFE;
    private static final int RGBA = 0xFF;
    private static final int LONGEST_RUN = 62;

    private final ByteReader in;
    private final PageHeader header;

    Qoi(ByteReader in) throws IOException {
        this.in = in;
        if (in.i32() != MAGIC) {
            throw new DamagedImageException("it has no QOI header");
        }
        header = new PageHeader(in.i32(), in.i32(), in.u8() == 4 ? PixelType.RGBA8 : PixelType.RGB8);
        in.skip(1);
    }

    @Override
    public PageHeader header() {
        return header;
    }

    @Override
    public void draw(Rows rows, Codec.Context context) throws IOException {
        ArgbRows target = rows.argb();
        int[] row = new int[rows.width];
        int[] seen = new int[64];
        int pixel = Argb.OPAQUE;
        int run = 0;
        for (int y = 0; y < rows.height; y++) {
            for (int x = 0; x < row.length; x++) {
                if (run > 0) {
                    run--;
                } else {
                    int code = in.u8();
                    run = code >= RUN && code < RGB ? code - RUN : 0;
                    pixel = decode(code, pixel, seen);
                    seen[hash(pixel)] = pixel;
                }
                row[x] = pixel;
            }
            target.write(0, y, row);
        }
    }

    private int decode(int code, int last, int[] seen) throws IOException {
        if (code >= RGB) {
            int rgb = (in.u8() << 16) | in.u16();
            return rgb | (code == RGBA ? in.u8() << 24 : last & Argb.OPAQUE);
        }
        return switch (code & 0xC0) {
            case INDEX -> seen[code];
            case DIFF -> add(last, ((code >> 4) & 3) - 2, ((code >> 2) & 3) - 2, (code & 3) - 2);
            case LUMA -> {
                int green = code - LUMA - 32;
                int others = in.u8();
                yield add(last, green + (others >> 4) - 8, green, green + (others & 15) - 8);
            }
            default -> last;
        };
    }

    private static int add(int argb, int red, int green, int blue) {
        return Argb.of(
                Argb.alpha(argb),
                (Argb.red(argb) + red) & 0xFF,
                (Argb.green(argb) + green) & 0xFF,
                (Argb.blue(argb) + blue) & 0xFF);
    }

    private static int hash(int argb) {
        return (Argb.red(argb) * 3 + Argb.green(argb) * 5 + Argb.blue(argb) * 7 + Argb.alpha(argb) * 11) % 64;
    }

    static void write(Rows rows, OutputStream out, Encoding encoding, Codec.Context context) throws IOException {
        ByteBuffer codes = ByteBuffer.allocate(rows.width * 5 + 32);
        codes.putInt(MAGIC)
                .putInt(rows.width)
                .putInt(rows.height)
                .put((byte) rows.type.channels())
                .put((byte) 0);
        ArgbRows source = rows.argb();
        int[] row = new int[rows.width];
        int[] seen = new int[64];
        int last = Argb.OPAQUE;
        int run = 0;
        for (int y = 0; y < rows.height; y++) {
            source.read(0, y, row);
            for (int pixel : row) {
                if (run == LONGEST_RUN || (run > 0 && pixel != last)) {
                    codes.put((byte) (RUN + run - 1));
                    run = 0;
                }
                if (pixel == last) {
                    run++;
                } else {
                    encode(pixel, last, seen, codes);
                    last = pixel;
                }
            }
            out.write(codes.array(), 0, codes.position());
            codes.clear();
        }
        if (run > 0) {
            out.write(RUN + run - 1);
        }
        out.write(new byte[] {0, 0, 0, 0, 0, 0, 0, 1});
    }

    private static void encode(int pixel, int last, int[] seen, ByteBuffer codes) {
        int slot = hash(pixel);
        int red = (byte) (Argb.red(pixel) - Argb.red(last));
        int green = (byte) (Argb.green(pixel) - Argb.green(last));
        int blue = (byte) (Argb.blue(pixel) - Argb.blue(last));
        if (seen[slot] == pixel) {
            codes.put((byte) slot);
        } else if (Argb.alpha(pixel) != Argb.alpha(last)) {
            codes.put((byte) RGBA).putInt(Integer.rotateLeft(pixel, 8));
        } else if (fits(red, 2) && fits(green, 2) && fits(blue, 2)) {
            codes.put((byte) (DIFF | ((red + 2) << 4) | ((green + 2) << 2) | (blue + 2)));
        } else if (fits(green, 32) && fits(red - green, 8) && fits(blue - green, 8)) {
            codes.put((byte) (LUMA | (green + 32))).put((byte) (((red - green + 8) << 4) | (blue - green + 8)));
        } else {
            codes.putInt((RGB << 24) | (pixel & 0xFFFFFF));
        }
        seen[slot] = pixel;
    }

    private static boolean fits(int difference, int bias) {
        return difference >= -bias && difference < bias;
    }
}
