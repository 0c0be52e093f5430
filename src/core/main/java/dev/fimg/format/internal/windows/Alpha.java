package dev.fimg.format.internal.windows;

import dev.fimg.image.Bitmap;
import dev.fimg.internal.kernel.Backend;
import dev.fimg.internal.kernel.Plane;
import dev.fimg.internal.kernel.PremultipliedKernel;
import java.nio.ByteBuffer;

/** Mends the fourth byte of a new RGBA8 bitmap. */
final class Alpha {
    private Alpha() {}

    /** Whether it is zero throughout, as in files whose writers took it for padding. */
    static boolean isBlank(Bitmap bitmap) {
        Plane plane = Rows.of(bitmap).plane();
        for (int y = 0; y < plane.height(); y++) {
            ByteBuffer row = plane.row(y);
            for (int i = 3; i < row.capacity(); i += 4) {
                if (row.get(i) != 0) {
                    return false;
                }
            }
        }
        return true;
    }

    static void makeOpaque(Bitmap bitmap) {
        Plane plane = Rows.of(bitmap).plane();
        for (int y = 0; y < plane.height(); y++) {
            ByteBuffer row = plane.row(y);
            for (int i = 3; i < row.capacity(); i += 4) {
                row.put(i, (byte) 0xFF);
            }
        }
    }

    static void unpremultiply(Bitmap bitmap) {
        Plane plane = Rows.of(bitmap).plane();
        for (int y = 0; y < plane.height(); y++) {
            PremultipliedKernel.divide(plane.row(y), Backend.best());
        }
    }
}
