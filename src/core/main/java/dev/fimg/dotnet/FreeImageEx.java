package dev.fimg.dotnet;

import static dev.fimg.capi.FreeImage.*;
import static dev.fimg.dotnet.FreeImageFlags.*;
import static java.util.Objects.requireNonNull;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import dev.fimg.capi.BITMAPINFO;
import dev.fimg.capi.BITMAPINFOHEADER;
import dev.fimg.capi.FIBITMAP;
import dev.fimg.capi.FIICCPROFILE;
import dev.fimg.capi.RGBQUAD;
import dev.fimg.faithful.internal.Guarded;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The functions that FreeImage.NET's static {@code FreeImage} class adds to the C API. As there, a FIBITMAP is the
 * caller's to unload, and null or false is failure. {@link FreeImageBitmap} manages the memory instead.
 *
 * <p>A colour given as an Object is an RGBQUAD for standard bitmaps, and otherwise of the class of the pixels.
 */
@SuppressWarnings("exports")
public final class FreeImageEx extends FreeImageFiles {
    /** Every FIMD_ model. */
    public static final List<Integer> FREE_IMAGE_MDMODELS =
            IntStream.rangeClosed(FIMD_NODATA, FIMD_EXIF_RAW).boxed().toList();

    private static final double METERS_PER_INCH = 0.0254;

    private FreeImageEx() {}

    /** Whether the native library can be loaded. */
    public static boolean isAvailable() {
        return FreeImageEngine.isAvailable();
    }

    /** The version of the native library. */
    public static String getNativeVersion() {
        return FreeImageEngine.getVersion();
    }

    /** The version of FreeImage that the binding was generated from. */
    public static String getWrapperVersion() {
        return FREEIMAGE_MAJOR_VERSION + "." + FREEIMAGE_MINOR_VERSION + "." + FREEIMAGE_RELEASE_SERIAL;
    }

    /** A standard bitmap of zeros. */
    public static @Nullable FIBITMAP allocate(int width, int height, int bpp) {
        return allocateT(FIT_BITMAP, width, height, bpp);
    }

    /** A bitmap of a FIT_ type, of zeros. */
    public static @Nullable FIBITMAP allocateT(int type, int width, int height, int bpp) {
        return Guarded.allocate(type, width, height, bpp, 0, 0, 0);
    }

    /** A standard bitmap of one colour. Null if the palette is too short for the depth. */
    public static @Nullable FIBITMAP allocateEx(
            int width, int height, int bpp, @Nullable RGBQUAD color, int options, RGBQUAD @Nullable [] palette) {
        return !Guarded.canAllocate(FIT_BITMAP, width, height, bpp)
                        || (palette != null && bpp <= 8 && palette.length < (1 << bpp))
                ? null
                : FreeImage_AllocateEx(
                        width, height, bpp, color, options, palette == null ? null : Quads.contiguous(palette, 256));
    }

    /** A copy of rows that lie {@code pitch} bytes apart. */
    public static @Nullable FIBITMAP convertFromRawBits(
            byte[] bits,
            int type,
            int width,
            int height,
            int pitch,
            int bpp,
            int redMask,
            int greenMask,
            int blueMask,
            boolean topDown) {
        return RawPixels.filled(
                Guarded.allocate(type, width, height, bpp, redMask, greenMask, blueMask),
                pitch,
                topDown,
                bits.length,
                (at, length) -> Arrays.copyOfRange(bits, at.intValue(), at.intValue() + length));
    }

    /** A copy of rows in native memory, whose size can be checked only if it is a {@link Memory}. */
    public static @Nullable FIBITMAP convertFromRawBits(
            Pointer bits,
            int type,
            int width,
            int height,
            int pitch,
            int bpp,
            int redMask,
            int greenMask,
            int blueMask,
            boolean topDown) {
        long size = requireNonNull(bits) instanceof Memory memory ? memory.size() : Long.MAX_VALUE;
        return RawPixels.filled(
                Guarded.allocate(type, width, height, bpp, redMask, greenMask, blueMask),
                pitch,
                topDown,
                size,
                bits::getByteArray);
    }

    /** Frees the bitmap and makes this handle null, so that unloading it again does nothing. */
    public static void unloadEx(@Nullable FIBITMAP dib) {
        if (dib != null) {
            FreeImage_Unload(dib);
            dib.setPointer(null);
        }
    }

    /** Dots per inch across. */
    public static int getResolutionX(FIBITMAP dib) {
        return (int) (0.5 + METERS_PER_INCH * FreeImage_GetDotsPerMeterX(dib));
    }

    /** Dots per inch down. */
    public static int getResolutionY(FIBITMAP dib) {
        return (int) (0.5 + METERS_PER_INCH * FreeImage_GetDotsPerMeterY(dib));
    }

    /** Sets the dots per inch across. */
    public static void setResolutionX(FIBITMAP dib, int dpi) {
        FreeImage_SetDotsPerMeterX(dib, (int) (dpi / METERS_PER_INCH + 0.5));
    }

    /** Sets the dots per inch down. */
    public static void setResolutionY(FIBITMAP dib, int dpi) {
        FreeImage_SetDotsPerMeterY(dib, (int) (dpi / METERS_PER_INCH + 0.5));
    }

    /** Whether it has a palette, and only greys in it. */
    public static boolean isGreyscaleImage(FIBITMAP dib) {
        int[] colors = RawPixels.paletteColors(dib);
        return colors.length > 0 && Arrays.stream(colors).allMatch(color -> color == (color & 0xFF) * 0x010101);
    }

    /** Whether it has the masks of 16-bit 555. */
    public static boolean isRGB555(FIBITMAP dib) {
        return hasMasks(dib, FI16_555_RED_MASK, FI16_555_GREEN_MASK, FI16_555_BLUE_MASK);
    }

    /** Whether it has the masks of 16-bit 565. */
    public static boolean isRGB565(FIBITMAP dib) {
        return hasMasks(dib, FI16_565_RED_MASK, FI16_565_GREEN_MASK, FI16_565_BLUE_MASK);
    }

    /** The number of colours that a standard bitmap's pixels use, apart from alpha; 0 for other types. */
    public static int getUniqueColors(FIBITMAP dib) {
        return RawPixels.uniqueColors(dib);
    }

    /** The bitmap's own palette. */
    public static Palette getPaletteEx(FIBITMAP dib) {
        return new Palette(dib);
    }

    /** A copy of the header. */
    public static BITMAPINFOHEADER getInfoHeaderEx(FIBITMAP dib) {
        BITMAPINFOHEADER copy = new BITMAPINFOHEADER();
        copy.getPointer().write(0, RawPixels.header(dib), 0, copy.size());
        copy.read();
        return copy;
    }

    /** A copy of the header and the palette, for reading in Java. */
    public static BITMAPINFO getInfoEx(FIBITMAP dib) {
        BITMAPINFO copy = new BITMAPINFO();
        copy.bmiHeader = getInfoHeaderEx(dib);
        copy.bmiColors = FreeImage_GetPalette(dib) == null ? new RGBQUAD[0] : new Palette(dib).getData();
        return copy;
    }

    /** A copy of the palette's alpha values. */
    public static byte[] getTransparencyTableEx(FIBITMAP dib) {
        Pointer table = FreeImage_GetTransparencyTable(dib);
        return table == null ? new byte[0] : table.getByteArray(0, FreeImage_GetTransparencyCount(dib));
    }

    /** Replaces the palette's alpha values. */
    public static void setTransparencyTable(FIBITMAP dib, byte[] table) {
        FreeImage_SetTransparencyTable(dib, table, table.length);
    }

    /** The red, green and blue masks for a FIT_ type and depth, or null if there is no such bitmap. */
    public static int @Nullable [] getTypeParameters(int type, int bpp) {
        if (type != FIT_BITMAP) {
            return type > FIT_BITMAP && type <= FIT_RGBAF ? new int[3] : null;
        }
        return switch (bpp) {
            case 1, 4, 8 -> new int[3];
            case 16 -> new int[] {FI16_555_RED_MASK, FI16_555_GREEN_MASK, FI16_555_BLUE_MASK};
            case 24, 32 -> new int[] {FI_RGBA_RED_MASK, FI_RGBA_GREEN_MASK, FI_RGBA_BLUE_MASK};
            default -> null;
        };
    }

    /** Whether the parts that the COMPARE_ flags name are equal. */
    public static boolean compare(@Nullable FIBITMAP dib1, @Nullable FIBITMAP dib2, int flags) {
        return Objects.equals(dib1, dib2) || (dib1 != null && dib2 != null && RawPixels.compare(dib1, dib2, flags));
    }

    /** A new bitmap at a FICD_ depth, or {@code dib} itself if it has that depth or cannot be converted. */
    public static FIBITMAP convertColorDepth(FIBITMAP dib, int conversion) {
        return convertColorDepth(dib, conversion, false);
    }

    /** The same, and unloads {@code dib} if there is a new bitmap and {@code unloadSource} says so. */
    public static FIBITMAP convertColorDepth(FIBITMAP dib, int conversion, boolean unloadSource) {
        return convertColorDepth(dib, conversion, 128, FID_FS, FIQ_WUQUANT, unloadSource);
    }

    /** The same with a threshold, a FID_ dither and a FIQ_ quantizer in place of 128, FID_FS and FIQ_WUQUANT. */
    public static FIBITMAP convertColorDepth(
            FIBITMAP dib, int conversion, int threshold, int dither, int quantizer, boolean unloadSource) {
        FIBITMAP converted = new ColorDepths(threshold, dither, quantizer).convert(dib, conversion);
        if (converted != null && unloadSource) {
            unloadEx(dib);
        }
        return converted == null ? dib : converted;
    }

    /** Quantizes to 8 bits or, with {@code minColorDepth}, to the fewest that hold the palette. */
    public static @Nullable FIBITMAP colorQuantizeEx(
            FIBITMAP dib, int quantizer, int paletteSize, RGBQUAD @Nullable [] reservePalette, boolean minColorDepth) {
        return colorQuantizeEx(
                dib,
                quantizer,
                paletteSize,
                reservePalette,
                !minColorDepth || paletteSize > 16 ? 8 : paletteSize > 2 ? 4 : 1);
    }

    /** Quantizes to 1, 4 or 8 bits. */
    public static @Nullable FIBITMAP colorQuantizeEx(
            FIBITMAP dib, int quantizer, int paletteSize, RGBQUAD @Nullable [] reservePalette, int bpp) {
        return ColorDepths.quantize(dib, quantizer, paletteSize, reservePalette, bpp);
    }

    /** A copy turned counter-clockwise, on black. */
    public static @Nullable FIBITMAP rotate(FIBITMAP dib, double angle) {
        return rotate(dib, angle, null);
    }

    /** A copy turned counter-clockwise, on a colour. At 8 bits that may also be a Byte, the index. */
    public static @Nullable FIBITMAP rotate(FIBITMAP dib, double angle, @Nullable Object backgroundColor) {
        Object color =
                backgroundColor instanceof Byte index && FreeImage_GetBPP(dib) == 8 ? Quads.of(index) : backgroundColor;
        try (Memory memory = color == null ? null : RawPixels.color(FreeImage_GetImageType(dib), color)) {
            return color != null && memory == null ? null : Guarded.rotate(dib, angle, memory);
        }
    }

    /** A copy of a 4-bit bitmap, turned counter-clockwise by a multiple of 90 degrees. */
    public static @Nullable FIBITMAP rotate4bit(FIBITMAP dib, double angle) {
        return RawPixels.rotate4bit(dib, angle);
    }

    /** A copy with borders of a colour; a negative border crops. */
    public static @Nullable FIBITMAP enlargeCanvas(
            FIBITMAP dib, int left, int top, int right, int bottom, Object color, int options) {
        long width = (long) FreeImage_GetWidth(dib) + left + right;
        long height = (long) FreeImage_GetHeight(dib) + top + bottom;
        try (Memory memory = RawPixels.color(FreeImage_GetImageType(dib), color)) {
            return memory == null
                            || !Guarded.canAllocate(FreeImage_GetImageType(dib), width, height, FreeImage_GetBPP(dib))
                    ? null
                    : FreeImage_EnlargeCanvas(dib, left, top, right, bottom, memory, options);
        }
    }

    /** Fills the bitmap with a colour. */
    public static boolean fillBackground(FIBITMAP dib, Object color, int options) {
        try (Memory memory = RawPixels.color(FreeImage_GetImageType(dib), color)) {
            return memory != null && FreeImage_FillBackground(dib, memory, options);
        }
    }

    /** Puts the tag with this key, or null, into {@code tag[0]}. */
    public static boolean getMetadata(int model, FIBITMAP dib, String key, @Nullable MetadataTag[] tag) {
        tag[0] = new MetadataModel(dib, model).getTag(key);
        return tag[0] != null;
    }

    /** Stores a copy of the tag under this model and key. Null removes the tag. */
    public static boolean setMetadata(int model, FIBITMAP dib, String key, @Nullable MetadataTag tag) {
        return tag == null ? new MetadataModel(dib, model).removeTag(key) : tag.store(model, dib, key);
    }

    /** Puts a model's first tag into {@code tag[0]} and returns the search, or null if there are no tags. */
    public static @Nullable Iterator<MetadataTag> findFirstMetadata(
            int model, FIBITMAP dib, @Nullable MetadataTag[] tag) {
        Iterator<MetadataTag> search = new MetadataModel(dib, model).iterator();
        return findNextMetadata(search, tag) ? search : null;
    }

    /** Puts the next tag, or null, into {@code tag[0]}. */
    public static boolean findNextMetadata(Iterator<MetadataTag> search, @Nullable MetadataTag[] tag) {
        tag[0] = search.hasNext() ? search.next() : null;
        return tag[0] != null;
    }

    /** Ends a search. It holds no native memory, so this is optional. */
    public static void findCloseMetadata(Iterator<MetadataTag> search) {
        search.forEachRemaining(tag -> {});
    }

    /** Copies tags as the METADATA_ flags say, and returns how many. */
    public static int cloneMetadataEx(FIBITMAP src, FIBITMAP dst, int flags) {
        List<MetadataTag> tags = new ImageMetadata(src).allTags();
        if ((flags & METADATA_CLEAR_EXISTING) != 0) {
            new ImageMetadata(dst).forEach(MetadataModel::destroyModel);
        }
        int copied = 0;
        for (MetadataTag tag : tags) {
            boolean wanted = (flags & METADATA_REPLACE_EXISTING) != 0
                    || !new MetadataModel(dst, tag.getModel()).tagExists(tag.getKey());
            copied += wanted && tag.addToImage(dst) ? 1 : 0;
        }
        return copied;
    }

    /** The comment, or null. */
    public static @Nullable String getImageComment(FIBITMAP dib) {
        return new ImageMetadata(dib).get(Mdm.Comments.COMMENT);
    }

    /** Replaces the comment. Null removes it. */
    public static boolean setImageComment(FIBITMAP dib, @Nullable String comment) {
        new ImageMetadata(dib).set(Mdm.Comments.COMMENT, comment);
        return Objects.equals(comment, getImageComment(dib));
    }

    /** Replaces the ICC profile. The result points into the bitmap. */
    public static @Nullable FIICCPROFILE createICCProfileEx(FIBITMAP dib, byte[] data) {
        return createICCProfileEx(dib, data, data.length);
    }

    /** Replaces the ICC profile with the first {@code size} bytes. */
    public static @Nullable FIICCPROFILE createICCProfileEx(FIBITMAP dib, byte[] data, int size) {
        Objects.checkFromIndexSize(0, size, data.length);
        return FreeImage_CreateICCProfile(dib, data, size);
    }

    /** Whether two blocks hold the same bytes. */
    public static boolean compareMemory(Pointer one, Pointer other, int length) {
        return Arrays.equals(one.getByteArray(0, length), other.getByteArray(0, length));
    }

    /** Copies between blocks that may overlap. */
    public static void moveMemory(Pointer dst, Pointer src, int length) {
        dst.write(0, src.getByteArray(0, length), 0, length);
    }

    /** The same as {@link #moveMemory}. For arrays, use Pointer's read and write. */
    public static void copyMemory(Pointer dst, Pointer src, int length) {
        moveMemory(dst, src, length);
    }

    private static boolean hasMasks(FIBITMAP dib, int red, int green, int blue) {
        return FreeImage_GetRedMask(dib) == red
                && FreeImage_GetGreenMask(dib) == green
                && FreeImage_GetBlueMask(dib) == blue;
    }
}
