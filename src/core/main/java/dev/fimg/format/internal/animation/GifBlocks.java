package dev.fimg.format.internal.animation;

import static java.util.Objects.requireNonNull;

import dev.fimg.format.Codec;
import dev.fimg.format.internal.ByteReader;
import dev.fimg.format.internal.LimitChecks;
import dev.fimg.image.Palette;
import dev.fimg.image.internal.Argb;
import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Walks the blocks of a GIF file from image to image, and notes what the extensions between them say. */
final class GifBlocks implements Player.Frames {
    private static final int INTERLACED = 0x40;
    private static final int PLAIN_TEXT = 0x01;
    private static final int SIGNATURE_SIZE = 6;

    /** A graphic control extension. */
    private record Control(int delay, Frame.Disposal disposal, int transparent) {
        static final Control NONE = new Control(0, Frame.Disposal.KEEP, -1);
    }

    private final ByteReader in;
    private final Codec.Context context;
    private final Area screen;
    private final int[] globalColors;
    private final long start;
    private long position;
    private Control control = Control.NONE;
    private @Nullable GifImage image;
    private boolean insideImage;
    private boolean sawTrailer;
    private int plays = 1;
    private long profileOffset;
    private long commentOffset;

    GifBlocks(ByteReader in, Codec.Context context) throws IOException {
        this.in = in;
        this.context = context;
        screen = new Area(0, 0, in.seek(SIGNATURE_SIZE).u16(), in.u16());
        int flags = in.u8();
        in.skip(2);
        globalColors = colors(in, flags, Palette.greys(256).toArray());
        start = in.position();
        position = start;
    }

    Area screen() {
        return screen;
    }

    /** The image of the frame that {@link #next} gave last. */
    GifImage image() {
        return requireNonNull(image);
    }

    boolean sawTrailer() {
        return sawTrailer;
    }

    int plays() {
        return plays;
    }

    Optional<byte[]> profile() throws IOException {
        return gather(profileOffset);
    }

    Optional<byte[]> comment() throws IOException {
        return gather(commentOffset);
    }

    @Override
    public void rewind() {
        position = start;
        insideImage = false;
    }

    @Override
    public Optional<Frame> next() throws IOException {
        in.seek(position);
        if (insideImage) {
            in.skip(1);
            skipBlocks();
        }
        control = Control.NONE;
        while (in.hasMore()) {
            switch (in.u8()) {
                case GifCodec.IMAGE -> {
                    return Optional.of(readImage());
                }
                case GifCodec.EXTENSION -> readExtension();
                case GifCodec.TRAILER -> {
                    sawTrailer = true;
                    return Optional.empty();
                }
                default -> {
                    // Some writers leave stray bytes between blocks.
                }
            }
        }
        // Some writers leave out the trailer, but none announces a frame and then stops.
        if (!control.equals(Control.NONE)) {
            throw ByteReader.cutShort();
        }
        return Optional.empty();
    }

    private Frame readImage() throws IOException {
        Area area = new Area(in.u16(), in.u16(), in.u16(), in.u16());
        int flags = in.u8();
        int[] colors = colors(in, flags, globalColors);
        if (control.transparent() >= 0) {
            colors[control.transparent()] &= ~Argb.OPAQUE;
        }
        position = in.position();
        insideImage = true;
        GifImage found = new GifImage(area, Palette.of(colors), (flags & INTERLACED) != 0, position);
        image = found;
        return new Frame(area, control.delay(), control.disposal(), canvas -> found.paint(in, context, canvas));
    }

    /** 256 colours, which are black beyond the stored ones. */
    private static int[] colors(ByteReader in, int flags, int[] otherwise) throws IOException {
        if ((flags & GifCodec.HAS_PALETTE) == 0) {
            return otherwise.clone();
        }
        int[] colors = new int[256];
        Arrays.fill(colors, Argb.OPAQUE);
        for (int i = 0; i < 2 << (flags & 7); i++) {
            colors[i] = Argb.of(0xFF, in.u8(), in.u8(), in.u8());
        }
        return colors;
    }

    private void readExtension() throws IOException {
        int label = in.u8();
        long blocks = in.position();
        int size = in.u8();
        if (label == GifCodec.GRAPHIC_CONTROL && size >= 4) {
            int flags = in.u8();
            int delay = in.u16() * 10;
            int transparent = in.u8();
            control = new Control(delay, disposal((flags >> 2) & 7), (flags & 1) == 0 ? -1 : transparent);
        } else if (label == GifCodec.APPLICATION) {
            readApplication(in.text(size));
        } else if (label == GifCodec.COMMENT && commentOffset == 0) {
            commentOffset = blocks;
        } else if (label == PLAIN_TEXT) {
            // No viewer draws the text, but the control was meant for it.
            control = Control.NONE;
        }
        in.seek(blocks);
        skipBlocks();
    }

    /** Early writers used 4 for what became 3, and browsers take both. */
    private static Frame.Disposal disposal(int method) {
        return switch (method) {
            case 2 -> Frame.Disposal.CLEAR;
            case 3, 4 -> Frame.Disposal.RESTORE;
            default -> Frame.Disposal.KEEP;
        };
    }

    private void readApplication(String name) throws IOException {
        if (name.equals("ICCRGBG1012")) {
            profileOffset = in.position();
        } else if ((name.equals(GifCodec.LOOPING) || name.equals("ANIMEXTS1.0")) && in.u8() >= 3 && in.u8() == 1) {
            int repeats = in.u16();
            plays = repeats == 0 ? 0 : Math.min(repeats + 1, 65_535);
        }
    }

    private void skipBlocks() throws IOException {
        for (int size = in.u8(); size > 0; size = in.u8()) {
            in.skip(size);
        }
    }

    private Optional<byte[]> gather(long offset) throws IOException {
        if (offset == 0) {
            return Optional.empty();
        }
        Bytes data = new Bytes();
        for (int size = in.seek(offset).u8(); size > 0; size = in.u8()) {
            LimitChecks.requireMetadata(context.limits(), (long) data.size() + size);
            data.put(in.bytes(size));
        }
        return Optional.of(data.toArray()).filter(bytes -> bytes.length > 0);
    }
}
