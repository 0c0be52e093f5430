package dev.fimg.format.internal.png;

import dev.fimg.format.Codec;
import dev.fimg.format.DamagedImageException;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.io.internal.StreamChannel;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the chunks of one PNG or JNG image say, from its header to IEND. The image data is only located. */
final class Datastream {
    static final int LARGEST_PALETTE = 3 * 256;

    static final int JHDR_SIZE = 16;

    private final SeekableByteChannel channel;
    private final long offset;
    private final Codec.Context context;
    private final ChunkReader chunks;
    private final ByteBuffer header;
    private final MetadataReader metadata;
    private final Map<String, Long> dataSizes = new HashMap<>();
    private byte[] palette = {};
    private byte[] transparency = {};

    private boolean separated;
    private int frames = 1;
    private @Nullable DamagedImageException damage;

    /** Damage further on does not hide the header, and is left to {@link #reportDamage}. */
    Datastream(SeekableByteChannel channel, long offset, String headerType, Codec.Context context) throws IOException {
        this.channel = channel;
        this.offset = offset;
        this.context = context;
        metadata = new MetadataReader(context);
        chunks = new ChunkReader(channel, offset);
        if (chunks.next().equals("CgBI")) {
            throw new UnsupportedFormatException("it is Apple's CgBI variant");
        }
        if (!chunks.type().equals(headerType)) {
            throw new DamagedImageException("it does not start with " + headerType);
        }
        int size = headerType.equals("IHDR") ? Layout.SIZE : JHDR_SIZE;
        header = ByteBuffer.wrap(chunks.essentialData(size, size));
        // Metadata may follow the pixels, but a stream would have to be read whole to skip them.
        scan(channel instanceof StreamChannel);
    }

    /** Takes in the chunks that have not been seen yet. */
    void scanToEnd() throws IOException {
        scan(false);
    }

    private void scan(boolean stopsAtData) throws IOException {
        try {
            while (damage == null && !chunks.type().equals("IEND") && (!stopsAtData || dataSizes.isEmpty())) {
                chunks.next();
                take(chunks);
            }
        } catch (DamagedImageException e) {
            damage = e;
        }
    }

    private void take(ChunkReader chunk) throws IOException {
        switch (chunk.type()) {
            case "IDAT", "JDAA" -> count(chunk);
            case "JDAT" -> {
                if (!separated) {
                    count(chunk);
                }
            }
            // A 12-bit version of the same picture follows.
            case "JSEP" -> separated = true;
            case "PLTE" -> palette = beforeData(chunk, palette);
            case "tRNS" -> transparency = beforeData(chunk, transparency);

            case "acTL" ->
                frames = Math.max(1, ByteBuffer.wrap(chunk.essentialData(8, 8)).getInt());
            case "IEND" -> {}
            default -> {
                if (chunk.isCritical()) {
                    throw new DamagedImageException("it has an unexpected " + chunk.type() + " chunk");
                }
                metadata.take(chunk);
            }
        }
    }

    /** The chunk's data, unless it comes too late to count. */
    private byte[] beforeData(ChunkReader chunk, byte[] otherwise) throws IOException {
        return dataSizes.isEmpty() ? chunk.essentialData(0, LARGEST_PALETTE) : otherwise;
    }

    private void count(ChunkReader chunk) {
        dataSizes.merge(chunk.type(), (long) chunk.length(), Long::sum);
    }

    ByteBuffer header() {
        return header;
    }

    /** Empty if there is no PLTE. */
    byte[] palette() {
        return palette;
    }

    /** Empty if there is no tRNS. */
    byte[] transparency() {
        return transparency;
    }

    MetadataReader metadata() {
        return metadata;
    }

    int frames() {
        return frames;
    }

    ImageData data(String type) {
        return new ImageData(channel, offset, type, dataSizes.getOrDefault(type, 0L), context);
    }

    boolean isWhole() {
        return damage == null;
    }

    /** Call it before decoding. Even a lenient load fails if there is nothing to decode. */
    void reportDamage() throws IOException {
        scanToEnd();
        if (dataSizes.isEmpty()) {
            throw damage != null ? damage : new DamagedImageException("it has no image data");
        }
        if (damage != null) {
            context.damaged(String.valueOf(damage.getMessage()));
        }
    }
}
