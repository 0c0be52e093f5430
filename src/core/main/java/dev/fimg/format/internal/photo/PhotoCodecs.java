package dev.fimg.format.internal.photo;

import static dev.fimg.capi.FreeImage.EXR_FLOAT;
import static dev.fimg.capi.FreeImage.EXR_PIZ;
import static dev.fimg.capi.FreeImage.RAW_DISPLAY;
import static dev.fimg.image.PixelType.*;

import dev.fimg.format.Codec;
import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.format.internal.FreeImagePlugin;
import dev.fimg.format.internal.Output;
import dev.fimg.format.internal.PluginCodec;
import dev.fimg.format.internal.Quirk;
import dev.fimg.format.internal.Unreadable;
import java.util.List;

/** The formats of cameras and photo editors, and those of high dynamic range. */
public final class PhotoCodecs {
    private PhotoCodecs() {}

    public static List<Codec> all() {
        return List.of(
                // Its saver writes alpha as a spare channel, which readers do not show as transparency.
                new PluginCodec(
                        Format.PSD,
                        "8BPS\\x00[\\x01\\x02]",
                        new FreeImagePlugin("PSD", 0),
                        Output.of(RGB8, GREY16, RGB16, RGBF)
                                .withSides(1, 30_000)
                                .withProfiles()),
                jpeg2000(Format.JP2, "JP2", "\\x00{3}\\x0CjP  \\r\\n"),
                jpeg2000(Format.J2K, "J2K", "\\xFF\\x4F\\xFF\\x51"),
                new PluginCodec(Format.JXR, "II\\xBC", new FreeImagePlugin("JPEG-XR", 0), null),
                new PluginCodec(
                        Format.EXR,
                        "v/1\\x01",
                        new FreeImagePlugin("EXR", 0, Quirk.FLIPS_ON_SAVE),
                        Output.of(FLOAT, RGBF, RGBAF)) {
                    @Override
                    protected int saveFlags(Encoding encoding) {
                        return EXR_PIZ | (encoding.isHalfFloat() ? 0 : EXR_FLOAT);
                    }
                },
                new PluginCodec(
                        Format.HDR, "#\\?[A-Z]", new FreeImagePlugin("HDR", 0, Quirk.BYTEWISE), Output.of(RGBF)),
                new Unreadable(Format.AVIF, "....ftyp.{0,32}avi[fs]", "install libheif"),
                new Unreadable(Format.HEIC, "....ftyp(hei[cxms]|hev[cx]|mif1|msf1)", "install libheif"),
                new Unreadable(Format.JXL, "\\xFF\\x0A|\\x00{3}\\x0CJXL ", "convert it first with djxl, from libjxl"),
                new PluginCodec(
                        Format.RAW,
                        "II\\x1A\\x00{3}HEAPCCDR|FUJIFILM|IIR[OS]|MMOR|IIU\\x00|\\x00MRM|FOVb|....ftypcrx ",
                        new FreeImagePlugin("RAW", RAW_DISPLAY, Quirk.BYTEWISE),
                        null));
    }

    private static Codec jpeg2000(Format format, String name, String signature) {
        return new PluginCodec(
                format,
                signature,
                new FreeImagePlugin(name, 0),
                Output.of(GREY8, RGB8, RGBA8, GREY16, RGB16, RGBA16).withSides(32, Integer.MAX_VALUE)) {
            /** The flags are a compression ratio, where 1 is lossless: quality 80 gives 9, and 50 gives 51. */
            @Override
            protected int saveFlags(Encoding encoding) {
                int loss = encoding.isLossless() ? 0 : 100 - encoding.quality().orElse(100);
                return 1 + (loss * loss + 49) / 50;
            }
        };
    }
}
