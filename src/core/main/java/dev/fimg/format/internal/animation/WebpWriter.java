package dev.fimg.format.internal.animation;

import dev.fimg.format.Codec;
import dev.fimg.format.Encoding;
import dev.fimg.format.ImageException;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.Argb;
import dev.fimg.image.internal.Block;
import dev.fimg.ops.internal.Conversions;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Writes a WebP file. A frame holds only the blocks that changed. */
final class WebpWriter extends AnimationWriter {
    /** The side of the squares that libwebp spends nothing on when they are transparent. */
    private static final int BLOCK = 8;

    private static final int LONGEST_DELAY = 0xFFFFFF;
    private static final long LARGEST_FILE = 0xFFFF_FFFEL;

    private final SeekableByteChannel channel;
    private final Encoding encoding;
    private final Codec.Context context;
    private final Bytes out = new Bytes();
    /** The chunks that follow the pictures. */
    private final Bytes tail = new Bytes();

    private byte[] profile = {};
    private int width;
    private int height;
    private int flags;

    WebpWriter(SeekableByteChannel channel, Encoding encoding, Codec.Context context) {
        this.channel = channel;
        this.encoding = encoding;
        this.context = context;
    }

    @Override
    void writeStill(Bitmap page) throws IOException {
        Bytes encoded = new Bytes();
        Bitstream picture = Libwebp.encode(page, encoding, context, encoded);
        byte[] chunks = encoded.toArray();
        open(page);
        if (flags == 0 && !picture.needsExtension()) {
            Chunk.fileHeader(chunks.length).put(chunks).flushTo(channel);
        } else {
            flags |= picture.hasAlpha() ? Chunk.HAS_ALPHA : 0;
            out.put(chunks);
            end();
        }
    }

    @Override
    void begin(Bitmap page, int plays) {
        open(page);
        flags |= Chunk.ANIMATED;
        Chunk.put(out, "ANIM", new Bytes().u32(0).u16(plays).toArray());
    }

    /** Gathers the metadata, after room for the header, whose fields are known only at the end. */
    private void open(Bitmap page) {
        width = page.width();
        height = page.height();
        out.put(Chunk.extendedHeader(0, width, height, 0).toArray());
        profile = profileOf(page);
        putMetadata(out, "ICCP", Chunk.HAS_PROFILE, profile);
        Block.EXIF.get(page).ifPresent(exif -> putMetadata(tail, "EXIF", Chunk.HAS_EXIF, exif));
        Block.XMP.get(page).ifPresent(xmp -> putMetadata(tail, "XMP ", Chunk.HAS_XMP, xmp));
    }

    private static byte[] profileOf(Bitmap page) {
        return page.metadata().iccProfile().orElse(new byte[0]);
    }

    private void putMetadata(Bytes place, String name, int flag, byte[] payload) {
        if (payload.length > 0) {
            Chunk.put(place, name, payload);
            flags |= flag;
        }
    }

    @Override
    Bitmap toFrame(Bitmap page) {
        if (!Arrays.equals(profile, profileOf(page))) {
            context.warn("its frames have different colour profiles, and the first one's"
                    + " serves for all; convert them to sRGB first");
        }
        return Conversions.convert(page, PixelType.RGBA8);
    }

    @Override
    Area writeFrame(Canvas shown, Canvas frame, Area changed, int delay, @Nullable Canvas next) throws IOException {
        // Offsets are stored in pairs of pixels.
        Area area = Area.between(changed.left() & ~1, changed.top() & ~1, changed.right(), changed.bottom());
        try (Canvas before = shown.cut(area);
                Canvas part = frame.cut(area)) {
            boolean blends = part.where(before, WebpWriter::blendingSpoils).isEmpty() && clearUnchanged(part, before);
            Bytes payload = new Bytes()
                    .u24(area.left() / 2)
                    .u24(area.top() / 2)
                    .u24(area.width() - 1)
                    .u24(area.height() - 1);
            payload.u24(Math.min(delay, LONGEST_DELAY)).u8(blends ? 0 : Chunk.REPLACES);
            flags |= Libwebp.encode(part.bitmap(), encoding, context, payload).hasAlpha() ? Chunk.HAS_ALPHA : 0;
            Chunk.put(out, "ANMF", payload.toArray()).flushTo(channel);
        }
        return Area.NONE;
    }

    private static boolean blendingSpoils(int pixel, int before) {
        return Argb.alpha(pixel) != 255 && (Argb.alpha(pixel) != 0 || pixel != before);
    }

    /** Makes the blocks that did not change transparent, and says whether there were any. */
    private static boolean clearUnchanged(Canvas part, Canvas before) {
        Area whole = part.area();
        int[] mine = new int[whole.width()];
        int[] theirs = new int[whole.width()];
        boolean cleared = false;
        for (int top = 0; top < whole.height(); top += BLOCK) {
            BitSet changed = new BitSet();
            for (int y = top; y < Math.min(top + BLOCK, whole.height()); y++) {
                part.read(0, y, mine);
                before.read(0, y, theirs);
                for (int x = 0; x < mine.length; x++) {
                    if (mine[x] != theirs[x]) {
                        changed.set(x / BLOCK);
                    }
                }
            }
            for (int block = changed.nextClearBit(0);
                    block * BLOCK < mine.length;
                    block = changed.nextClearBit(block + 1)) {
                part.clear(new Area(block * BLOCK, top, BLOCK, BLOCK).intersection(whole));
                cleared = true;
            }
        }
        return cleared;
    }

    @Override
    void end() throws IOException {
        out.put(tail.toArray()).flushTo(channel);
        long size = channel.position();
        if (size > LARGEST_FILE) {
            throw new ImageException("it would be larger than 4 GiB");
        }
        long rest = size - Chunk.extendedHeader(flags, width, height, 0).size();
        Chunk.extendedHeader(flags, width, height, rest).flushTo(channel.position(0));
    }
}
