package dev.fimg.dotnet;

import static dev.fimg.capi.FreeImage.*;

import com.sun.jna.Pointer;
import dev.fimg.capi.BITMAPINFO;
import dev.fimg.capi.BITMAPINFOHEADER;
import dev.fimg.capi.FIBITMAP;
import dev.fimg.capi.FreeImage;
import dev.fimg.capi.RGBQUAD;
import dev.fimg.faithful.internal.DibOwner;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.Dibs;
import dev.fimg.image.internal.IccProfiles;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The part of {@link FreeImageBitmap} that owns the FIBITMAP and describes it. */
@SuppressWarnings("exports")
abstract sealed class BitmapProperties permits BitmapEditing {
    final DibOwner owner = new DibOwner();

    /** The FIT_ type. */
    public int getImageType() {
        return use(FreeImage::FreeImage_GetImageType);
    }

    /** The layout of the pixels, in place of System.Drawing's PixelFormat. */
    public PixelType getPixelFormat() {
        return use(Dibs::typeOf);
    }

    /** The width in pixels. */
    public int getWidth() {
        return use(FreeImage::FreeImage_GetWidth);
    }

    /** The height in pixels. */
    public int getHeight() {
        return use(FreeImage::FreeImage_GetHeight);
    }

    /** The bytes from one row to the one above it. */
    public int getPitch() {
        return use(FreeImage::FreeImage_GetPitch);
    }

    /** The bytes from one row to the one below it, which is negative. */
    public int getStride() {
        return -getPitch();
    }

    /** The bytes of a row without its padding. */
    public int getLine() {
        return use(FreeImage::FreeImage_GetLine);
    }

    /** The bytes of the header, palette and pixels. */
    public int getDataSize() {
        return use(FreeImage::FreeImage_GetDIBSize);
    }

    /** Dots per inch across. */
    public float getHorizontalResolution() {
        return use(FreeImageEx::getResolutionX);
    }

    /** Dots per inch down. */
    public float getVerticalResolution() {
        return use(FreeImageEx::getResolutionY);
    }

    /** Sets the dots per inch, without their fractions. */
    public void setResolution(float xDpi, float yDpi) {
        run(dib -> {
            FreeImageEx.setResolutionX(dib, (int) xDpi);
            FreeImageEx.setResolutionY(dib, (int) yDpi);
        });
    }

    /** The bits of a pixel. */
    public int getColorDepth() {
        return use(FreeImage::FreeImage_GetBPP);
    }

    /** The FIC_ type. */
    public int getColorType() {
        return use(FreeImage::FreeImage_GetColorType);
    }

    /** The size of the palette. */
    public int getColorsUsed() {
        return use(FreeImage::FreeImage_GetColorsUsed);
    }

    /** The number of colours that a standard bitmap's pixels use. */
    public int getUniqueColors() {
        return use(FreeImageEx::getUniqueColors);
    }

    /** The bits of a pixel that hold red. */
    public int getRedMask() {
        return use(FreeImage::FreeImage_GetRedMask);
    }

    /** The bits of a pixel that hold green. */
    public int getGreenMask() {
        return use(FreeImage::FreeImage_GetGreenMask);
    }

    /** The bits of a pixel that hold blue. */
    public int getBlueMask() {
        return use(FreeImage::FreeImage_GetBlueMask);
    }

    /** Whether it is 16-bit 555. */
    public boolean isRGB555() {
        return use(FreeImageEx::isRGB555);
    }

    /** Whether it is 16-bit 565. */
    public boolean isRGB565() {
        return use(FreeImageEx::isRGB565);
    }

    /** A copy of the header and palette. */
    public BITMAPINFO getInfo() {
        return use(FreeImageEx::getInfoEx);
    }

    /** A copy of the header. */
    public BITMAPINFOHEADER getInfoHeader() {
        return use(FreeImageEx::getInfoHeaderEx);
    }

    /** Whether it has a palette. */
    public boolean hasPalette() {
        return use(dib -> FreeImage_GetPalette(dib) != null);
    }

    /** Its own palette, which works until the pixels are replaced. */
    public Palette getPalette() {
        return new Palette(pinned());
    }

    /** Whether it has alpha. */
    public boolean isTransparent() {
        return use(FreeImage::FreeImage_IsTransparent);
    }

    /** Says whether its alpha counts. */
    public void setTransparent(boolean transparent) {
        run(dib -> FreeImage_SetTransparent(dib, transparent));
    }

    /** The number of palette entries that have an alpha value. */
    public int getTransparencyCount() {
        return use(FreeImage::FreeImage_GetTransparencyCount);
    }

    /** A copy of the palette's alpha values. */
    public byte[] getTransparencyTable() {
        return use(FreeImageEx::getTransparencyTableEx);
    }

    /** Replaces the palette's alpha values. */
    public void setTransparencyTable(byte[] table) {
        run(dib -> FreeImageEx.setTransparencyTable(dib, table));
    }

    /** The first transparent palette entry, or -1. */
    public int getTransparentIndex() {
        return use(FreeImage::FreeImage_GetTransparentIndex);
    }

    /** Makes one palette entry transparent and the others opaque. */
    public void setTransparentIndex(int index) {
        run(dib -> FreeImage_SetTransparentIndex(dib, index));
    }

    /** Whether it has a background colour. */
    public boolean hasBackgroundColor() {
        return use(FreeImage::FreeImage_HasBackgroundColor);
    }

    /**
     * The background as {@code 0xAARRGGBB}, or null. As in FreeImage, an 8-bit bitmap has the index in place of alpha.
     */
    public @Nullable Integer getBackgroundColor() {
        RGBQUAD color = new RGBQUAD();
        return use(dib -> FreeImage_GetBackgroundColor(dib, color)) ? Quads.argb(color) : null;
    }

    /** Replaces the background colour. Null removes it. */
    public void setBackgroundColor(@Nullable Integer color) {
        run(dib -> FreeImage_SetBackgroundColor(dib, color == null ? null : Quads.of(color)));
    }

    /** The bottom row, as {@link #getScanlinePointer} gives it. */
    public Pointer getBits() {
        return getScanlinePointer(0);
    }

    /** The top row, as {@link #getScanlinePointer} gives it. */
    public Pointer getScan0() {
        return use(dib -> getScanlinePointer(getHeight() - 1));
    }

    /** A row, from the bottom. The memory lives until the pointer is collected, even if this is closed first. */
    public Pointer getScanlinePointer(int scanline) {
        return use(dib -> owner.keepFor(Scanline.row(dib, scanline)));
    }

    /** A row from the bottom, taken as {@code type}. It works until the pixels are replaced. */
    public <T> Scanline<T> getScanline(int scanline, Class<T> type) {
        return new Scanline<>(type, pinned(), scanline);
    }

    /** A row from the bottom, in the type of its pixels. */
    public Scanline<?> getScanline(int scanline) {
        return getScanline(scanline, use(Element::pixelClass));
    }

    /** All rows, from the bottom. */
    public List<Scanline<?>> getScanlines() {
        return IntStream.range(0, getHeight())
                .<Scanline<?>>mapToObj(this::getScanline)
                .toList();
    }

    /** A standard bitmap's pixel, with y from the bottom. As in FreeImage, alpha is 0 below 32 bits. */
    public int getPixel(int x, int y) {
        return use(dib -> {
            requirePixel(dib, x, y);
            byte[] index = new byte[1];
            if (FreeImage_GetPixelIndex(dib, x, y, index)) {
                return Quads.argb(new Palette(dib).getValue(index[0] & 0xFF));
            }
            RGBQUAD color = new RGBQUAD();
            FreeImage_GetPixelColor(dib, x, y, color);
            return Quads.argb(color);
        });
    }

    /** Stores {@code 0xAARRGGBB} in a standard bitmap, with y from the bottom. A palette must hold that colour. */
    public void setPixel(int x, int y, int color) {
        run(dib -> {
            requirePixel(dib, x, y);
            if (!FreeImage_SetPixelColor(dib, x, y, Quads.of(color))) {
                dev.fimg.image.Palette palette = Dibs.palette(dib);
                int index = IntStream.range(0, palette.size())
                        .filter(i -> ((palette.argb(i) ^ color) & 0xFFFFFF) == 0)
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException(
                                String.format("the palette lacks the colour %06X", color & 0xFFFFFF)));
                FreeImage_SetPixelIndex(dib, x, y, new byte[] {(byte) index});
            }
        });
    }

    /** The models that have tags. It follows the bitmap through every change. */
    public ImageMetadata getMetadata() {
        return use(dib -> new ImageMetadata(access(), true));
    }

    /** The comment, or null. */
    public @Nullable String getComment() {
        return getMetadata().get(Mdm.Comments.COMMENT);
    }

    /** Replaces the comment. Null removes it. */
    public void setComment(@Nullable String comment) {
        getMetadata().set(Mdm.Comments.COMMENT, comment);
    }

    /** A copy of the ICC profile; empty if there is none. */
    public byte[] getICCProfile() {
        return use(IccProfiles::get).orElse(new byte[0]);
    }

    /** Replaces the ICC profile. */
    public void createICCProfile(byte[] data) {
        createICCProfile(data, data.length);
    }

    /** Replaces the ICC profile with the first {@code size} bytes. */
    public void createICCProfile(byte[] data, int size) {
        run(dib -> FreeImageEx.createICCProfileEx(dib, data, size));
    }

    /** The ids of all tags. */
    public int[] getPropertyIdList() {
        return getPropertyItems().stream().mapToInt(MetadataTag::getID).toArray();
    }

    /** The tags of all models. */
    public List<MetadataTag> getPropertyItems() {
        return getMetadata().allTags();
    }

    /** The first tag with this id, or null. */
    public @Nullable MetadataTag getPropertyItem(int id) {
        return getPropertyItems().stream()
                .filter(tag -> tag.getID() == id)
                .findFirst()
                .orElse(null);
    }

    /** Removes the first tag with this id. */
    public void removePropertyItem(int id) {
        MetadataTag tag = getPropertyItem(id);
        if (tag != null) {
            new MetadataModel(access(), tag.getModel()).removeTag(tag.getKey());
        }
    }

    <T extends @Nullable Object> T use(Function<FIBITMAP, T> action) {
        return owner.<T, RuntimeException>use(dib -> action.apply(open(dib)));
    }

    void run(Consumer<FIBITMAP> action) {
        owner.use(dib -> {
            action.accept(open(dib));
            return true;
        });
    }

    /** Reaches whichever FIBITMAP this holds at the time. */
    DibAccess access() {
        return this::use;
    }

    static FIBITMAP open(@Nullable FIBITMAP dib) {
        if (dib == null) {
            throw new IllegalStateException(
                    "the FreeImageBitmap is closed; clone() it to keep it beyond its try block");
        }
        return dib;
    }

    /** Reaches the present FIBITMAP only. It compares identity, since a later bitmap may get the same address. */
    @SuppressWarnings("ReferenceEquality")
    private DibAccess pinned() {
        FIBITMAP present = use(dib -> dib);
        return new DibAccess() {
            @Override
            public <T extends @Nullable Object> T use(Function<FIBITMAP, T> action) {
                return BitmapProperties.this.<T>use(dib -> {
                    if (dib != present) {
                        throw new IllegalStateException(
                                "the bitmap's pixels were replaced; ask it for the scanline or palette again");
                    }
                    return action.apply(dib);
                });
            }
        };
    }

    private static void requirePixel(FIBITMAP dib, int x, int y) {
        if (FreeImage_GetImageType(dib) != FIT_BITMAP) {
            throw new UnsupportedOperationException(
                    "only standard bitmaps have colours; use getScanline, or convertType");
        }
        Objects.checkIndex(x, FreeImage_GetWidth(dib));
        Scanline.row(dib, y);
    }
}
