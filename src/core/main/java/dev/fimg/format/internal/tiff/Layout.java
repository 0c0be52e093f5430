package dev.fimg.format.internal.tiff;

import dev.fimg.format.DamagedImageException;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.image.Palette;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.ColorModel;
import dev.fimg.image.internal.SampleType;
import java.io.IOException;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** What the samples of a page mean, and the pixel type that holds them. */
final class Layout {
    enum Model {
        GREY(1),
        PALETTE(1),
        RGB(3),
        CMYK(4),
        LAB(3),
        /** What libtiff makes of LogLuv. */
        XYZ(3),
        /** Subsampled YCbCr and old JPEG, which libtiff turns into RGB a page at a time. */
        RENDERED(3);

        final int colors;

        Model(int colors) {
            this.colors = colors;
        }
    }

    final int width;
    final int height;
    final int compression;
    final int photometric;
    final int samples;
    final boolean planar;
    final Model model;
    final Coding coding;
    /** The index of the alpha sample, or -1. */
    final int alpha;

    final boolean premultiplied;
    /** The colour map as 16-bit reds, greens, then blues. */
    private final long[] colorMap;

    Layout(Directory directory) throws IOException {
        width = directory.size(Tag.WIDTH);
        height = directory.size(Tag.HEIGHT);
        compression = directory.number(Tag.COMPRESSION, Tag.UNCOMPRESSED);
        samples = directory.number(Tag.SAMPLES_PER_PIXEL, 1);
        planar = samples > 1 && directory.number(Tag.PLANAR, 1) == 2;
        photometric = directory.number(Tag.PHOTOMETRIC, usualPhotometric(directory));
        model = model(directory);
        coding = coding(directory);
        if (samples < 1 || samples > 0xFFFF) {
            throw new DamagedImageException("it declares " + samples + " samples a pixel");
        }
        long[] extras = directory.numbers(Tag.EXTRA_SAMPLES);
        int marked = IntStream.range(0, Math.min(extras.length, samples - model.colors))
                .filter(i -> extras[i] == Tag.PREMULTIPLIED_ALPHA || extras[i] == Tag.STRAIGHT_ALPHA)
                .findFirst()
                .orElse(-1);
        // Some writers leave the fourth sample of RGBA unexplained.
        boolean implied = extras.length == 0 && model == Model.RGB && samples == 4;
        alpha = model == Model.RENDERED
                ? -1
                : implied ? 3 : marked < 0 ? -1 : Math.max(model.colors, samples - extras.length) + marked;
        premultiplied = marked >= 0 && extras[marked] == Tag.PREMULTIPLIED_ALPHA;
        colorMap = model == Model.PALETTE ? colorMap(directory) : new long[0];
    }

    private int usualPhotometric(Directory directory) {
        boolean fax = compression >= 2 && compression <= Tag.FAX4;
        return fax
                ? Tag.MIN_IS_WHITE
                : samples >= 3 ? Tag.RGB : directory.has(Tag.COLOR_MAP) ? Tag.PALETTE : Tag.MIN_IS_BLACK;
    }

    private Model model(Directory directory) throws IOException {
        if (compression == Tag.OLD_JPEG) {
            return Model.RENDERED;
        }
        Model named =
                switch (photometric) {
                    case Tag.MIN_IS_WHITE, Tag.MIN_IS_BLACK, Tag.MASK, Tag.LOG_L -> Model.GREY;
                    case Tag.RGB -> samples < 3 ? Model.GREY : Model.RGB;
                    case Tag.PALETTE -> Model.PALETTE;
                    case Tag.SEPARATED -> Model.CMYK;
                    case Tag.YCBCR ->
                        samples == 1 ? Model.GREY : compression == Tag.JPEG && !planar ? Model.RGB : Model.RENDERED;
                    case Tag.CIE_LAB, Tag.ICC_LAB -> Model.LAB;
                    case Tag.LOG_LUV -> Model.XYZ;
                    default ->
                        throw new UnsupportedFormatException(
                                switch (photometric) {
                                    case 10 -> "its colours are ITU Lab";
                                    case 32803, 34892 -> "it holds a camera's raw sensor data";
                                    default -> "its colours are of photometric interpretation " + photometric;
                                });
                };
        int inks = samples - directory.numbers(Tag.EXTRA_SAMPLES).length;
        if (named == Model.CMYK && (inks < 4 || directory.number(Tag.INK_SET, 1) != 1)) {
            throw new UnsupportedFormatException("its inks are not CMYK");
        }
        if (samples < named.colors) {
            throw new UnsupportedFormatException(
                    "its " + named + " colours have only " + samples + " of their samples");
        }
        return named;
    }

    private Coding coding(Directory directory) throws IOException {
        if (photometric == Tag.LOG_L || photometric == Tag.LOG_LUV) {
            return Coding.of(PixelType.FLOAT);
        }
        if (LongStream.of(directory.numbers(Tag.BITS_PER_SAMPLE))
                        .limit(Math.max(1, samples))
                        .distinct()
                        .count()
                > 1) {
            throw new UnsupportedFormatException("its samples differ in depth");
        }
        int kind = directory.number(Tag.SAMPLE_FORMAT, Coding.UNSIGNED);
        Coding found = new Coding(
                directory.number(Tag.BITS_PER_SAMPLE, compression == Tag.OLD_JPEG ? 8 : 1),
                kind == Coding.UNDEFINED ? Coding.UNSIGNED : kind);
        boolean suits =
                switch (model) {
                    case GREY -> !found.isComplex() || samples == 1;
                    case PALETTE -> found.kind() == Coding.UNSIGNED && found.bits() <= 16;
                    case LAB -> !found.isComplex() && found.bits() >= 8;
                    case RENDERED -> found.bits() == 8;
                    case RGB, CMYK, XYZ -> !found.isComplex();
                };
        if (compression == Tag.JPEG && found.bits() != 8) {
            throw new UnsupportedFormatException("it holds " + found.bits() + "-bit JPEG");
        }
        if (!suits || !found.isReadable()) {
            throw new UnsupportedFormatException("it has " + found.bits() + "-bit "
                    + (model == Model.RENDERED ? "YCbCr" : model) + " samples of format " + kind);
        }
        return found;
    }

    private long[] colorMap(Directory directory) throws IOException {
        long[] map = directory.numbers(Tag.COLOR_MAP);
        if (map.length < 3 << coding.bits()) {
            throw new DamagedImageException("its palette is missing or too short");
        }
        // Old writers stored 8-bit values.
        return LongStream.of(map).allMatch(value -> value < 256)
                ? LongStream.of(map).map(value -> value * 257).toArray()
                : map;
    }

    /** One channel of a palette's colour, from 0 to 1. */
    double mapped(int index, int channel) {
        return (colorMap[channel * (colorMap.length / 3) + index] & 0xFFFF) / 65535.0;
    }

    /** The samples of a pixel up to the last that is shown. */
    int usedSamples() {
        return Math.max(model.colors, alpha + 1);
    }

    PixelType type() {
        boolean deep = model == Model.CMYK || model == Model.LAB;
        SampleType depth = deep && coding.depth().isLinear() ? SampleType.UINT16 : coding.depth();
        if (alpha >= 0) {
            return ColorModel.RGBA.at(depth);
        }
        if (model == Model.GREY) {
            return greyType();
        }
        if (model == Model.PALETTE && coding.bits() <= 8) {
            return coding.bits() == 1
                    ? PixelType.INDEXED1
                    : coding.bits() <= 4 ? PixelType.INDEXED4 : PixelType.INDEXED8;
        }
        return ColorModel.RGB.at(depth);
    }

    private PixelType greyType() {
        int bits = coding.bits();
        return switch (coding.kind()) {
            case Coding.UNSIGNED ->
                bits == 1
                        ? PixelType.INDEXED1
                        : bits == 4
                                ? PixelType.INDEXED4
                                : bits <= 16 ? ColorModel.GREY.at(coding.depth()) : PixelType.UINT32;
            case Coding.SIGNED -> bits <= 8 ? PixelType.GREY8 : bits <= 16 ? PixelType.INT16 : PixelType.INT32;
            case Coding.FLOATING -> bits <= 32 ? PixelType.FLOAT : PixelType.DOUBLE;
            default -> PixelType.COMPLEX;
        };
    }

    /** For an indexed type. */
    Palette palette() {
        int[] colors = new int[1 << coding.bits()];
        for (int i = 0; i < colors.length; i++) {
            colors[i] = 0xFF;
            int grey = photometric == Tag.MIN_IS_WHITE ? colors.length - 1 - i : i;
            for (int channel = 0; channel < 3; channel++) {
                double level = model == Model.PALETTE ? mapped(i, channel) : coding.level(grey);
                colors[i] = (colors[i] << 8) | to8Bits(level);
            }
        }
        return Palette.of(colors);
    }

    /** The high byte, which is right whether a writer multiplied by 256 or by 257. */
    private static int to8Bits(double level) {
        return (int) Math.round(level * 65535) >> 8;
    }
}
