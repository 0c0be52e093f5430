package dev.fimg.dotnet;

import static dev.fimg.capi.FreeImage.*;

import dev.fimg.capi.FIBITMAP;
import dev.fimg.image.PixelType;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import java.util.HexFormat;
import java.util.List;

/** Bitmaps for the facade, and what the plain C API makes of them. */
final class Fixtures {
    private Fixtures() {}

    static FreeImageBitmap picture(PixelType type) {
        return FreeImageBitmap.from(Samples.picture(37, 33, type));
    }

    /** The layout, palette and rows, without padding. */
    static String dump(FIBITMAP dib) {
        if (dib == null) {
            return "null";
        }
        StringBuilder text = new StringBuilder(List.of(
                        FreeImage_GetImageType(dib),
                        FreeImage_GetBPP(dib),
                        FreeImage_GetWidth(dib),
                        FreeImage_GetHeight(dib))
                .toString());
        if (FreeImage_GetPalette(dib) != null) {
            text.append(HexFormat.of()
                    .formatHex(
                            FreeImage_GetPalette(dib).getPointer().getByteArray(0, 4 * FreeImage_GetColorsUsed(dib))));
        }
        for (int y = 0; y < FreeImage_GetHeight(dib); y++) {
            text.append(
                    HexFormat.of().formatHex(FreeImage_GetScanLine(dib, y).getByteArray(0, FreeImage_GetLine(dib))));
        }
        return text.toString();
    }

    static String dumpAndUnload(FIBITMAP dib) {
        String text = dump(dib);
        FreeImage_Unload(dib);
        return text;
    }

    static String dumpAndClose(FreeImageBitmap bitmap) {
        try (bitmap) {
            return bitmap == null ? "null" : bitmap.lend(Fixtures::dump);
        }
    }

    static Picture pixels(FreeImageBitmap bitmap) {
        return Picture.take(bitmap.clone().toBitmap());
    }

    static void collectGarbage() {
        System.gc();
        // JNA frees a collected callback on another thread.
        java.util.concurrent.locks.LockSupport.parkNanos(5_000_000);
    }
}
