package dev.fimg.format.internal.classic;

import static dev.fimg.image.PixelType.*;

import dev.fimg.format.Codec;
import dev.fimg.format.Format;
import dev.fimg.format.internal.FreeImagePlugin;
import dev.fimg.format.internal.Output;
import dev.fimg.format.internal.PluginCodec;
import dev.fimg.format.internal.Quirk;
import dev.fimg.format.internal.Unreadable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Small formats of Unix, X11 and early home computers, and QOI. */
public final class ClassicCodecs {
    private ClassicCodecs() {}

    private static Codec plain(Format format, String name, String signature, @Nullable Output output) {
        return new PluginCodec(format, signature, new FreeImagePlugin(name, 0, Quirk.BYTEWISE), output);
    }

    public static List<Codec> all() {
        return List.of(
                // FreeImage reads and writes PFM upside down, and writes its scale in the process's locale.
                plain(Format.PFM, "PFM", "P[Ff]\\s+[#\\d]", Output.of(FLOAT, RGBF)),
                plain(
                        Format.PBM,
                        "PBMRAW",
                        "P[14]\\s*(#|\\s\\d+\\s+[#\\d])",
                        Output.of(INDEXED1).with(Output.Palettes.WHITE_AND_BLACK)),
                plain(Format.PGM, "PGMRAW", "P[25]\\s*(#|\\s\\d+\\s+[#\\d])", Output.of(GREY8, GREY16)),
                plain(Format.PPM, "PPMRAW", "P[36]\\s*(#|\\s\\d+\\s+[#\\d])", Output.of(RGB8, RGB16)),
                plain(Format.SGI, "SGI", "\\x01\\xDA[\\x00\\x01][\\x01\\x02]", null),
                plain(Format.RAS, "RAS", "\\x59\\xA6\\x6A\\x95", null),
                plain(Format.IFF, "IFF", "FORM....(ILBM|PBM )", null),
                new Unreadable(Format.QOI, "qoif.{8}[\\x03\\x04]", "convert it first"),
                plain(Format.PCD, "PCD", ".{2048}PCD_IPI", null),
                plain(Format.PICT, "PICT", ".{522}\\x00\\x11\\x02\\xFF\\x0C\\x00", null),
                plain(Format.XPM, "XPM", ".{0,240}?/\\* XPM \\*/", Output.of(INDEXED8, GREY8, RGB8)),
                plain(Format.XBM, "XBM", "(/\\*.*?\\*/)?\\s*#define\\s+\\S*width\\s.*\\bstatic\\b.*bits\\[", null),
                new Unreadable(
                        Format.SVG,
                        "(\\xEF\\xBB\\xBF)?\\s*(<(\\?xml|!--|!DOCTYPE svg).*)?<svg\\b",
                        "it is a drawing, so render it first, for one with rsvg-convert"),
                plain(Format.KOALA, "KOALA", "(?!)", null),
                plain(Format.G3, "G3", "(?!)", null),
                plain(
                        Format.WBMP,
                        "WBMP",
                        "(?!)",
                        Output.of(INDEXED1)
                                .with(Output.Palettes.BLACK_AND_WHITE)
                                .withSides(1, 65_535)));
    }
}
