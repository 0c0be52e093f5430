package dev.fimg.format.internal.classic;

import dev.fimg.format.Codec;
import dev.fimg.format.DamagedImageException;
import dev.fimg.format.PageHeader;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.format.internal.ByteReader;
import dev.fimg.format.internal.LimitChecks;
import dev.fimg.format.internal.classic.PictBand.Rect;
import dev.fimg.format.internal.classic.PictPixels.Kind;
import dev.fimg.image.Metadata;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.ArgbRows;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Macintosh pictures, which are lists of drawing commands. Only their bitmaps are drawn, at their own resolution. */
final class Pict implements Still {
    /** Files start with 512 spare bytes, and resources and clipboards do not. */
    static final String SIGNATURE =
            "(.{512})?.{10}\\x00\\x11\\x02\\xFF\\x0C\\x00|.{522}\\x11\\x01(\\x01\\x00\\x0A|\\xA0\\x00\\x82)";

    private static final int VERSION_2 = 0x001102FF;
    private static final int END = 0xFF;
    private static final int MOST_BANDS = 1 << 16;

    /** The bytes that follow each command up to 0x23, where that is fixed. */
    private static final int[] SIZES = {
        0, 0, 8, 2, 1, 2, 4, 4, 2, 8, 8, 4, 4, 2, 4, 4, 8, 1, 0, 0, 0, 2, 2, 0, 0, 0, 6, 6, 0, 6, 0, 6, 8, 4, 6, 2
    };

    private final ByteReader in;
    private final List<PictBand> bands = new ArrayList<>();
    private final Rect canvas;
    private Rect frame;
    private double dpiX;
    private double dpiY;
    private boolean hasDrawing;
    private boolean cutShort;

    Pict(ByteReader in) throws IOException {
        this.in = in;
        frame = Rect.read(in.seek(in.seek(10).i32() == VERSION_2 ? 2 : 514));
        boolean wide = in.i32() == VERSION_2;
        in.skip(wide ? 0 : -2);
        try {
            for (int code = nextCode(wide); code != END; code = nextCode(wide)) {
                follow(code);
            }
        } catch (DamagedImageException e) {
            if (bands.isEmpty() || in.hasMore()) {
                throw e;
            }
            cutShort = true;
        }
        if (bands.isEmpty()) {
            throw new UnsupportedFormatException("it is a drawing with no bitmap");
        }
        Rect covered = bands.stream().map(PictBand::target).reduce(Rect::union).orElseThrow();
        PictBand first = bands.get(0);
        boolean framed = first instanceof PictPixels
                && first.source().width() == first.target().width()
                && frame.union(covered).equals(frame);
        canvas = framed ? frame : covered;
    }

    private int nextCode(boolean wide) throws IOException {
        return wide ? in.skip(in.position() & 1).u16() : in.u8();
    }

    private void follow(int code) throws IOException {
        switch (code) {
            case 0x01 -> skipShape(in);
            case 0x12, 0x13, 0x14 -> skipPattern();
            case 0x90, 0x91 -> add(new PictPixels(in, Kind.UNPACKED, code == 0x91));
            case 0x98, 0x99 -> add(new PictPixels(in, Kind.PACKED, code == 0x99));
            case 0x9A, 0x9B -> add(new PictPixels(in, Kind.DIRECT, code == 0x9B));
            case 0x8200 -> add(new PictJpeg(in));
            case 0x0C00 -> readHeader();
            default -> {
                hasDrawing |= !hasJpeg() && draws(code);
                in.skip(dataSize(code));
            }
        }
    }

    /** What follows a JPEG is a notice for machines without QuickTime. */
    private boolean hasJpeg() {
        return !bands.isEmpty() && bands.get(bands.size() - 1) instanceof PictJpeg;
    }

    private void add(PictBand band) throws UnsupportedFormatException {
        if (bands.size() == MOST_BANDS) {
            throw new UnsupportedFormatException("it has more than " + MOST_BANDS + " bitmaps");
        }
        if (band instanceof PictJpeg || !hasJpeg()) {
            bands.add(band);
        }
    }

    private void readHeader() throws IOException {
        long end = in.position() + 24;
        if (in.u16() == 0xFFFE) {
            dpiX = in.skip(2).u32() / 65_536.0;
            dpiY = in.u32() / 65_536.0;
            frame = Rect.read(in);
        }
        in.seek(end);
    }

    /** A region or a polygon, whose size counts itself. */
    static void skipShape(ByteReader in) throws IOException {
        in.skip(Math.max(0, in.u16() - 2));
    }

    private void skipPattern() throws IOException {
        int type = in.u16();
        in.skip(type == 2 ? 14 : 8);
        if (type == 1) {
            new PictPixels(in, Kind.PATTERN, false);
        }
    }

    /** Whether the command is a line, text, or a shape that is not merely erased. */
    private static boolean draws(int code) {
        return (code >= 0x20 && code <= 0x23)
                || (code >= 0x28 && code <= 0x2B)
                || (code >= 0x30 && code <= 0x8F && (code & 7) != 2);
    }

    private long dataSize(int code) throws IOException {
        if (code < SIZES.length) {
            return SIZES[code];
        }
        if (code >= 0x28 && code <= 0x2B) {
            return in.skip(code == 0x28 ? 4 : code == 0x2B ? 2 : 1).u8();
        }
        if (code >= 0x30 && code <= 0x8F) {
            boolean sameShape = (code & 8) != 0;
            if (code >= 0x70) {
                return sameShape ? 0 : Math.max(0, in.u16() - 2);
            }
            return (sameShape ? 0L : 8L) + (code >= 0x60 ? 4 : 0);
        }
        if (code <= 0xAF) {
            return code == 0xA0 ? 2 : in.skip(code == 0xA1 ? 2 : 0).u16();
        }
        if (code <= 0xCF || (code >= 0x8000 && code <= 0x80FF)) {
            return 0;
        }
        return code >= 0x100 && code < 0x8000 ? (code >> 8) * 2L : in.u32();
    }

    /** A position in the picture as a column of the bitmap, whose scale is the first band's. */
    private int column(int x) {
        PictBand first = bands.get(0);
        return scale(x - canvas.left(), first.source().width(), first.target().width());
    }

    private int row(int y) {
        PictBand first = bands.get(0);
        return scale(y - canvas.top(), first.source().height(), first.target().height());
    }

    private static int scale(long distance, int pixels, int units) {
        return (int) Math.min(Integer.MAX_VALUE, (distance * pixels + units / 2) / units);
    }

    @Override
    public PageHeader header() {
        boolean alpha = bands.stream().anyMatch(PictBand::hasAlpha);
        return new PageHeader(column(canvas.right()), row(canvas.bottom()), alpha ? PixelType.RGBA8 : PixelType.RGB8);
    }

    @Override
    public void describe(Metadata metadata) {
        if (Math.min(dpiX, dpiY) >= 1 && Math.max(dpiX, dpiY) <= 65_535) {
            metadata.setDpi(dpiX, dpiY);
        }
    }

    @Override
    public void draw(Rows rows, Codec.Context context) throws IOException {
        if (cutShort) {
            context.damaged("it is cut short");
        }
        if (hasDrawing) {
            context.warn("its lines, shapes and text were left out; only its bitmaps were drawn");
        }

        byte[] paper = rows.newRow();
        Arrays.fill(paper, (byte) 0xFF);
        for (int y = 0; y < rows.height; y++) {
            rows.stored(y).put(paper);
        }
        long drawn = 0;
        for (PictBand band : bands) {
            Rect target = band.target();
            Rect place =
                    new Rect(row(target.top()), column(target.left()), row(target.bottom()), column(target.right()));
            // Bands may cover each other without end.
            drawn += Math.max(place.area(), band.source().area());
            LimitChecks.requireTotalPixels(context.limits(), drawn);
            draw(band, place, rows.argb(), context);
        }
    }

    private static void draw(PictBand band, Rect place, ArgbRows pixels, Codec.Context context) throws IOException {
        Rect source = band.source();
        int[] stretched = new int[place.width()];
        band.decode(
                (y, argb) -> {
                    boolean fits = argb.length == stretched.length;
                    if (!fits) {
                        Arrays.setAll(stretched, x -> argb[(int) ((long) x * argb.length / stretched.length)]);
                    }
                    int end = scale(y + 1L, place.height(), source.height());
                    for (int row = scale(y, place.height(), source.height()); row < end; row++) {
                        pixels.write(place.left(), place.top() + row, fits ? argb : stretched);
                    }
                },
                context);
    }
}
