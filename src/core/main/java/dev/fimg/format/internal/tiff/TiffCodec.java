package dev.fimg.format.internal.tiff;

import static dev.fimg.image.PixelType.*;

import dev.fimg.format.Format;
import dev.fimg.format.internal.FreeImagePlugin;
import dev.fimg.format.internal.Output;
import dev.fimg.format.internal.PluginCodec;

/** TIFF. */
public final class TiffCodec extends PluginCodec {
    public TiffCodec() {
        super(
                Format.TIFF,
                "II[*+]\\x00|MM\\x00[*+]",
                new FreeImagePlugin("TIFF", 0),
                Output.of(
                                INDEXED1, INDEXED4, INDEXED8, GREY8, RGB8, RGBA8, GREY16, RGB16, RGBA16, INT16, UINT32,
                                INT32, FLOAT, DOUBLE, COMPLEX, RGBF, RGBAF)
                        .withProfiles());
    }
}
