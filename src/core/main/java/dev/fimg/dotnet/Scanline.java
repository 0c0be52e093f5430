package dev.fimg.dotnet;

import static dev.fimg.capi.FreeImage.FreeImage_GetBPP;
import static dev.fimg.capi.FreeImage.FreeImage_GetHeight;
import static dev.fimg.capi.FreeImage.FreeImage_GetScanLine;
import static dev.fimg.capi.FreeImage.FreeImage_GetWidth;

import com.sun.jna.Pointer;
import dev.fimg.capi.FIBITMAP;
import java.util.Objects;

/**
 * One row of a bitmap, counted from the bottom. Writing to it changes the bitmap.
 *
 * @param <T> what the row's bytes are taken as
 */
public final class Scanline<T> extends MemoryArray<T> {
    /** A row of a FIBITMAP, which the caller keeps alive. */
    public Scanline(Class<T> type, FIBITMAP dib, int scanline) {
        this(type, DibAccess.raw(dib), scanline);
    }

    Scanline(Class<T> type, DibAccess bitmap, int scanline) {
        super(
                type,
                bitmap.use(dib -> length(type, dib, scanline)),
                action -> bitmap.use(dib -> action.apply(row(dib, scanline))));
    }

    /** FreeImage_GetScanLine, with the checks that it lacks. */
    static Pointer row(FIBITMAP dib, int scanline) {
        Pointer row = FreeImage_GetScanLine(dib, Objects.checkIndex(scanline, FreeImage_GetHeight(dib)));
        if (row == null) {
            throw new IllegalStateException("the bitmap has no pixels; load it without FIF_LOAD_NOPIXELS");
        }
        return row;
    }

    private static int length(Class<?> type, FIBITMAP dib, int scanline) {
        row(dib, scanline);
        return Math.toIntExact((long) FreeImage_GetWidth(dib)
                * FreeImage_GetBPP(dib)
                / Element.of(type).bits());
    }
}
