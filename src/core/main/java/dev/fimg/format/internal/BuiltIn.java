package dev.fimg.format.internal;

import static dev.fimg.capi.FreeImage.FIF_UNKNOWN;
import static dev.fimg.capi.FreeImage.FreeImage_FIFSupportsReading;
import static dev.fimg.capi.FreeImage.FreeImage_FIFSupportsWriting;
import static dev.fimg.capi.FreeImage.ICO_MAKEALPHA;
import static dev.fimg.capi.FreeImage.JPEG_ACCURATE;
import static dev.fimg.capi.FreeImage.PNG_IGNOREGAMMA;
import static dev.fimg.capi.FreeImage.RAW_DISPLAY;
import static dev.fimg.format.internal.Quirk.*;

import dev.fimg.format.Format;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Each known format: how its files begin, and how its FreeImage plugin is driven. */
public final class BuiltIn {
    /** The bytes that the signatures look at. */
    static final int HEAD_SIZE = 2056;

    private static final String NONE = "";
    private static final String NO_SIGNATURE = "(?!)";
    private static final int UNRESOLVED = -2;

    /** In the order of detection. A signature is a pattern over the first bytes, read as ISO 8859-1. */
    static final List<BuiltIn> ALL = List.of(
            new BuiltIn(Format.JPEG, "JPEG", "\\xFF\\xD8\\xFF", JPEG_ACCURATE, STREAMS, PROFILES, ALWAYS_LOSSY),
            new BuiltIn(Format.PNG, "PNG", "\\x89PNG\\r\\n\\x1A\\n", PNG_IGNOREGAMMA, STREAMS, PROFILES),
            new BuiltIn(Format.WEBP, "WebP", "RIFF....WEBP", 0, FLIPS_ON_SAVE, PROFILES),
            new BuiltIn(Format.GIF, "GIF", "GIF8[79]a", 0, PAGES),
            new BuiltIn(Format.TIFF, "TIFF", "II[*+]\\x00|MM\\x00[*+]", 0, PAGES, PROFILES),
            new BuiltIn(Format.BMP, "BMP", "BM.{12}[\\x0C-\\x7C]\\x00{3}|BA.{12}BM", 0, STREAMS, BYTEWISE),
            new BuiltIn(Format.PSD, "PSD", "8BPS\\x00[\\x01\\x02]", 0, PROFILES),
            new BuiltIn(Format.JP2, "JP2", "\\x00{3}\\x0CjP  \\r\\n", 0),
            new BuiltIn(Format.J2K, "J2K", "\\xFF\\x4F\\xFF\\x51", 0),
            new BuiltIn(Format.JXR, "JPEG-XR", "II\\xBC", 0, FLIPS_ON_SAVE, PROFILES),
            new BuiltIn(Format.EXR, "EXR", "v/1\\x01", 0, FLIPS_ON_SAVE),
            new BuiltIn(Format.HDR, "HDR", "#\\?[A-Z]", 0, BYTEWISE),
            new BuiltIn(Format.PFM, "PFM", "P[Ff]\\s+[#\\d]", 0, STREAMS, UPSIDE_DOWN),
            new BuiltIn(Format.PBM, "PBMRAW", "P[14]\\s*(#|\\s\\d+\\s+[#\\d])", 0, STREAMS, BYTEWISE),
            new BuiltIn(Format.PGM, "PGMRAW", "P[25]\\s*(#|\\s\\d+\\s+[#\\d])", 0, STREAMS, BYTEWISE),
            new BuiltIn(Format.PPM, "PPMRAW", "P[36]\\s*(#|\\s\\d+\\s+[#\\d])", 0, STREAMS, BYTEWISE),
            new BuiltIn(Format.JNG, "JNG", "\\x8BJNG\\r\\n", JPEG_ACCURATE, ALWAYS_LOSSY),
            new BuiltIn(Format.MNG, "MNG", "\\x8AMNG\\r\\n", 0),
            new BuiltIn(Format.DDS, "DDS", "DDS \\x7C\\x00", 0, STREAMS),
            new BuiltIn(Format.SGI, "SGI", "\\x01\\xDA[\\x00\\x01][\\x01\\x02]", 0, BYTEWISE),
            new BuiltIn(Format.RAS, "RAS", "\\x59\\xA6\\x6A\\x95", 0, BYTEWISE, NOT_REENTRANT),
            new BuiltIn(Format.IFF, "IFF", "FORM....(ILBM|PBM )", 0, BYTEWISE),
            new BuiltIn(Format.AVIF, NONE, "....ftyp.{0,32}avi[fs]", 0),
            new BuiltIn(Format.HEIC, NONE, "....ftyp(hei[cxms]|hev[cx]|mif1|msf1)", 0),
            new BuiltIn(Format.JXL, NONE, "\\xFF\\x0A|\\x00{3}\\x0CJXL ", 0),
            new BuiltIn(Format.QOI, NONE, "qoif.{8}[\\x03\\x04]", 0),
            new BuiltIn(Format.ANI, NONE, "RIFF....ACON", 0),
            new BuiltIn(
                    Format.RAW,
                    "RAW",
                    "II\\x1A\\x00{3}HEAPCCDR|FUJIFILM|IIR[OS]|MMOR|IIU\\x00|\\x00MRM|FOVb|....ftypcrx ",
                    RAW_DISPLAY,
                    BYTEWISE,
                    NOT_REENTRANT,
                    WEAK_SIGNATURE),
            new BuiltIn(Format.PCD, "PCD", ".{2048}PCD_IPI", 0, WEAK_SIGNATURE),
            new BuiltIn(Format.PICT, "PICT", ".{522}\\x00\\x11\\x02\\xFF\\x0C\\x00", 0, BYTEWISE, WEAK_SIGNATURE),
            new BuiltIn(Format.ICO, "ICO", "\\x00\\x00\\x01\\x00[^\\x00]\\x00", ICO_MAKEALPHA, PAGES),
            new BuiltIn(Format.CUR, NONE, "\\x00\\x00\\x02\\x00[^\\x00]\\x00", 0),
            new BuiltIn(Format.PCX, "PCX", "\\x0A[\\x00\\x02-\\x05][\\x00\\x01][\\x01\\x02\\x04\\x08]", 0),
            new BuiltIn(Format.XPM, "XPM", ".{0,240}?/\\* XPM \\*/", 0, BYTEWISE, NOT_REENTRANT),
            new BuiltIn(
                    Format.XBM, "XBM", "(/\\*.*?\\*/)?\\s*#define\\s+\\S*width\\s.*\\bstatic\\b.*bits\\[", 0, BYTEWISE),
            new BuiltIn(Format.SVG, NONE, "(\\xEF\\xBB\\xBF)?\\s*(<(\\?xml|!--|!DOCTYPE svg).*)?<svg\\b", 0),
            new BuiltIn(Format.TGA, "TARGA", NO_SIGNATURE, 0, WEAK_SIGNATURE),
            new BuiltIn(Format.KOALA, "KOALA", NO_SIGNATURE, 0, WEAK_SIGNATURE),
            new BuiltIn(Format.CUT, "CUT", NO_SIGNATURE, 0, BYTEWISE, WEAK_SIGNATURE),
            new BuiltIn(Format.G3, "G3", NO_SIGNATURE, 0, WEAK_SIGNATURE),
            new BuiltIn(Format.WBMP, "WBMP", NO_SIGNATURE, 0, BYTEWISE, WEAK_SIGNATURE));

    private static final List<Format> FORMATS = ALL.stream()
            .map(builtIn -> builtIn.format)
            .sorted(Comparator.comparing(Format::name))
            .toList();

    final Format format;
    final int loadFlags;

    private final String pluginName;
    private final Pattern signature;
    private final Set<Quirk> quirks;
    private volatile int id = UNRESOLVED;

    private BuiltIn(Format format, String pluginName, String signature, int loadFlags, Quirk... quirks) {
        this.format = format;
        this.pluginName = pluginName;
        this.signature = Pattern.compile(signature, Pattern.DOTALL);
        this.loadFlags = loadFlags;
        this.quirks = Set.copyOf(Arrays.asList(quirks));
    }

    public static List<Format> formats() {
        return FORMATS;
    }

    public static BuiltIn of(Format format) {
        return ALL.stream()
                .filter(builtIn -> builtIn.format == format)
                .findFirst()
                .orElseThrow();
    }

    public boolean canRead() {
        return id() != FIF_UNKNOWN && FreeImage_FIFSupportsReading(id());
    }

    public boolean canWrite() {
        return output() != null && id() != FIF_UNKNOWN && FreeImage_FIFSupportsWriting(id());
    }

    /** The plugin's FREE_IMAGE_FORMAT in this build. */
    int id() {
        if (id == UNRESOLVED) {
            id = Plugins.find(pluginName);
        }
        return id;
    }

    @Nullable
    Output output() {
        return Outputs.ALL.get(format);
    }

    boolean has(Quirk quirk) {
        return quirks.contains(quirk);
    }

    boolean recognises(String head) {
        return signature.matcher(head).lookingAt();
    }
}
