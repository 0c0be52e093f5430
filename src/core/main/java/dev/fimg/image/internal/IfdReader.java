package dev.fimg.image.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Parses one tree of TIFF directories, within a budget of bytes. */
final class IfdReader {
    private static final int MAIN = 0;
    private static final int THUMBNAIL = 0x0201;
    private static final int MOST_ENTRIES = 4096;

    private interface Bytes {
        /** Fewer than {@code length} at the end. */
        byte[] read(long offset, int length) throws IOException;
    }

    private final Bytes source;
    private final ByteOrder order;
    /** The size of an offset. */
    private final int word;
    /** Where each known part starts. */
    private final NavigableSet<Long> starts = new TreeSet<>();

    private long budget;
    private long next;

    private IfdReader(Bytes source, ByteOrder order, boolean bigTiff, long budget) {
        this.source = source;
        this.order = order;
        this.budget = budget;
        word = bigTiff ? 8 : 4;
    }

    static IfdReader of(SeekableByteChannel channel, ByteOrder order, boolean bigTiff, int budget) {
        return new IfdReader(
                (offset, length) -> {
                    ByteBuffer buffer = ByteBuffer.allocate(length);
                    channel.position(offset);
                    for (int count = 0; count >= 0 && buffer.hasRemaining(); ) {
                        count = channel.read(buffer);
                    }
                    return Arrays.copyOf(buffer.array(), buffer.position());
                },
                order,
                bigTiff,
                budget);
    }

    static Ifd parse(byte[] block) {
        if (block.length < 8 || block[0] != block[1] || (block[0] != 'I' && block[0] != 'M')) {
            return Ifd.EMPTY;
        }
        ByteOrder order = block[0] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        // Entries may share a value, hence a budget beyond the block's size.
        IfdReader reader = new IfdReader(
                (offset, length) -> offset + length > block.length
                        ? new byte[0]
                        : Arrays.copyOfRange(block, (int) offset, (int) offset + length),
                order,
                false,
                4L * block.length);
        try {
            Ifd main = reader.read(
                    reader.offset(ByteBuffer.wrap(block).order(order).position(4)), tag -> true);
            reader.directory(reader.next, THUMBNAIL, tag -> true)
                    .get(THUMBNAIL)
                    .ifPresent(at -> reader.starts.add((long) at.number(0)));
            reader.starts.add((long) block.length);
            return reader.withTail(main);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    Ifd read(long offset, IntPredicate wanted) throws IOException {
        return directory(offset, MAIN, wanted);
    }

    private Ifd withTail(Ifd main) throws IOException {
        Ifd exif = main.child(Ifd.EXIF);
        if (exif.anchor == null) {
            return main;
        }
        long end = exif.anchor.offset() + exif.get(Ifd.MAKER_NOTE).orElseThrow().bytes(order).length;
        long limit = Objects.requireNonNullElse(starts.higher(exif.anchor.offset()), end);
        byte[] tail = source.read(end, (int) Math.max(0, limit - end));
        int length = tail.length;
        while (length > 0 && tail[length - 1] == 0) {
            length--;
        }
        return main.withChild(
                Ifd.EXIF,
                new Ifd(
                        order,
                        exif.fields,
                        exif.children,
                        new Ifd.Anchor(exif.anchor.offset(), length == 0 ? new byte[0] : tail)));
    }

    private Ifd directory(long offset, int kind, IntPredicate wanted) throws IOException {
        int countSize = word == 8 ? 8 : 2;
        int entrySize = 4 + 2 * word;
        ByteBuffer head = fetch(offset, countSize);
        long count = head == null ? 0 : word == 8 ? head.getLong() : head.getChar();
        SortedMap<Integer, IfdEntry> fields = new TreeMap<>();
        SortedMap<Integer, Ifd> children = new TreeMap<>();
        Ifd.Anchor anchor = null;
        long at = offset + countSize;
        for (int i = 0; i < Math.min(count, MOST_ENTRIES); i++, at += entrySize) {
            ByteBuffer raw = fetch(at, entrySize);
            if (raw == null) {
                break;
            }
            int tag = raw.getChar();
            IfdEntry entry = wanted.test(tag) && !fields.containsKey(tag) ? entry(tag, raw) : null;
            if (entry == null) {
                continue;
            }
            if (kind == MAIN ? tag == Ifd.EXIF || tag == Ifd.GPS : kind == Ifd.EXIF && tag == Ifd.INTEROP) {
                children.put(tag, directory((long) entry.number(0), tag, any -> true));
            } else if (entry.type() < IfdEntry.DIRECTORY && tag != Ifd.EXIF && tag != Ifd.GPS && tag != Ifd.INTEROP) {
                fields.put(tag, entry);
                if (tag == Ifd.MAKER_NOTE && entry.count() > word) {
                    anchor = new Ifd.Anchor(offset(raw.position(4 + word)), new byte[0]);
                }
            }
        }
        ByteBuffer link = kind == MAIN ? fetch(at, word) : null;
        next = link == null ? 0 : offset(link);
        children.values().removeIf(Ifd::isEmpty);
        return new Ifd(order, fields, children, anchor);
    }

    private @Nullable IfdEntry entry(int tag, ByteBuffer raw) throws IOException {
        int type = raw.getChar();
        long count = offset(raw);
        long length = count * IfdEntry.size(type);
        if (count < 1 || count > Integer.MAX_VALUE || length == 0) {
            return null;
        }
        if (length <= word) {
            return new IfdEntry(tag, type, take(raw, length), order);
        }
        ByteBuffer value = fetch(offset(raw), length);
        return value == null ? null : new IfdEntry(tag, type, take(value, length), order);
    }

    private static byte[] take(ByteBuffer from, long length) {
        byte[] bytes = new byte[(int) length];
        from.get(bytes);
        return bytes;
    }

    private long offset(ByteBuffer bytes) {
        return word == 8 ? bytes.getLong() : Integer.toUnsignedLong(bytes.getInt());
    }

    private @Nullable ByteBuffer fetch(long offset, long length) throws IOException {
        if (offset < 8
                || offset > 1L << 40
                || length > Math.min(budget, Integer.MAX_VALUE - 8)
                || source.read(offset + length - 1, 1).length == 0) {
            return null;
        }
        budget -= length;
        starts.add(offset);
        byte[] bytes = source.read(offset, (int) length);
        return bytes.length < length ? null : ByteBuffer.wrap(bytes).order(order);
    }
}
