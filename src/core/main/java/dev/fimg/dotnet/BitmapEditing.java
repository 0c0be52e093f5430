package dev.fimg.dotnet;

import static dev.fimg.capi.FreeImage.*;

import dev.fimg.capi.FIBITMAP;
import dev.fimg.capi.FreeImage;
import dev.fimg.capi.RGBQUAD;
import dev.fimg.faithful.internal.Guarded;
import java.util.Objects;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** The part of {@link FreeImageBitmap} that changes pixels, in place or in a copy. */
@SuppressWarnings("exports")
abstract sealed class BitmapEditing extends BitmapProperties permits FreeImageBitmap {
    private static final int LEVELS = 256;

    interface Operation {
        @Nullable
        FIBITMAP apply(FIBITMAP dib);
    }

    /** Converts a standard bitmap to a FICD_ depth. False if it has that depth already. */
    public boolean convertColorDepth(int depth) {
        return replace(dib -> ColorDepths.DEFAULT.convert(dib, depth));
    }

    /** A copy at a FICD_ depth, or as it is if it cannot be converted. */
    public @Nullable FreeImageBitmap getColorConvertedInstance(int depth) {
        return derive(dib -> {
            FIBITMAP converted = ColorDepths.DEFAULT.convert(dib, depth);
            return converted == null ? FreeImage_Clone(dib) : converted;
        });
    }

    /** Converts to a FIT_ type. False if it has that type already. */
    public boolean convertType(int type, boolean scaleLinear) {
        return replace(toType(type, scaleLinear));
    }

    /** A copy of another FIT_ type. */
    public @Nullable FreeImageBitmap getTypeConvertedInstance(int type, boolean scaleLinear) {
        return derive(toType(type, scaleLinear));
    }

    /** Resizes with a FILTER_. */
    public boolean rescale(int width, int height, int filter) {
        return replace(dib -> Guarded.rescale(dib, width, height, filter));
    }

    /** A copy resized with a FILTER_. */
    public @Nullable FreeImageBitmap getScaledInstance(int width, int height, int filter) {
        return derive(dib -> Guarded.rescale(dib, width, height, filter));
    }

    /** A bicubic copy of this size. */
    public @Nullable FreeImageBitmap getThumbnailImage(int width, int height) {
        return getScaledInstance(width, height, FILTER_BICUBIC);
    }

    /** A copy that fits a square, made a standard bitmap if {@code convert} says so. */
    public @Nullable FreeImageBitmap getThumbnailImage(int maxPixelSize, boolean convert) {
        return derive(dib -> Guarded.makeThumbnail(dib, maxPixelSize, convert));
    }

    /** Reduces to a palette with a FIQ_ quantizer. */
    public boolean quantize(int algorithm, int paletteSize) {
        return quantize(algorithm, paletteSize, null);
    }

    /** Reduces to a palette that includes the reserved colours. */
    public boolean quantize(int algorithm, int paletteSize, @Nullable Palette reserved) {
        return replace(toPalette(algorithm, paletteSize, reserved));
    }

    /** A copy with a palette from a FIQ_ quantizer. */
    public @Nullable FreeImageBitmap getQuantizedInstance(int algorithm, int paletteSize) {
        return getQuantizedInstance(algorithm, paletteSize, null);
    }

    /** A copy with a palette that includes the reserved colours. */
    public @Nullable FreeImageBitmap getQuantizedInstance(int algorithm, int paletteSize, @Nullable Palette reserved) {
        return derive(toPalette(algorithm, paletteSize, reserved));
    }

    /** Turns counter-clockwise, and grows to fit. */
    public boolean rotate(double angle) {
        return rotate(angle, null);
    }

    /** Turns on a colour, given as for {@link FreeImageEx#rotate(FIBITMAP, double, Object)}. */
    public boolean rotate(double angle, @Nullable Object backgroundColor) {
        return replace(turned(angle, backgroundColor));
    }

    /** Turns about a point and shifts, keeping the size. */
    public boolean rotate(double angle, double xShift, double yShift, double xOrigin, double yOrigin, boolean useMask) {
        return replace(dib -> Guarded.rotateEx(dib, angle, xShift, yShift, xOrigin, yOrigin, useMask));
    }

    /** A copy turned counter-clockwise. */
    public @Nullable FreeImageBitmap getRotatedInstance(double angle) {
        return getRotatedInstance(angle, null);
    }

    /** A copy turned on a colour. */
    public @Nullable FreeImageBitmap getRotatedInstance(double angle, @Nullable Object backgroundColor) {
        return derive(turned(angle, backgroundColor));
    }

    /** A copy turned about a point and shifted. */
    public @Nullable FreeImageBitmap getRotatedInstance(
            double angle, double xShift, double yShift, double xOrigin, double yOrigin, boolean useMask) {
        return derive(dib -> Guarded.rotateEx(dib, angle, xShift, yShift, xOrigin, yOrigin, useMask));
    }

    /** Turns and flips. False, with no change, for a type that FreeImage cannot turn. */
    public boolean rotateFlip(RotateFlipType type) {
        return (!type.turns() || rotate(90))
                && (!type.flipsX() || use(FreeImage::FreeImage_FlipHorizontal))
                && (!type.flipsY() || use(Guarded::flipVertical));
    }

    /** Adds borders of a colour, given as for {@link FreeImageEx}; a negative border crops. */
    public boolean enlargeCanvas(int left, int top, int right, int bottom, Object color, int options) {
        return replace(dib -> FreeImageEx.enlargeCanvas(dib, left, top, right, bottom, color, options));
    }

    /** A copy with borders of a colour. */
    public @Nullable FreeImageBitmap getEnlargedInstance(
            int left, int top, int right, int bottom, Object color, int options) {
        return derive(dib -> FreeImageEx.enlargeCanvas(dib, left, top, right, bottom, color, options));
    }

    /** Fills it with a colour, given as for {@link FreeImageEx}. */
    public boolean fillBackground(Object color, int options) {
        return use(dib -> FreeImageEx.fillBackground(dib, color, options));
    }

    /** A copy of a rectangle, counted from the top, without its right and bottom edges. */
    public @Nullable FreeImageBitmap copy(int left, int top, int right, int bottom) {
        return derive(dib -> FreeImage_Copy(dib, left, top, right, bottom));
    }

    /** Blends another bitmap in with an alpha of 0 to 255, or copies it in with a larger one. */
    public boolean paste(FreeImageBitmap bitmap, int left, int top, int alpha) {
        return with(bitmap, (dib, other) -> FreeImage_Paste(dib, other, left, top, alpha));
    }

    /** Flattens on the first there is of: its own background, {@code 0xRRGGBB}, a 24-bit bitmap, a chequerboard. */
    public boolean composite(
            boolean useBitmapBackground, @Nullable Integer color, @Nullable FreeImageBitmap background) {
        RGBQUAD quad = color == null ? null : Quads.of(color);
        return with(
                background == null ? this : background,
                (dib, other) -> owner.replace(
                        Guarded.composite(dib, useBitmapBackground, quad, background == null ? null : other)));
    }

    /** Multiplies a 32-bit bitmap's colours by their alpha. */
    public boolean preMultiplyWithAlpha() {
        return use(FreeImage::FreeImage_PreMultiplyWithAlpha);
    }

    /** Inverts every sample. */
    public boolean invert() {
        return use(FreeImage::FreeImage_Invert);
    }

    /** Brightens with a gamma above 1, or darkens. */
    public boolean adjustGamma(double gamma) {
        return use(dib -> FreeImage_AdjustGamma(dib, gamma));
    }

    /** Changes the brightness by -100 to 100. */
    public boolean adjustBrightness(double percentage) {
        return use(dib -> FreeImage_AdjustBrightness(dib, percentage));
    }

    /** Changes the contrast by -100 to 100. */
    public boolean adjustContrast(double percentage) {
        return use(dib -> FreeImage_AdjustContrast(dib, percentage));
    }

    /** Maps a FICC_ channel through a table of 256 entries. */
    public boolean adjustCurve(byte[] lookUpTable, int channel) {
        return use(dib -> FreeImage_AdjustCurve(dib, table(lookUpTable), channel));
    }

    /** Makes four adjustments in one pass. */
    public boolean adjustColors(double brightness, double contrast, double gamma, boolean invert) {
        return use(dib -> FreeImage_AdjustColors(dib, brightness, contrast, gamma, invert));
    }

    /** The 256 counts of a FICC_ channel, or null. */
    public int @Nullable [] getHistogram(int channel) {
        int[] histogram = new int[LEVELS];
        return use(dib -> FreeImage_GetHistogram(dib, histogram, channel)) ? histogram : null;
    }

    /** A copy of a FICC_ channel. */
    public @Nullable FreeImageBitmap getChannel(int channel) {
        return derive(dib -> FreeImage_GetChannel(dib, channel));
    }

    /** Replaces a FICC_ channel. */
    public boolean setChannel(FreeImageBitmap bitmap, int channel) {
        return with(bitmap, (dib, other) -> FreeImage_SetChannel(dib, other, channel));
    }

    /** A copy of a complex bitmap's FICC_ part. */
    public @Nullable FreeImageBitmap getComplexChannel(int channel) {
        return derive(dib -> FreeImage_GetComplexChannel(dib, channel));
    }

    /** Replaces a complex bitmap's FICC_ part. */
    public boolean setComplexChannel(FreeImageBitmap bitmap, int channel) {
        return with(bitmap, (dib, other) -> FreeImage_SetComplexChannel(dib, other, channel));
    }

    /** Replaces each colour by its partner, and returns the number of changes. */
    public int applyColorMapping(RGBQUAD[] from, RGBQUAD[] to, boolean ignoreAlpha, boolean swap) {
        int count = pairs(from.length, to.length);
        return use(dib -> FreeImage_ApplyColorMapping(
                dib, Quads.contiguous(from, 0), Quads.contiguous(to, 0), count, ignoreAlpha, swap));
    }

    /** Swaps two colours, and returns the number of changes. */
    public int swapColors(RGBQUAD one, RGBQUAD other, boolean ignoreAlpha) {
        return use(dib -> FreeImage_SwapColors(dib, one, other, ignoreAlpha));
    }

    /** Replaces each index by its partner, and returns the number of changes. */
    public int applyPaletteIndexMapping(byte[] from, byte[] to, int count, boolean swap) {
        Objects.checkFromIndexSize(0, count, pairs(from.length, to.length));
        return use(dib -> FreeImage_ApplyPaletteIndexMapping(dib, from, to, count, swap));
    }

    /** Swaps two indices, and returns the number of changes. */
    public int swapPaletteIndices(int one, int other) {
        return use(dib -> FreeImage_SwapPaletteIndices(dib, new byte[] {(byte) one}, new byte[] {(byte) other}));
    }

    /** Tone-maps to 24 bits by Drago's method. */
    public boolean tmoDrago03(double gamma, double exposure) {
        return replace(dib -> FreeImage_TmoDrago03(dib, gamma, exposure));
    }

    /** Tone-maps to 24 bits by Reinhard's method. */
    public boolean tmoReinhard05(double intensity, double contrast) {
        return replace(dib -> FreeImage_TmoReinhard05(dib, intensity, contrast));
    }

    /** Tone-maps to 24 bits by Fattal's method, which needs at least 32 pixels a side. */
    public boolean tmoFattal02(double colorSaturation, double attenuation) {
        return replace(dib -> Guarded.canToneMap(dib, FITMO_FATTAL02)
                ? FreeImage_TmoFattal02(dib, colorSaturation, attenuation)
                : null);
    }

    /** Replaces a FIT_FLOAT Laplacian by the solution of Poisson's equation. */
    public boolean multigridPoissonSolver(int cycles) {
        return replace(dib -> getImageType() != FIT_FLOAT || Math.max(getWidth(), getHeight()) < 3
                ? null
                : FreeImage_MultigridPoissonSolver(dib, cycles));
    }

    /** Copies another bitmap's resolution and tags, apart from those of animation. */
    public void cloneMetadataFrom(FreeImageBitmap bitmap) {
        with(bitmap, (dib, other) -> dib.equals(other) || FreeImage_CloneMetadata(dib, other));
    }

    /** Copies another bitmap's tags as the METADATA_ flags say. */
    public void cloneMetadataFrom(FreeImageBitmap bitmap, int flags) {
        with(bitmap, (dib, other) -> FreeImageEx.cloneMetadataEx(other, dib, flags) > 0);
    }

    static byte[] table(byte[] lookUpTable) {
        if (lookUpTable.length < LEVELS) {
            throw new IllegalArgumentException("a look-up table has 256 entries, not " + lookUpTable.length);
        }
        return lookUpTable;
    }

    boolean with(BitmapProperties other, BiPredicate<FIBITMAP, FIBITMAP> action) {
        return owner.useWith(other.owner, (dib, others) -> action.test(open(dib), open(others)));
    }

    private boolean replace(Operation operation) {
        return owner.transform(dib -> operation.apply(open(dib)));
    }

    private @Nullable FreeImageBitmap derive(Operation operation) {
        FIBITMAP result = this.<@Nullable FIBITMAP>use(operation::apply);
        return result == null ? null : new FreeImageBitmap(result);
    }

    private static Operation toType(int type, boolean scaleLinear) {
        return dib -> FreeImage_GetImageType(dib) == type ? null : FreeImage_ConvertToType(dib, type, scaleLinear);
    }

    private static Operation toPalette(int algorithm, int paletteSize, @Nullable Palette reserved) {
        RGBQUAD[] colors = reserved == null ? null : reserved.getData();
        return dib -> ColorDepths.quantize(dib, algorithm, paletteSize, colors, 8);
    }

    private static Operation turned(double angle, @Nullable Object color) {
        return dib ->
                FreeImage_GetBPP(dib) == 4 ? FreeImageEx.rotate4bit(dib, angle) : FreeImageEx.rotate(dib, angle, color);
    }

    private static int pairs(int from, int to) {
        if (from != to) {
            throw new IllegalArgumentException("a mapping needs two arrays of one length, not " + from + " and " + to);
        }
        return from;
    }
}
