package dev.fimg.format.internal.windows;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import dev.fimg.format.Codec;
import dev.fimg.format.internal.ByteReader;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.Argb;
import dev.fimg.image.internal.ArgbRows;
import dev.fimg.image.internal.Raster;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** The compressions that pack each square of 4x4 pixels into 8 or 16 bytes. */
enum Blocks implements DdsSurface {
    BC1(8, PixelType.RGBA8),
    BC2(16, PixelType.RGBA8),
    BC3(16, PixelType.RGBA8),
    BC4(8, PixelType.GREY8),
    BC4_SIGNED(8, PixelType.GREY8),
    BC5(16, PixelType.RGB8),
    BC5_SIGNED(16, PixelType.RGB8),
    BC7(16, PixelType.RGBA8);

    private final int size;
    private final PixelType type;

    Blocks(int size, PixelType type) {
        this.size = size;
        this.type = type;
    }

    @Override
    public PixelType type() {
        return type;
    }

    @Override
    public Bitmap read(ByteReader in, int width, int height, Codec.Context context) throws IOException {
        Bitmap bitmap = context.allocate(width, height, type);
        Raster raster = Rows.of(bitmap);
        ArgbRows rows = new ArgbRows(raster);
        boolean verbatim = type == PixelType.RGBA8 && Masks.BGRA.isVerbatim();
        int stride = (width + 3) & ~3;
        int[] strip = {};
        int[] table = new int[8];
        for (int top = 0; top < height; top += 4) {
            ByteBuffer blocks =
                    ByteBuffer.wrap(in.bytes((width + 3L) / 4 * size)).order(LITTLE_ENDIAN);
            // Only now is the width known to be backed by data.
            strip = top == 0 ? new int[stride * 4] : strip;
            decode(blocks, table, strip);
            for (int y = top, at = 0; y < Math.min(height, top + 4); y++, at += stride) {
                if (verbatim) {
                    raster.plane().row(y).asIntBuffer().put(strip, at, width);
                } else {
                    rows.write(0, y, Arrays.copyOfRange(strip, at, at + width));
                }
            }
        }
        return bitmap;
    }

    /** Fills four rows from one row of blocks. */
    private void decode(ByteBuffer blocks, int[] table, int[] strip) {
        int stride = strip.length / 4;
        int[] square = new int[16];
        for (int left = 0; left < stride; left += 4) {
            long first = blocks.getLong();
            if (this == BC1) {
                colors(first, table, strip, left, stride);
                continue;
            }
            decode(first, size == 16 ? blocks.getLong() : 0, table, square);
            for (int y = 0; y < 4; y++) {
                System.arraycopy(square, y * 4, strip, y * stride + left, 4);
            }
        }
    }

    private void decode(long first, long second, int[] table, int[] square) {
        switch (this) {
            case BC1 -> colors(first, table, square, 0, 4);
            case BC2 -> {
                colors(second, table, square, 0, 4);
                for (int i = 0; i < 16; i++) {
                    square[i] |= ((int) (first >>> (i * 4)) & 0xF) * 0x11000000;
                }
            }
            case BC3 -> {
                colors(second, table, square, 0, 4);
                addChannel(first, 0x1000000, table, square);
            }
            case BC4, BC4_SIGNED -> {
                Arrays.fill(square, Argb.OPAQUE);
                addChannel(first, 0x010101, table, square);
            }
            case BC5, BC5_SIGNED -> {
                // The missing blue is zero, which signed samples show as the middle.
                Arrays.fill(square, Argb.OPAQUE | (this == BC5 ? 0 : 0x80));
                addChannel(first, 0x10000, table, square);
                addChannel(second, 0x100, table, square);
            }
            case BC7 -> new Bc7Block(first, second).decode(square);
        }
    }

    /** Two colours and two between them. Only BC1 gives them alpha, and may have one between and one transparent. */
    private void colors(long block, int[] table, int[] pixels, int first, int stride) {
        int one = (int) block & 0xFFFF;
        int other = (int) block >>> 16;
        int alpha = this == BC1 ? Argb.OPAQUE : 0;
        int from = widen(one);
        int to = widen(other);
        boolean four = this != BC1 || one > other;
        table[0] = alpha | from;
        table[1] = alpha | to;
        table[2] = alpha | (four ? third(from, to) : half(from, to));
        table[3] = four ? alpha | third(to, from) : 0;
        int indices = (int) (block >>> 32);
        for (int y = 0, at = first; y < 4; y++, at += stride, indices >>>= 8) {
            pixels[at] = table[indices & 3];
            pixels[at + 1] = table[(indices >> 2) & 3];
            pixels[at + 2] = table[(indices >> 4) & 3];
            pixels[at + 3] = table[(indices >> 6) & 3];
        }
    }

    private static int widen(int rgb565) {
        int redBlue = ((rgb565 & 0xF800) << 8) | ((rgb565 & 0x1F) << 3);
        int green = (rgb565 & 0x7E0) << 5;
        return redBlue | ((redBlue >> 5) & 0x070007) | green | ((green >> 6) & 0x300);
    }

    private static int third(int near, int far) {
        return Argb.of(
                0,
                (2 * Argb.red(near) + Argb.red(far)) / 3,
                (2 * Argb.green(near) + Argb.green(far)) / 3,
                (2 * Argb.blue(near) + Argb.blue(far)) / 3);
    }

    private static int half(int one, int other) {
        return (one & other) + (((one ^ other) & 0xFEFEFE) >> 1);
    }

    /** Two levels with six between them, or with four and both extremes. {@code unit} says where the samples go. */
    private void addChannel(long block, int unit, int[] table, int[] square) {
        int flip = this == BC4_SIGNED || this == BC5_SIGNED ? 0x80 : 0;
        int from = ((int) block & 0xFF) ^ flip;
        int to = ((int) (block >> 8) & 0xFF) ^ flip;
        table[0] = from;
        table[1] = to;
        table[6] = 0;
        table[7] = 0xFF;
        for (int i = 1; i < (from > to ? 7 : 5); i++) {
            table[i + 1] = from > to ? ((7 - i) * from + i * to) / 7 : ((5 - i) * from + i * to) / 5;
        }
        for (int i = 0; i < 16; i++) {
            square[i] |= table[(int) (block >>> (16 + i * 3)) & 7] * unit;
        }
    }
}
