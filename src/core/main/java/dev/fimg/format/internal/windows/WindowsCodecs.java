package dev.fimg.format.internal.windows;

import static dev.fimg.capi.FreeImage.ICO_MAKEALPHA;
import static dev.fimg.image.PixelType.*;

import dev.fimg.format.Codec;
import dev.fimg.format.Format;
import dev.fimg.format.internal.FreeImagePlugin;
import dev.fimg.format.internal.Output;
import dev.fimg.format.internal.PluginCodec;
import dev.fimg.format.internal.Quirk;
import dev.fimg.format.internal.Unreadable;
import java.util.List;

/** The formats of Windows and DOS. */
public final class WindowsCodecs {
    private WindowsCodecs() {}

    public static List<Codec> all() {
        return List.of(
                new PluginCodec(
                        Format.BMP,
                        "BM.{12}[\\x0C-\\x7C]\\x00{3}|BA.{12}BM",
                        new FreeImagePlugin("BMP", 0, Quirk.STREAMS, Quirk.BYTEWISE),
                        Output.of(INDEXED1, INDEXED4, INDEXED8, GREY8, RGB555, RGB565, RGB8, RGBA8)),
                new PluginCodec(Format.DDS, "DDS \\x7C\\x00", new FreeImagePlugin("DDS", 0, Quirk.STREAMS), null),
                new Unreadable(Format.ANI, "RIFF....ACON", "convert it first"),
                new PluginCodec(
                        Format.ICO,
                        "\\x00\\x00\\x01\\x00[^\\x00]\\x00",
                        new FreeImagePlugin("ICO", ICO_MAKEALPHA),
                        Output.of(RGB8, RGBA8).withSides(16, 256)),
                new Unreadable(Format.CUR, "\\x00\\x00\\x02\\x00[^\\x00]\\x00", "convert it first"),
                new PluginCodec(
                        Format.PCX,
                        "\\x0A[\\x00\\x02-\\x05][\\x00\\x01][\\x01\\x02\\x04\\x08]",
                        new FreeImagePlugin("PCX", 0),
                        null),
                new PluginCodec(
                        Format.TGA,
                        "(?!)",
                        new FreeImagePlugin("TARGA", 0),
                        Output.of(INDEXED8, GREY8, RGB8, RGBA8).withSides(1, 65_535)),
                new PluginCodec(Format.CUT, "(?!)", new FreeImagePlugin("CUT", 0, Quirk.BYTEWISE), null));
    }
}
