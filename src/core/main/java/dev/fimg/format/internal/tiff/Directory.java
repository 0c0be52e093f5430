package dev.fimg.format.internal.tiff;

import dev.fimg.format.DamagedImageException;
import dev.fimg.format.Limits;
import dev.fimg.format.internal.ByteReader;
import dev.fimg.format.internal.LimitChecks;
import dev.fimg.image.internal.Ifd;
import dev.fimg.image.internal.IfdEntry;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** One directory of a file. Values are fetched on demand and, unlike with {@link Ifd}, a lost one is damage. */
final class Directory {
    private static final int MOST_FIELDS = 4096;

    /** The slot is where the value is, or its offset. */
    private record Field(int type, long count, long slot) {}

    private final ByteReader in;
    private final ByteOrder order;
    private final boolean big;
    private final long offset;
    private final long link;
    private final Map<Integer, Field> fields = new HashMap<>();

    Directory(ByteReader in, ByteOrder order, boolean big, long offset) throws IOException {
        this.in = in;
        this.order = order;
        this.big = big;
        this.offset = offset;
        in.seek(offset);
        long count = big ? word() : in.u16();
        if (count < 1 || count > MOST_FIELDS) {
            throw new DamagedImageException("a directory declares " + count + " fields");
        }
        for (int i = 0; i < count; i++) {
            int tag = in.u16();
            Field field = new Field(in.u16(), word(), in.position());
            word();
            if (field.count() > 0 && IfdEntry.size(field.type()) > 0) {
                fields.putIfAbsent(tag, field);
            }
        }
        link = in.position();
    }

    /** The directory that the file's header points to. */
    static Directory first(SeekableByteChannel channel) throws IOException {
        ByteReader in = new ByteReader(channel, ByteOrder.LITTLE_ENDIAN);
        ByteOrder order = in.text(2).equals("II") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        in.order(order);
        boolean big = in.u16() == 43;
        return new Directory(in, order, big, word(in.seek(big ? 8 : 4), order, big));
    }

    /** Another directory of the same file. */
    Directory at(long other) throws IOException {
        return new Directory(in, order, big, other);
    }

    ByteOrder order() {
        return order;
    }

    boolean isBigTiff() {
        return big;
    }

    long offset() {
        return offset;
    }

    /** Where its fields end. */
    long end() {
        return link;
    }

    /** The offset of the next directory, or 0. */
    long next() throws IOException {
        in.seek(link);
        return word();
    }

    boolean has(int tag) {
        return fields.containsKey(tag);
    }

    /** The first value of a field, capped at the largest int. */
    int number(int tag, int fallback) throws IOException {
        Field field = fields.get(tag);
        return field == null ? fallback : (int) fetch(tag, field, 1).number(0);
    }

    /** A width or a height, which must be there. */
    int size(int tag) throws IOException {
        int size = number(tag, 0);
        if (size < 1) {
            throw new DamagedImageException("it gives no size for its picture or its tiles");
        }
        return size;
    }

    /** All the values of a field; none if it is absent. */
    long[] numbers(int tag) throws IOException {
        Field field = fields.get(tag);
        if (field == null) {
            return new long[0];
        }
        IfdEntry entry = fetch(tag, field, field.count());
        return IntStream.range(0, entry.count())
                .mapToLong(i -> (long) entry.number(i))
                .toArray();
    }

    Optional<IfdEntry> metadata(int tag, Limits limits) throws IOException {
        Field field = fields.get(tag);
        if (field == null) {
            return Optional.empty();
        }
        LimitChecks.requireMetadata(limits, field.count() * IfdEntry.size(field.type()));
        return Optional.of(fetch(tag, field, field.count()));
    }

    private IfdEntry fetch(int tag, Field field, long count) throws IOException {
        if (field.count() > Integer.MAX_VALUE) {
            throw ByteReader.cutShort();
        }
        int size = IfdEntry.size(field.type());
        in.seek(field.slot());
        if (field.count() * size > (big ? 8 : 4)) {
            in.seek(word());
        }
        return new IfdEntry(tag, field.type(), in.bytes(count * size), order);
    }

    private long word() throws IOException {
        return word(in, order, big);
    }

    private static long word(ByteReader in, ByteOrder order, boolean big) throws IOException {
        return big ? ByteBuffer.wrap(in.bytes(8)).order(order).getLong() : in.u32();
    }
}
