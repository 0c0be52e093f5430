package dev.fimg.ops.internal;

import static dev.fimg.capi.FreeImage.FreeImage_GetDotsPerMeterX;
import static dev.fimg.capi.FreeImage.FreeImage_GetDotsPerMeterY;
import static dev.fimg.capi.FreeImage.FreeImage_SetDotsPerMeterX;
import static dev.fimg.capi.FreeImage.FreeImage_SetDotsPerMeterY;

import dev.fimg.image.Bitmap;
import dev.fimg.image.internal.Inheritance;
import dev.fimg.internal.kernel.Backend;
import dev.fimg.internal.kernel.Orientation;
import dev.fimg.internal.kernel.Plane;
import java.nio.ByteBuffer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Copies pixels of any type to new places. */
public final class Rearranger {
    private Rearranger() {}

    public static Bitmap reorient(Bitmap source, Orientation orientation) {
        int width = orientation.transposes ? source.height() : source.width();
        int height = orientation.transposes ? source.width() : source.height();
        return Inheritance.derive(source, width, height, source.type(), (from, to) -> {
            orientation.copy(from.plane(), to.plane(), Backend.best());
            if (orientation.transposes) {
                FreeImage_SetDotsPerMeterX(to.dib(), FreeImage_GetDotsPerMeterY(from.dib()));
                FreeImage_SetDotsPerMeterY(to.dib(), FreeImage_GetDotsPerMeterX(from.dib()));
            }
        });
    }

    public static Bitmap crop(Bitmap source, int left, int top, int width, int height) {
        int size = source.type().bitsPerPixel() / 8;
        if (size == 0) {
            return gather(source, width, height, x -> left + x, y -> top + y);
        }
        return Inheritance.derive(source, width, height, source.type(), (from, to) -> {
            for (int y = 0; y < height; y++) {
                to.plane().row(y).put(0, from.plane().row(top + y), left * size, width * size);
            }
        });
    }

    /** Makes each pixel from the source column and row that the two functions give for it. */
    public static Bitmap gather(Bitmap source, int width, int height, IntUnaryOperator column, IntUnaryOperator row) {
        return Inheritance.derive(source, width, height, source.type(), (from, to) -> {
            int[] columns = IntStream.range(0, width).map(column).toArray();
            Plane plane = from.plane();
            for (int y = 0; y < height; y++) {
                ByteBuffer sourceRow = plane.row(row.applyAsInt(y));
                ByteBuffer targetRow = to.plane().row(y);
                for (int x = 0; x < width; x++) {
                    plane.copyPixel(sourceRow, columns[x], targetRow, x);
                }
            }
        });
    }
}
