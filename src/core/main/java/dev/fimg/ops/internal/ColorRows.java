package dev.fimg.ops.internal;

import dev.fimg.image.PixelType;
import dev.fimg.image.internal.Argb;
import dev.fimg.image.internal.ArgbRows;
import dev.fimg.image.internal.Raster;
import dev.fimg.internal.kernel.ArgbKernel;
import dev.fimg.internal.kernel.Backend;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Whole rows as {@link ArgbRows} gives them, in bulk where the type allows. One thread uses it. */
final class ColorRows {
    private final Raster raster;
    private final ArgbRows anyType;
    private final boolean storedAsArgb;
    private final byte[] greys;

    ColorRows(Raster raster) {
        this.raster = raster;
        anyType = new ArgbRows(raster);
        storedAsArgb = raster.type() == PixelType.RGBA8
                && raster.position(0) == 2
                && ByteOrder.nativeOrder().equals(ByteOrder.LITTLE_ENDIAN);
        greys = new byte[raster.type() == PixelType.GREY8 ? raster.width() : 0];
    }

    void read(int y, int[] argb) {
        ByteBuffer row = raster.plane().row(y);
        if (storedAsArgb) {
            row.asIntBuffer().get(argb);
        } else if (raster.type() == PixelType.RGB8) {
            ArgbKernel.unpack(row, raster.position(0), argb, Backend.best());
        } else if (raster.type() == PixelType.GREY8) {
            row.get(greys);
            for (int x = 0; x < argb.length; x++) {
                argb[x] = Argb.OPAQUE | ((greys[x] & 0xFF) * 0x010101);
            }
        } else {
            anyType.read(0, y, argb);
        }
    }

    void write(int y, int[] argb) {
        if (storedAsArgb) {
            raster.plane().row(y).asIntBuffer().put(argb);
        } else if (raster.type() == PixelType.RGB8) {
            ArgbKernel.pack(argb, raster.plane().row(y), raster.position(0), Backend.best());
        } else {
            anyType.write(0, y, argb);
        }
    }
}
