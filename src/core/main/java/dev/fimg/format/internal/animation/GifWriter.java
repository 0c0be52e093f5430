package dev.fimg.format.internal.animation;

import static dev.fimg.capi.FreeImage.FIMD_COMMENTS;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Palette;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.Argb;
import dev.fimg.image.internal.Raster;
import dev.fimg.image.internal.Tags;
import dev.fimg.internal.kernel.Plane;
import dev.fimg.ops.internal.Conversions;
import dev.fimg.ops.internal.Quantizer;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes a GIF file. A frame holds only the pixels that changed, with a palette of its own. */
final class GifWriter extends AnimationWriter {
    private static final int KEEP = 1;
    private static final int CLEAR = 2;
    private static final int EIGHT_BIT_COLOR = 0x70;
    private static final int FLUSH_SIZE = 64 * 1024;

    private final SeekableByteChannel channel;
    private final int background;
    private final Bytes out = new Bytes();
    /** The file's header waits for the first image, whose palette is the global one. */
    private @Nullable Bytes afterHeader;
    /** The milliseconds lost so far in rounding delays. */
    private int owed;

    GifWriter(SeekableByteChannel channel, int background) {
        this.channel = channel;
        this.background = background;
    }

    @Override
    void writeStill(Bitmap page) throws IOException {
        begin(page, 1);
        Area whole = new Area(0, 0, page.width(), page.height());
        if (page.type().channels() == 1) {
            writeImage(page, whole, 0, 0);
        } else {
            try (Bitmap cut = page.type().hasAlpha() ? toFrame(page) : null;
                    Bitmap indexed = Quantizer.quantize(Objects.requireNonNullElse(cut, page), PixelType.INDEXED8)) {
                writeImage(indexed, whole, 0, 0);
            }
        }
        end();
    }

    @Override
    void begin(Bitmap page, int plays) {
        Bytes extensions = new Bytes();
        if (plays != 1) {
            extensions
                    .u8(GifCodec.EXTENSION)
                    .u8(GifCodec.APPLICATION)
                    .u8(GifCodec.LOOPING.length())
                    .text(GifCodec.LOOPING);
            extensions.u8(3).u8(1).u16(Math.max(0, plays - 1)).u8(0);
        }
        page.lend(dib -> Tags.get(dib, FIMD_COMMENTS, GifCodec.COMMENT_KEY))
                .ifPresent(text -> putComment(extensions, text));
        afterHeader = extensions;
    }

    private static void putComment(Bytes extensions, byte[] text) {
        int length = text.length > 0 && text[text.length - 1] == 0 ? text.length - 1 : text.length;
        extensions.u8(GifCodec.EXTENSION).u8(GifCodec.COMMENT);
        for (int at = 0; at < length; at += GifCodec.LONGEST_BLOCK) {
            int size = Math.min(GifCodec.LONGEST_BLOCK, length - at);
            extensions.u8(size).put(text, at, size);
        }
        extensions.u8(0);
    }

    @Override
    Bitmap toFrame(Bitmap page) {
        return Conversions.cutAlpha(page, background);
    }

    @Override
    Area writeFrame(Canvas shown, Canvas frame, Area changed, int delay, @Nullable Canvas next) throws IOException {
        // A frame cannot make a pixel transparent, so the one before it must cover that pixel and then be cleared.
        Area vanishing = next == null ? Area.NONE : frame.where(next, (now, later) -> now != 0 && later == 0);
        boolean clears = !vanishing.isEmpty();
        Area area = changed.union(vanishing);
        try (Bitmap indexed = quantize(shown, frame, area, clears)) {
            writeImage(indexed, area, clears ? CLEAR : KEEP, centiseconds(delay));
        }
        return clears ? area : Area.NONE;
    }

    /** A frame that is cleared needs a transparent entry, or some viewers clear it to the background colour. */
    private static Bitmap quantize(Canvas shown, Canvas frame, Area area, boolean clears) {
        try (Canvas changes = changes(shown, frame, area)) {
            return Quantizer.exactly(changes.bitmap(), PixelType.INDEXED8, true)
                    .or(() -> clears ? Optional.empty() : exactlyWhole(frame, area))
                    .orElseGet(() -> Quantizer.approximately(changes.bitmap(), PixelType.INDEXED8, true));
        }
    }

    /** A frame of just 256 colours stays exact if its unchanged pixels are written too. */
    private static Optional<Bitmap> exactlyWhole(Canvas frame, Area area) {
        try (Canvas part = frame.cut(area)) {
            return Quantizer.exactly(part.bitmap(), PixelType.INDEXED8, false);
        }
    }

    private static Canvas changes(Canvas shown, Canvas frame, Area area) {
        Canvas changes = new Canvas(area.width(), area.height());
        int[] before = new int[area.width()];
        int[] pixels = new int[area.width()];
        for (int y = 0; y < area.height(); y++) {
            shown.read(area.left(), area.top() + y, before);
            frame.read(area.left(), area.top() + y, pixels);
            for (int x = 0; x < pixels.length; x++) {
                pixels[x] = pixels[x] == before[x] ? 0 : pixels[x];
            }
            changes.write(0, y, pixels);
        }
        return changes;
    }

    /** Browsers show a delay of 10 ms or less for 100 ms, so no longer one may be rounded down to that. */
    private int centiseconds(int millis) {
        if (millis <= 10) {
            return (millis + 5) / 10;
        }
        int wanted = Math.min(millis, 655_350) + owed;
        int rounded = (wanted + 5) / 10;
        owed = wanted - rounded * 10;
        return Math.max(2, rounded);
    }

    private void writeImage(Bitmap indexed, Area area, int disposal, int centiseconds) throws IOException {
        int[] colors = indexed.palette().orElseGet(() -> Palette.greys(256)).toArray();
        int transparent = IntStream.range(0, colors.length)
                .filter(i -> Argb.alpha(colors[i]) == 0)
                .findFirst()
                .orElse(-1);

        PixelType type = indexed.type();
        indexed.lend(dib -> {
            Plane plane = new Raster(dib, type).plane();
            int highest = type == PixelType.GREY8 ? 255 : Math.max(transparent, highestIndex(plane));
            int bits = Integer.SIZE - Integer.numberOfLeadingZeros(highest | 1);
            boolean opens = putHeader(area, colors, bits, transparent);
            if (disposal != 0 || transparent >= 0) {
                out.u8(GifCodec.EXTENSION)
                        .u8(GifCodec.GRAPHIC_CONTROL)
                        .u8(4)
                        .u8((disposal << 2) | (transparent < 0 ? 0 : 1));
                out.u16(centiseconds).u8(Math.max(0, transparent)).u8(0);
            }
            out.u8(GifCodec.IMAGE)
                    .u16(area.left())
                    .u16(area.top())
                    .u16(area.width())
                    .u16(area.height());
            out.u8(opens ? 0 : GifCodec.HAS_PALETTE | (bits - 1));
            if (!opens) {
                putColors(colors, bits);
            }
            writePixels(plane, bits);
            return dib;
        });
    }

    /** Says whether this is the first image, which fills the canvas. */
    private boolean putHeader(Area area, int[] colors, int bits, int transparent) {
        if (afterHeader == null) {
            return false;
        }
        out.text("GIF89a").u16(area.width()).u16(area.height());
        out.u8(GifCodec.HAS_PALETTE | EIGHT_BIT_COLOR | (bits - 1))
                .u8(Math.max(0, transparent))
                .u8(0);
        putColors(colors, bits);
        out.put(afterHeader.toArray());
        afterHeader = null;
        return true;
    }

    private void putColors(int[] colors, int bits) {
        for (int i = 0; i < 1 << bits; i++) {
            out.u8(Argb.red(colors[i])).u8(Argb.green(colors[i])).u8(Argb.blue(colors[i]));
        }
    }

    private void writePixels(Plane plane, int bits) throws IOException {
        LzwEncoder encoder = new LzwEncoder(out, bits);
        byte[] indices = new byte[plane.width()];
        for (int y = 0; y < plane.height(); y++) {
            readIndices(plane, y, indices);
            encoder.write(indices);
            if (out.size() >= FLUSH_SIZE) {
                out.flushTo(channel);
            }
        }
        encoder.finish();
    }

    private static int highestIndex(Plane plane) {
        byte[] indices = new byte[plane.width()];
        int highest = 0;
        for (int y = 0; y < plane.height(); y++) {
            readIndices(plane, y, indices);
            for (byte index : indices) {
                highest = Math.max(highest, index & 0xFF);
            }
        }
        return highest;
    }

    private static void readIndices(Plane plane, int y, byte[] indices) {
        ByteBuffer row = plane.row(y);
        if (plane.bitsPerPixel() == 8) {
            row.get(indices);
        } else {
            for (int x = 0; x < indices.length; x++) {
                indices[x] = (byte) plane.index(row, x);
            }
        }
    }

    @Override
    void end() throws IOException {
        out.u8(GifCodec.TRAILER).flushTo(channel);
    }
}
