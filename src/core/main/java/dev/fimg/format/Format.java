package dev.fimg.format;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file format. {@link Formats} finds one by name, and says whether this build reads and writes it. */
public final class Format {
    /** Windows bitmap. */
    public static final Format BMP = new Format("bmp", "Windows bitmap", "image/bmp", "bmp dib");

    /** Windows icon. */
    public static final Format ICO = new Format("ico", "Windows icon", "image/vnd.microsoft.icon", "ico");

    /** Windows cursor. */
    public static final Format CUR = new Format("cur", "Windows cursor", "image/x-win-bitmap", "cur");

    /** Windows animated cursor. */
    public static final Format ANI =
            new Format("ani", "Windows animated cursor", "application/x-navi-animation", "ani");

    /** JPEG. */
    public static final Format JPEG = new Format("jpeg", "JPEG", "image/jpeg", "jpg jpeg jpe jfif jif");

    /** Portable Network Graphics. */
    public static final Format PNG = new Format("png", "Portable Network Graphics", "image/png", "png apng");

    /** WebP. */
    public static final Format WEBP = new Format("webp", "WebP", "image/webp", "webp");

    /** Graphics Interchange Format. */
    public static final Format GIF = new Format("gif", "Graphics Interchange Format", "image/gif", "gif");

    /** Tagged Image File Format. */
    public static final Format TIFF = new Format("tiff", "Tagged Image File Format", "image/tiff", "tif tiff");

    /** Truevision Targa. */
    public static final Format TGA = new Format("tga", "Truevision Targa", "image/x-tga", "tga targa");

    /** Adobe Photoshop. */
    public static final Format PSD = new Format("psd", "Adobe Photoshop", "image/vnd.adobe.photoshop", "psd psb");

    /** JPEG 2000. */
    public static final Format JP2 = new Format("jp2", "JPEG 2000", "image/jp2", "jp2");

    /** JPEG 2000 codestream. */
    public static final Format J2K = new Format("j2k", "JPEG 2000 codestream", "image/j2c", "j2k j2c jpc");

    /** JPEG XR. */
    public static final Format JXR = new Format("jxr", "JPEG XR", "image/jxr", "jxr wdp hdp");

    /** JPEG XL. */
    public static final Format JXL = new Format("jxl", "JPEG XL", "image/jxl", "jxl");

    /** JPEG Network Graphics. */
    public static final Format JNG = new Format("jng", "JPEG Network Graphics", "image/x-jng", "jng");

    /** Multiple-image Network Graphics. */
    public static final Format MNG = new Format("mng", "Multiple-image Network Graphics", "video/x-mng", "mng");

    /** HEIC. */
    public static final Format HEIC = new Format("heic", "HEIC", "image/heic", "heic heif");

    /** AVIF. */
    public static final Format AVIF = new Format("avif", "AVIF", "image/avif", "avif");

    /** QOI. */
    public static final Format QOI = new Format("qoi", "QOI", "image/qoi", "qoi");

    /** SVG. */
    public static final Format SVG = new Format("svg", "SVG", "image/svg+xml", "svg");

    /** OpenEXR. */
    public static final Format EXR = new Format("exr", "OpenEXR", "image/x-exr", "exr");

    /** Radiance RGBE. */
    public static final Format HDR = new Format("hdr", "Radiance RGBE", "image/vnd.radiance", "hdr");

    /** Portable float map. */
    public static final Format PFM = new Format("pfm", "Portable float map", "image/x-portable-floatmap", "pfm");

    /** Portable bitmap. */
    public static final Format PBM = new Format("pbm", "Portable bitmap", "image/x-portable-bitmap", "pbm");

    /** Portable greymap. */
    public static final Format PGM = new Format("pgm", "Portable greymap", "image/x-portable-graymap", "pgm");

    /** Portable pixmap. */
    public static final Format PPM = new Format("ppm", "Portable pixmap", "image/x-portable-pixmap", "ppm pnm");

    /** Camera RAW. */
    public static final Format RAW = new Format(
            "raw",
            "Camera RAW",
            "image/x-dcraw",
            "raw 3fr arw cr2 cr3 crw dcr dng erf iiq kdc mef" + " mos mrw nef nrw orf pef raf rw2 rwl sr2 srf srw x3f");

    /** DirectDraw Surface. */
    public static final Format DDS = new Format("dds", "DirectDraw Surface", "image/vnd-ms.dds", "dds");

    /** ZSoft Paintbrush. */
    public static final Format PCX = new Format("pcx", "ZSoft Paintbrush", "image/x-pcx", "pcx");

    /** Kodak Photo CD. */
    public static final Format PCD = new Format("pcd", "Kodak Photo CD", "image/x-photo-cd", "pcd");

    /** Macintosh PICT. */
    public static final Format PICT = new Format("pict", "Macintosh PICT", "image/x-pict", "pct pict pic");

    /** Sun raster. */
    public static final Format RAS = new Format("ras", "Sun raster", "image/x-cmu-raster", "ras sun");

    /** Silicon Graphics image. */
    public static final Format SGI = new Format("sgi", "Silicon Graphics image", "image/x-sgi", "sgi rgb rgba bw");

    /** Amiga IFF. */
    public static final Format IFF = new Format("iff", "Amiga IFF", "image/x-iff", "iff lbm ilbm");

    /** Commodore 64 Koala. */
    public static final Format KOALA = new Format("koala", "Commodore 64 Koala", "image/x-koala", "koa");

    /** Dr. Halo. */
    public static final Format CUT = new Format("cut", "Dr. Halo", "image/x-cut", "cut");

    /** Raw Group 3 fax. */
    public static final Format G3 = new Format("g3", "Raw Group 3 fax", "image/g3fax", "g3");

    /** Wireless bitmap. */
    public static final Format WBMP = new Format("wbmp", "Wireless bitmap", "image/vnd.wap.wbmp", "wbmp wbm wap");

    /** X11 bitmap. */
    public static final Format XBM = new Format("xbm", "X11 bitmap", "image/x-xbitmap", "xbm");

    /** X11 pixmap. */
    public static final Format XPM = new Format("xpm", "X11 pixmap", "image/x-xpixmap", "xpm");

    private final String name;
    private final String description;
    private final String mimeType;
    private final List<String> extensions;

    private Format(String name, String description, String mimeType, String extensions) {
        this.name = name;
        this.description = description;
        this.mimeType = mimeType;
        this.extensions = List.of(extensions.split(" "));
    }

    /** A format of your own, for a {@link Codec}. The first extension is the usual one. Formats are equal by name. */
    public static Format of(String name, String description, String mimeType, String... extensions) {
        if (extensions.length == 0
                || !Stream.concat(Stream.of(name), Stream.of(extensions))
                        .allMatch(word -> word.matches("[a-z0-9_-]+"))) {
            throw new IllegalArgumentException(
                    "a format needs a name and an extension, in lower case and without a dot");
        }
        return new Format(name, description, mimeType, String.join(" ", extensions));
    }

    /** A short name in lower case, such as {@code jpeg}. */
    public String name() {
        return name;
    }

    /** The name for people, such as "JPEG 2000". */
    public String description() {
        return description;
    }

    /** The media type, such as {@code image/jpeg}. */
    public String mimeType() {
        return mimeType;
    }

    /** The usual extension, without its dot, such as {@code jpg}. */
    public String extension() {
        return extensions.get(0);
    }

    /** Every extension, the usual one first. */
    public List<String> extensions() {
        return extensions;
    }

    @Override
    public String toString() {
        return name;
    }

    @Override
    @SuppressWarnings("exports")
    public boolean equals(@Nullable Object other) {
        return other instanceof Format format && name.equals(format.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
