package dev.fimg.format.internal.windows;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.fimg.format.ImageException;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.format.internal.ByteReader;
import dev.fimg.image.Palette;
import dev.fimg.image.internal.Argb;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** The header of a DDS file, with the DX10 extension. */
final class DdsHeader {
    private static final int SIZE = 128;
    private static final int DX10_SIZE = 20;
    private static final int HAS_ALPHA = 0x1;
    private static final int ONLY_ALPHA = 0x2;
    private static final int FOUR_CC = 0x4;
    private static final int PALETTE = 0x20;
    private static final int RGB = 0x40;
    private static final int LUMINANCE = 0x20000;
    private static final int CUBE_OR_VOLUME = 0x200200;
    private static final Masks RGBA16 = new Masks(64, 0xFFFFL, 0xFFFFL << 16, 0xFFFFL << 32, 0xFFFFL << 48);

    private final ByteBuffer fields = ByteBuffer.allocate(SIZE + DX10_SIZE).order(LITTLE_ENDIAN);
    private final int flags;
    private final String code;
    private final DdsSurface surface;

    /** Leaves {@code in} at the pixels. */
    DdsHeader(ByteReader in) throws IOException {
        in.read(fields.array(), 0, SIZE);
        flags = fields.getInt(80);
        code = (flags & FOUR_CC) == 0 ? "" : new String(fields.array(), 84, 4, ISO_8859_1);
        if (code.equals("DX10")) {
            in.read(fields.array(), SIZE, DX10_SIZE);
            surface = byDxgiFormat(fields.getInt(SIZE));
        } else {
            surface = code.isEmpty() ? new DdsSurface.Plain((flags & PALETTE) == 0 ? masks() : palette(in)) : byCode();
        }
    }

    int width() {
        return fields.getInt(16);
    }

    int height() {
        return fields.getInt(12);
    }

    DdsSurface surface() {
        return surface;
    }

    boolean isPremultiplied() {
        return code.equals("DXT2") || code.equals("DXT4") || alphaMode() == 2;
    }

    boolean isOpaque() {
        return alphaMode() == 3;
    }

    private int alphaMode() {
        return fields.getInt(SIZE + 16) & 7;
    }

    boolean hasMoreSurfaces() {
        return (fields.getInt(112) & CUBE_OR_VOLUME) != 0 || fields.getInt(SIZE + 12) > 1;
    }

    private Packing palette(ByteReader in) throws IOException {
        if (fields.getInt(88) == 16) {
            throw new UnsupportedFormatException("it has alpha beside palette indices");
        }
        int[] colors = new int[256];
        for (int i = 0; i < colors.length; i++) {
            colors[i] = Integer.rotateRight(Integer.reverseBytes(in.i32()), 8);
        }
        boolean blankAlpha = Arrays.stream(colors).allMatch(argb -> Argb.alpha(argb) == 0);
        return new Indices(
                8,
                Palette.of(Arrays.stream(colors)
                        .map(argb -> blankAlpha ? argb | Argb.OPAQUE : argb)
                        .toArray()));
    }

    private Masks masks() throws ImageException {
        int bits = fields.getInt(88);
        if ((flags & (RGB | LUMINANCE | ONLY_ALPHA)) == 0) {
            throw new UnsupportedFormatException("its pixels are YUV or bump vectors");
        }
        if (bits != 8 && bits != 16 && bits != 24 && bits != 32) {
            throw new UnsupportedFormatException("it has " + bits + " bits a pixel");
        }
        long alpha = (flags & (HAS_ALPHA | ONLY_ALPHA)) == 0 ? 0 : mask(3);
        if ((flags & LUMINANCE) != 0) {
            // Some writers give the masks of a 32-bit pixel for 8-bit grey, with or without alpha.
            boolean fit = mask(0) != 0 && (mask(0) | alpha) >>> bits == 0;
            return (fit ? Masks.grey(bits, mask(0), alpha) : Masks.grey(bits, 0xFF, alpha == 0 ? 0 : 0xFF00)).checked();
        }
        if ((flags & RGB) == 0) {
            return Masks.grey(bits, 0, alpha).checked();
        }
        boolean oneChannel = (mask(1) | mask(2)) == 0;
        return (oneChannel ? Masks.grey(bits, mask(0), alpha) : new Masks(bits, mask(0), mask(1), mask(2), alpha))
                .checked();
    }

    private long mask(int index) {
        return Integer.toUnsignedLong(fields.getInt(92 + index * 4));
    }

    private DdsSurface byCode() throws UnsupportedFormatException {
        int number = fields.getInt(84);
        return switch (code) {
            case "DXT1" -> Blocks.BC1;
            case "DXT2", "DXT3" -> Blocks.BC2;
            case "DXT4", "DXT5" -> Blocks.BC3;
            case "ATI1", "BC4U" -> Blocks.BC4;
            case "BC4S" -> Blocks.BC4_SIGNED;
            case "ATI2", "BC5U" -> Blocks.BC5;
            case "BC5S" -> Blocks.BC5_SIGNED;
            case "$\0\0\0" -> new DdsSurface.Plain(RGBA16);
            default ->
                throw new UnsupportedFormatException(
                        code.matches("[\\w ]+")
                                ? "its pixels are " + code
                                : "its pixels are of Direct3D format " + number
                                        + (number >= 111 && number <= 116 ? " (floating point)" : ""));
        };
    }

    /** Most formats come three times: without a type, normalised, and as sRGB or signed. */
    private static DdsSurface byDxgiFormat(int format) throws UnsupportedFormatException {
        return switch (format) {
            case 70, 71, 72 -> Blocks.BC1;
            case 73, 74, 75 -> Blocks.BC2;
            case 76, 77, 78 -> Blocks.BC3;
            case 79, 80 -> Blocks.BC4;
            case 81 -> Blocks.BC4_SIGNED;
            case 82, 83 -> Blocks.BC5;
            case 84 -> Blocks.BC5_SIGNED;
            case 94, 95, 96 -> throw new UnsupportedFormatException("its pixels are BC6H");
            case 97, 98, 99 -> Blocks.BC7;
            default -> new DdsSurface.Plain(dxgiMasks(format));
        };
    }

    private static Masks dxgiMasks(int format) throws UnsupportedFormatException {
        return switch (format) {
            case 11 -> RGBA16;
            case 24 -> new Masks(32, 0x3FF, 0x3FF << 10, 0x3FF << 20, 3L << 30);
            case 27, 28, 29 -> Masks.RGBA;
            case 35 -> new Masks(32, 0xFFFF, 0xFFFF0000L, 0, 0);
            case 49 -> new Masks(16, 0xFF, 0xFF00, 0, 0);
            case 56 -> Masks.grey(16, 0xFFFF, 0);
            case 61 -> Masks.grey(8, 0xFF, 0);
            case 65 -> Masks.grey(8, 0, 0xFF);
            case 85 -> Masks.RGB565;
            case 86 -> Masks.ARGB1555;
            case 87, 90, 91 -> Masks.BGRA;
            case 88, 92, 93 -> Masks.BGRX;
            case 115 -> new Masks(16, 0xF00, 0xF0, 0xF, 0xF000);
            case 2, 6, 10, 16, 26, 34, 41, 54, 67 ->
                throw new UnsupportedFormatException("its pixels are of DXGI format " + format + " (floating point)");
            default -> throw new UnsupportedFormatException("its pixels are of DXGI format " + format);
        };
    }
}
