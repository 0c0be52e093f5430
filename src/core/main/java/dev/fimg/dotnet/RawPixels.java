package dev.fimg.dotnet;

import static dev.fimg.capi.FreeImage.*;
import static dev.fimg.dotnet.FreeImageFlags.*;
import static java.util.Objects.requireNonNull;

import com.sun.jna.Memory;
import dev.fimg.capi.FIBITMAP;
import dev.fimg.image.internal.Argb;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The wrapper's functions that walk over pixels in Java. */
final class RawPixels {
    private static final int INFO_HEADER_SIZE = 40;

    private RawPixels() {}

    static boolean compare(FIBITMAP one, FIBITMAP other, int flags) {
        return ((flags & COMPARE_HEADER) == 0 || Arrays.equals(header(one), header(other)))
                && ((flags & COMPARE_PALETTE) == 0 || Arrays.equals(palette(one), palette(other)))
                && ((flags & COMPARE_DATA) == 0 || samePixels(one, other))
                && ((flags & COMPARE_METADATA) == 0
                        || new ImageMetadata(one).allTags().equals(new ImageMetadata(other).allTags()));
    }

    static byte[] header(FIBITMAP dib) {
        return requireNonNull(FreeImage_GetInfoHeader(dib)).getPointer().getByteArray(0, INFO_HEADER_SIZE);
    }

    /** Alpha does not count, and neither do two indices of one colour. */
    static int uniqueColors(FIBITMAP dib) {
        if (FreeImage_GetImageType(dib) != FIT_BITMAP || !FreeImage_HasPixels(dib)) {
            return 0;
        }
        int[] palette = paletteColors(dib);
        BitSet seen = new BitSet();
        for (int y = 0; y < FreeImage_GetHeight(dib); y++) {
            for (int value : values(dib, y)) {
                seen.set(palette.length > 0 ? palette[value] : value);
            }
        }
        return seen.cardinality();
    }

    /** Each entry's three colour bytes; none without a palette. */
    static int[] paletteColors(FIBITMAP dib) {
        ByteBuffer quads = ByteBuffer.wrap(palette(dib));
        return IntStream.range(0, quads.capacity() / 4)
                .map(i -> quads.getInt(i * 4) >>> 8)
                .toArray();
    }

    /** An 8-bit bitmap's indices at 1 or 4 bits. */
    static @Nullable FIBITMAP packed(FIBITMAP source, int bpp) {
        FIBITMAP target = allocateLike(source, FreeImage_GetWidth(source), FreeImage_GetHeight(source), bpp);
        for (int y = 0; target != null && y < FreeImage_GetHeight(source); y++) {
            writeIndices(target, y, values(source, y));
        }
        return target;
    }

    static @Nullable FIBITMAP rotate4bit(FIBITMAP source, double angle) {
        if (FreeImage_GetBPP(source) != 4 || !FreeImage_HasPixels(source) || angle % 90 != 0) {
            return null;
        }
        int turns = Math.floorMod((int) (angle % 360 / 90), 4);
        int width = FreeImage_GetWidth(source);
        int height = FreeImage_GetHeight(source);
        int[][] rows =
                IntStream.range(0, height).mapToObj(y -> values(source, y)).toArray(int[][]::new);
        FIBITMAP target =
                turns % 2 == 0 ? allocateLike(source, width, height, 4) : allocateLike(source, height, width, 4);
        for (int y = 0; target != null && y < FreeImage_GetHeight(target); y++) {
            int[] row = new int[FreeImage_GetWidth(target)];
            for (int x = 0; x < row.length; x++) {
                row[x] = switch (turns) {
                    case 1 -> rows[height - 1 - x][y];
                    case 2 -> rows[height - 1 - y][width - 1 - x];
                    case 3 -> rows[x][width - 1 - y];
                    default -> rows[y][x];
                };
            }
            writeIndices(target, y, row);
        }
        return target;
    }

    /** Fills a new bitmap, or unloads it and throws if the rows overlap or need more than {@code available} bytes. */
    static @Nullable FIBITMAP filled(
            @Nullable FIBITMAP dib,
            int pitch,
            boolean topDown,
            long available,
            BiFunction<Long, Integer, byte[]> bits) {
        int line = FreeImage_GetLine(dib);
        int height = FreeImage_GetHeight(dib);
        if (dib != null && (pitch < line || (height - 1L) * pitch + line > available)) {
            FreeImage_Unload(dib);
            throw new IllegalArgumentException(
                    "the bits do not hold " + height + " rows of " + line + " bytes, " + pitch + " apart");
        }
        for (int y = 0; dib != null && y < height; y++) {
            Scanline.row(dib, topDown ? height - 1 - y : y).write(0, bits.apply((long) y * pitch, line), 0, line);
        }
        return dib;
    }

    /** A colour in the form that FreeImage reads for this FIT_ type, or null if it is of another class. */
    static @Nullable Memory color(int type, Object color) {
        Class<?> expected = Element.pixelClass(type);
        if (!expected.isInstance(color)) {
            return null;
        }
        byte[] bytes = Element.of(expected).encode(new Object[] {color});
        Memory memory = new Memory(bytes.length);
        memory.write(0, bytes, 0, bytes.length);
        return memory;
    }

    private static byte[] palette(FIBITMAP dib) {
        return FreeImage_GetPalette(dib) == null ? new byte[0] : new Palette(dib).toByteArray();
    }

    private static boolean samePixels(FIBITMAP one, FIBITMAP other) {
        if (!layout(one).equals(layout(other))) {
            return false;
        }
        boolean hasSpareBits =
                FreeImage_GetImageType(one) == FIT_BITMAP && FreeImage_GetBPP(one) != 8 && FreeImage_GetBPP(one) <= 16;
        return IntStream.range(0, FreeImage_HasPixels(one) ? FreeImage_GetHeight(one) : 0)
                .allMatch(y -> hasSpareBits
                        ? Arrays.equals(values(one, y), values(other, y))
                        : Arrays.equals(line(one, y), line(other, y)));
    }

    private static List<Object> layout(FIBITMAP dib) {
        return List.of(
                FreeImage_GetWidth(dib),
                FreeImage_GetHeight(dib),
                FreeImage_GetBPP(dib),
                FreeImage_GetImageType(dib),
                FreeImage_HasPixels(dib),
                FreeImage_GetColorType(dib),
                FreeImage_GetRedMask(dib),
                FreeImage_GetGreenMask(dib),
                FreeImage_GetBlueMask(dib));
    }

    private static byte[] line(FIBITMAP dib, int y) {
        return Scanline.row(dib, y).getByteArray(0, FreeImage_GetLine(dib));
    }

    /** A standard bitmap's row as indices, or as the bits of each colour without alpha. */
    private static int[] values(FIBITMAP dib, int y) {
        ByteBuffer line = ByteBuffer.wrap(line(dib, y)).order(ByteOrder.nativeOrder());
        int bpp = FreeImage_GetBPP(dib);
        int used = FreeImageEx.isRGB555(dib) ? 0x7FFF : 0xFFFF;
        int size = bpp / 8;
        int[] values = new int[FreeImage_GetWidth(dib)];
        Arrays.setAll(values, x -> switch (bpp) {
            case 1, 4, 8 -> (line.get(x / (8 / bpp)) >> shift(x, bpp)) & ((1 << bpp) - 1);
            case 16 -> line.getChar(x * size) & used;
            default -> Argb.of(0, line.get(x * size), line.get(x * size + 1), line.get(x * size + 2));
        });
        return values;
    }

    private static void writeIndices(FIBITMAP dib, int y, int[] indices) {
        int bpp = FreeImage_GetBPP(dib);
        byte[] line = new byte[FreeImage_GetLine(dib)];
        for (int x = 0; x < indices.length; x++) {
            line[x / (8 / bpp)] |= (byte) ((indices[x] & ((1 << bpp) - 1)) << shift(x, bpp));
        }
        Scanline.row(dib, y).write(0, line, 0, line.length);
    }

    private static int shift(int x, int bpp) {
        return 8 - bpp - x % (8 / bpp) * bpp;
    }

    private static @Nullable FIBITMAP allocateLike(FIBITMAP source, int width, int height, int bpp) {
        FIBITMAP target = FreeImage_Allocate(width, height, bpp);
        if (target != null) {
            new Palette(target).setBytes(Arrays.copyOf(palette(source), 4 << bpp));
            FreeImageEx.setTransparencyTable(target, FreeImageEx.getTransparencyTableEx(source));
            FreeImage_CloneMetadata(target, source);
        }
        return target;
    }
}
