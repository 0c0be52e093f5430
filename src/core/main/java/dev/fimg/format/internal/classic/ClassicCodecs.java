package dev.fimg.format.internal.classic;

import static dev.fimg.image.PixelType.*;

import dev.fimg.format.Codec;
import dev.fimg.format.Format;
import dev.fimg.format.internal.Output;
import dev.fimg.format.internal.Unreadable;
import java.util.List;

/** Small formats of Unix, X11 and early home computers, and QOI. */
public final class ClassicCodecs {
    private static final String PNM_SIZE = "\\s*+(#|\\d++\\s*+[#\\d])";

    private ClassicCodecs() {}

    public static List<Codec> all() {
        return List.of(
                new StillCodec(Format.PFM, "P[Ff]\\s++[#\\d]", Pfm::new).writing(Output.of(FLOAT, RGBF), Pfm::write),
                new StillCodec(Format.PBM, "P[14](?=[\\s#])" + PNM_SIZE, Pnm::new)
                        .writing(Output.of(INDEXED1).with(Output.Palettes.WHITE_AND_BLACK), Pnm::write),
                new StillCodec(Format.PGM, "P[25](?=[\\s#])" + PNM_SIZE, Pnm::new)
                        .writing(Output.of(GREY8, GREY16), Pnm::write),
                new StillCodec(
                                Format.PPM,
                                "P[36](?=[\\s#])" + PNM_SIZE + "|P7\\s++(#|WIDTH|HEIGHT|DEPTH|MAXVAL|TUPLTYPE)",
                                Pnm::new)
                        .writing(Output.of(RGB8, RGB16), Pnm::write),
                new StillCodec(Format.SGI, "\\x01\\xDA[\\x00\\x01][\\x01\\x02]", Sgi::new),
                new StillCodec(Format.RAS, "\\x59\\xA6\\x6A\\x95", SunRaster::new),
                new StillCodec(Format.IFF, "FORM....(ILBM|PBM )", Iff::new),
                new StillCodec(Format.QOI, "qoif.{8}[\\x03\\x04]", Qoi::new)
                        .writing(Output.of(RGB8, RGBA8), Qoi::write),
                new PhotoCdCodec(),
                new StillCodec(Format.PICT, Pict.SIGNATURE, Pict::new),
                new StillCodec(Format.XPM, "! XPM2|(?=[\\s/#\\xEF])[^\\x00]{0,1024}?/\\* ?XPM ?\\*/", Xpm::new)
                        .writing(Output.of(RGB8, RGBA8).with(Output.Palettes.ONE_TRANSPARENT), XpmWriter::write),
                new StillCodec(Format.XBM, Xbm.SIGNATURE, Xbm::new),
                new Unreadable(
                        Format.SVG,
                        "(\\xEF\\xBB\\xBF)?\\s*+(<(\\?xml|!--|!DOCTYPE svg).*)?<svg\\b",
                        "it is a drawing, so render it first, for one with rsvg-convert"),
                new KoalaCodec(),
                new StillCodec(Format.WBMP, Wbmp::new)
                        .writing(
                                Output.of(INDEXED1)
                                        .with(Output.Palettes.BLACK_AND_WHITE)
                                        .withSides(1, 65_535),
                                Wbmp::write));
    }
}
