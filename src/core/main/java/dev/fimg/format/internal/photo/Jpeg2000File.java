package dev.fimg.format.internal.photo;

import static java.nio.ByteOrder.BIG_ENDIAN;

import dev.fimg.format.DamagedImageException;
import dev.fimg.format.Limits;
import dev.fimg.format.PageHeader;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.format.internal.ByteReader;
import dev.fimg.format.internal.LimitChecks;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.ColorModel;
import dev.fimg.image.internal.IccProfiles;
import dev.fimg.image.internal.SampleType;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** The boxes of a JP2, if there are any, and the header of its codestream. */
final class Jpeg2000File {
    private static final int START_AND_SIZE = 0xFF4FFF51;
    private static final int TILE_PART = 0xFF90;
    private static final int END = 0xFFD9;
    private static final int UNSTATED = -1;
    private static final int CMYK = 12;
    private static final int SRGB = 16;
    private static final int GREY = 17;
    private static final int SYCC = 18;
    private static final int PREMULTIPLIED = 2;
    private static final double METRES_PER_INCH = 0.0254;

    private record Component(int depth, int stepX, int stepY) {
        boolean isSubsampled() {
            return stepX > 1 || stepY > 1;
        }
    }

    final boolean boxed;

    private final ByteReader in;
    private final List<Component> components = new ArrayList<>();
    private final List<Integer> paletteDepths = new ArrayList<>();
    private final long markersOffset;
    private final int width;
    private final int height;
    private long end = Box.OPEN;
    private int space = UNSTATED;
    private byte[] profile = {};
    private boolean premultiplied;
    private double dpiX;
    private double dpiY;

    Jpeg2000File(SeekableByteChannel channel, Limits limits) throws IOException {
        in = new ByteReader(channel, BIG_ENDIAN);
        boxed = in.i32() != START_AND_SIZE;
        if (boxed) {
            readBoxes(limits);
        }
        markersOffset = in.position() + in.u16();
        long right = in.skip(2).u32();
        long bottom = in.u32();
        long left = in.u32();
        long top = in.u32();
        for (int count = in.skip(16).u16(); count > 0; count--) {
            components.add(new Component((in.u8() & 0x7F) + 1, in.u8(), in.u8()));
        }
        width = side(left, right, components.get(0).stepX());
        height = side(top, bottom, components.get(0).stepY());
    }

    PageHeader header() throws UnsupportedFormatException {
        int channels = depths().size();
        if (!Set.of(UNSTATED, CMYK, SRGB, GREY, SYCC).contains(space)) {
            throw new UnsupportedFormatException(
                    "its colour space is number " + space + ", and not grey, sRGB, sYCC or CMYK");
        }
        if (channels > 4 || Collections.max(depths()) > 16) {
            throw new UnsupportedFormatException("it has more than four components, or more than 16 bits in one");
        }
        ColorModel model = channels == 1
                ? ColorModel.GREY
                : channels == 3 ? ColorModel.RGB : channels == 4 && isInks() ? ColorModel.CMYK : ColorModel.RGBA;
        return new PageHeader(
                width, height, model.at(Collections.max(depths()) <= 8 ? SampleType.UINT8 : SampleType.UINT16));
    }

    /** Whether the components are a bitmap's channels as they stand. */
    boolean isPlain() {
        int depth = components.get(0).depth();
        return paletteDepths.isEmpty()
                && components.size() != 2
                && !isYcc()
                && !isInks()
                && (depth == 8 || depth == 16)
                && components.stream().allMatch(new Component(depth, 1, 1)::equals);
    }

    /** A bare codestream names no colour space, but only chroma is ever subsampled alone. */
    boolean isYcc() {
        return components.size() >= 3
                && (space == SYCC
                        || (!components.get(0).isSubsampled()
                                && components.get(1).isSubsampled()));
    }

    /** Whether the tile parts lead to the codestream's last marker. */
    boolean isWhole(long fileSize) throws IOException {
        long limit = Math.min(end, fileSize);
        for (long offset = markersOffset; offset + 2 <= limit; ) {
            int marker = in.seek(offset).u16();
            if (marker == END) {
                return true;
            }
            if (offset + 12 > limit) {
                return false;
            }
            long size = marker == TILE_PART ? in.skip(4).u32() : in.u16() + 2;
            offset = size == 0 ? limit - 2 : offset + size;
        }
        return false;
    }

    void describe(Bitmap bitmap) {
        if (premultiplied) {
            new Pixels(bitmap).unpremultiply();
        }
        if (profile.length > 0) {
            bitmap.metadata().setIccProfile(profile);
        }
        Descriptions.setDpi(bitmap, dpiX, dpiY);
    }

    private boolean isInks() {
        return space == CMYK || IccProfiles.fits(profile, PixelType.CMYK8);
    }

    private List<Integer> depths() {
        return paletteDepths.isEmpty()
                ? components.stream().map(Component::depth).toList()
                : paletteDepths;
    }

    private static int side(long from, long to, int step) {
        return (int) Math.min(Integer.MAX_VALUE, (to + step - 1) / step - (from + step - 1) / step);
    }

    private void readBoxes(Limits limits) throws IOException {
        Box box = Box.read(in.seek(0));
        while (!box.type().equals("jp2c")) {
            if (box.end() == Box.OPEN) {
                throw new DamagedImageException("it holds no codestream");
            }
            switch (box.type()) {
                case "colr" -> readColour(box, limits);
                case "pclr" -> {
                    for (int count = in.skip(2).u8(); count > 0; count--) {
                        paletteDepths.add((in.u8() & 0x7F) + 1);
                    }
                }
                case "cdef" -> {
                    for (int count = in.u16(); count > 0; count--, in.skip(2)) {
                        premultiplied |= in.skip(2).u16() == PREMULTIPLIED;
                    }
                }
                case "resc", "resd" -> readResolution();
                default -> {}
            }
            boolean holdsBoxes = box.type().equals("jp2h") || box.type().equals("res ");
            box = Box.read(in.seek(holdsBoxes ? box.start() : box.end()));
        }
        end = box.end();
        if (in.i32() != START_AND_SIZE) {
            throw new DamagedImageException("its codestream has no header");
        }
    }

    /** The first of several counts. */
    private void readColour(Box box, Limits limits) throws IOException {
        if (space != UNSTATED || profile.length > 0) {
            return;
        }
        int method = in.u8();
        in.skip(2);
        if (method == 1) {
            int stated = in.i32();
            // OpenJPEG writes 0 when it is not told.
            space = stated == 0 ? UNSTATED : stated;
        } else {
            LimitChecks.requireMetadata(limits, box.end() - in.position());
            profile = in.bytes(box.end() - in.position());
        }
    }

    private void readResolution() throws IOException {
        double down = (double) in.u16() / in.u16();
        double across = (double) in.u16() / in.u16();
        dpiY = down * Math.pow(10, (byte) in.u8()) * METRES_PER_INCH;
        dpiX = across * Math.pow(10, (byte) in.u8()) * METRES_PER_INCH;
    }
}
