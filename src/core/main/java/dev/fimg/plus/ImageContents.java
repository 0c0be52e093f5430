package dev.fimg.plus;

import static dev.fimg.capi.FreeImage.*;

import com.sun.jna.Pointer;
import dev.fimg.capi.FIBITMAP;
import dev.fimg.capi.FITAG;
import dev.fimg.capi.FreeImage;
import dev.fimg.capi.RGBQUAD;
import dev.fimg.faithful.internal.Hazards;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The part of {@link FipImage} that reaches its pixels, palette, transparency, thumbnail and tags. */
@SuppressWarnings("exports")
abstract class ImageContents extends ImageState {
    static final int TABLE_SIZE = 256;
    private static final int QUAD_SIZE = 4;

    /**
     * The pixels themselves, bottom row first; null if there are none, or over 2 GiB. The memory lives until the buffer
     * is collected, even if the image is replaced or closed first.
     */
    public @Nullable ByteBuffer accessPixels() {
        return owner.find(dib -> rows(dib, 0, FreeImage_GetHeight(dib)));
    }

    /** One row, counted from the bottom, as {@link #accessPixels()} gives them; null if there is no such row. */
    public @Nullable ByteBuffer getScanLine(int scanline) {
        return owner.find(dib -> rows(dib, scanline, 1));
    }

    /** Stores a pixel's palette index in {@code value[0]}. Rows count from the bottom. */
    public boolean getPixelIndex(int x, int y, byte @Nullable [] value) {
        return hasRoom(value, 1) && call("getPixelIndex", dib -> FreeImage_GetPixelIndex(dib, x, y, value));
    }

    /** Sets a pixel's palette index to {@code value[0]}. Rows count from the bottom. */
    public boolean setPixelIndex(int x, int y, byte @Nullable [] value) {
        return hasRoom(value, 1) && edit("setPixelIndex", dib -> FreeImage_SetPixelIndex(dib, x, y, value));
    }

    /** Reads a pixel of 16, 24 or 32 bits. Rows count from the bottom. */
    public boolean getPixelColor(int x, int y, @Nullable RGBQUAD value) {
        return require(value != null, "the colour is null")
                && call("getPixelColor", dib -> FreeImage_GetPixelColor(dib, x, y, value));
    }

    /** Writes a pixel of 16, 24 or 32 bits. Rows count from the bottom. */
    public boolean setPixelColor(int x, int y, @Nullable RGBQUAD value) {
        return require(value != null, "the colour is null")
                && edit("setPixelColor", dib -> FreeImage_SetPixelColor(dib, x, y, value));
    }

    /** A copy of the palette, or null if there is none. {@link #setPalette} stores changes. */
    public RGBQUAD @Nullable [] getPalette() {
        return owner.find(ImageContents::palette);
    }

    /** Replaces the palette's first colours. */
    public boolean setPalette(RGBQUAD[] colors) {
        return edit("setPalette", dib -> {
            RGBQUAD first = FreeImage_GetPalette(dib);
            if (first == null || colors.length > FreeImage_GetColorsUsed(dib)) {
                return false;
            }
            for (int i = 0; i < colors.length; i++) {
                first.getPointer()
                        .setInt((long) i * QUAD_SIZE, colors[i].address().getInt(0));
            }
            return true;
        });
    }

    /** In bytes. */
    public int getPaletteSize() {
        return getColorsUsed() * QUAD_SIZE;
    }

    /** The palette's colours, or 0 if there is none. */
    public int getColorsUsed() {
        return read(FreeImage::FreeImage_GetColorsUsed);
    }

    /** Whether there is alpha, or a transparency table in use. */
    public boolean isTransparent() {
        return read(FreeImage::FreeImage_IsTransparent);
    }

    /** The length of the transparency table. */
    public int getTransparencyCount() {
        return read(FreeImage::FreeImage_GetTransparencyCount);
    }

    /** A copy of the palette's alphas, or null if the image is empty. */
    public byte @Nullable [] getTransparencyTable() {
        return owner.find(dib -> {
            Pointer table = FreeImage_GetTransparencyTable(dib);
            return table == null ? null : table.getByteArray(0, FreeImage_GetTransparencyCount(dib));
        });
    }

    /** Sets the alphas of the palette's first {@code count} colours. Null makes them opaque. */
    public void setTransparencyTable(byte @Nullable [] table, int count) {
        if (table == null || hasRoom(table, Math.min(count, TABLE_SIZE))) {
            run(dib -> FreeImage_SetTransparencyTable(dib, table, count));
            modified = true;
        }
    }

    /** Whether the file named a background colour. */
    public boolean hasFileBkColor() {
        return read(FreeImage::FreeImage_HasBackgroundColor);
    }

    /** Reads the file's background colour. */
    public boolean getFileBkColor(@Nullable RGBQUAD color) {
        return call("getFileBkColor", dib -> FreeImage_GetBackgroundColor(dib, color));
    }

    /** Sets the file's background colour, or with null removes it. */
    public boolean setFileBkColor(@Nullable RGBQUAD color) {
        return edit("setFileBkColor", dib -> FreeImage_SetBackgroundColor(dib, color));
    }

    /** Whether a thumbnail is attached. */
    public boolean hasThumbnail() {
        return read(dib -> FreeImage_GetThumbnail(dib) != null);
    }

    /** Copies the attached thumbnail into {@code image}. */
    public boolean getThumbnail(FipImage image) {
        return derive("getThumbnail", image, dib -> FreeImage_Clone(FreeImage_GetThumbnail(dib)));
    }

    /** Attaches a copy of {@code image} as the thumbnail. */
    public boolean setThumbnail(FipImage image) {
        return explained("setThumbnail", () -> owner.useWith(image.owner, FreeImage::FreeImage_SetThumbnail));
    }

    /** Removes the attached thumbnail. */
    public boolean clearThumbnail() {
        return call("clearThumbnail", dib -> FreeImage_SetThumbnail(dib, null));
    }

    /** The tags of a FIMD model. */
    public int getMetadataCount(int model) {
        return read(dib -> FreeImage_GetMetadataCount(model, dib));
    }

    /** Copies a tag into {@code tag}, which becomes invalid if there is none. */
    public boolean getMetadata(int model, @Nullable String key, FipTag tag) {
        run(dib -> {
            @Nullable FITAG[] found = new FITAG[1];
            tag.copyFrom(FipTag.isCString(key) && FreeImage_GetMetadata(model, dib, key, found) ? found[0] : null);
        });
        return require(tag.isValid(), "model " + model + " has no tag " + key);
    }

    /**
     * Stores a copy of the tag, which gets this key. An invalid tag removes the key, and a null key the whole model.
     */
    public boolean setMetadata(int model, @Nullable String key, FipTag tag) {
        if (key == null || !tag.isValid()) {
            return call(
                    "setMetadata",
                    dib -> (key == null || FipTag.isCString(key)) && FreeImage_SetMetadata(model, dib, key, null));
        }
        FITAG raw = tag.toFITAG();
        try {
            boolean stored = require(raw != null, FipTag.INCONSISTENT)
                    && call("setMetadata", dib -> FipTag.isCString(key) && FreeImage_SetMetadata(model, dib, key, raw));
            if (stored) {
                tag.copyFrom(raw);
            }
            return stored;
        } finally {
            FreeImage_DeleteTag(raw);
        }
    }

    /** Removes the tags of every model. */
    public void clearMetadata() {
        run(dib -> IntStream.rangeClosed(FIMD_COMMENTS, FIMD_EXIF_RAW)
                .forEach(model -> FreeImage_SetMetadata(model, dib, null, null)));
    }

    final boolean hasRoom(byte @Nullable [] array, int length) {
        return require(array != null && array.length >= length, "the array is null, or shorter than " + length);
    }

    private @Nullable ByteBuffer rows(@Nullable FIBITMAP dib, int first, int count) {
        Pointer start = first >= 0 && first < FreeImage_GetHeight(dib) ? FreeImage_GetScanLine(dib, first) : null;
        int pitch = FreeImage_GetPitch(dib);
        long size = (count - 1L) * pitch + (Hazards.isView(dib) ? FreeImage_GetLine(dib) : pitch);
        if (start == null || size > Integer.MAX_VALUE) {
            require(false, "there are no such rows, or they exceed a buffer's 2 GiB");
            return null;
        }
        return owner.keepFor(start.getByteBuffer(0, size).order(ByteOrder.nativeOrder()));
    }

    private static RGBQUAD @Nullable [] palette(@Nullable FIBITMAP dib) {
        RGBQUAD first = FreeImage_GetPalette(dib);
        if (first == null) {
            return null;
        }
        RGBQUAD[] colors = (RGBQUAD[]) new RGBQUAD().toArray(FreeImage_GetColorsUsed(dib));
        for (int i = 0; i < colors.length; i++) {
            colors[i].getPointer().setInt(0, first.getPointer().getInt((long) i * QUAD_SIZE));
            colors[i].read();
        }
        return colors;
    }
}
