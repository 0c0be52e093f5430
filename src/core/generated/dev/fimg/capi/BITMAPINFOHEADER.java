// Generated from FreeImage.h by bindings-gen/regenerate. Do not edit.
package dev.fimg.capi;

import com.sun.jna.Pointer;
import com.sun.jna.Structure;

/** The C struct {@code BITMAPINFOHEADER}. For an array of them, call {@link #toArray(int)} on the first. */
@Structure.FieldOrder({"biSize", "biWidth", "biHeight", "biPlanes", "biBitCount", "biCompression", "biSizeImage", "biXPelsPerMeter", "biYPelsPerMeter", "biClrUsed", "biClrImportant"})
public final class BITMAPINFOHEADER extends Structure {
    /** {@code DWORD biSize}. */
    public int biSize;

    /** {@code LONG biWidth}. */
    public int biWidth;

    /** {@code LONG biHeight}. */
    public int biHeight;

    /** {@code WORD biPlanes}. */
    public short biPlanes;

    /** {@code WORD biBitCount}. */
    public short biBitCount;

    /** {@code DWORD biCompression}. */
    public int biCompression;

    /** {@code DWORD biSizeImage}. */
    public int biSizeImage;

    /** {@code LONG biXPelsPerMeter}. */
    public int biXPelsPerMeter;

    /** {@code LONG biYPelsPerMeter}. */
    public int biYPelsPerMeter;

    /** {@code DWORD biClrUsed}. */
    public int biClrUsed;

    /** {@code DWORD biClrImportant}. */
    public int biClrImportant;

    /** A new, zeroed struct. */
    public BITMAPINFOHEADER() {
        super(ALIGN_DEFAULT);
    }

    /** The struct at {@code address}. Changed fields reach that memory on {@link #write()}. */
    public BITMAPINFOHEADER(Pointer address) {
        super(address, ALIGN_DEFAULT);
        read();
    }

    /** Writes the fields to native memory and returns their address, like {@code &value} in C. */
    public Pointer address() {
        write();
        return getPointer();
    }
}
