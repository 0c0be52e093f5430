package dev.fimg.image.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * An immutable TIFF directory, with its Exif, GPS and interoperability directories. Reading leaves out whatever is
 * damaged, and the directories that follow, such as a thumbnail's.
 */
public final class Ifd {
    public static final int EXIF = 0x8769;
    public static final int GPS = 0x8825;
    public static final int INTEROP = 0xA005;
    public static final int MAKER_NOTE = 0x927C;
    public static final Ifd EMPTY = new Ifd(ByteOrder.BIG_ENDIAN, new TreeMap<>(), new TreeMap<>(), null);

    /** Names, description, camera, orientation, date, authors, ratings, copyright, Windows's texts and the pointers. */
    private static final Set<Integer> DESCRIPTIVE = Set.of(
            0x010D, 0x010E, 0x010F, 0x0110, 0x0112, 0x011D, 0x0131, 0x0132, 0x013B, 0x013C, 0x4746, 0x4749, 0x8298,
            0x9C9B, 0x9C9C, 0x9C9D, 0x9C9E, 0x9C9F, EXIF, GPS);

    /**
     * A serialised directory.
     *
     * @param bytes what to write at the base offset
     * @param offset where in the file the directory starts
     * @param link where in the file its pointer to the next directory is, which is 0
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Layout(byte[] bytes, long offset, long link) {}

    /** Where a maker note lay, and the unclaimed bytes after it. Many point into both, from the start of the block. */
    @SuppressWarnings("ArrayRecordComponent")
    record Anchor(long offset, byte[] tail) {}

    private final ByteOrder order;
    final SortedMap<Integer, IfdEntry> fields;
    final SortedMap<Integer, Ifd> children;
    final @Nullable Anchor anchor;

    Ifd(
            ByteOrder order,
            SortedMap<Integer, IfdEntry> fields,
            SortedMap<Integer, Ifd> children,
            @Nullable Anchor anchor) {
        this.order = order;
        this.fields = fields;
        this.children = children;
        this.anchor = anchor;
    }

    /** The first directory of an EXIF block, which starts at its byte-order mark. */
    public static Ifd parse(byte[] block) {
        return IfdReader.parse(block);
    }

    /**
     * A directory of a TIFF file.
     *
     * @param wanted which of its own tags to read, such as {@code Ifd::isDescriptive}
     * @param maxBytes the most to read in all; values beyond it are left out
     */
    public static Ifd read(
            SeekableByteChannel channel,
            long offset,
            ByteOrder order,
            boolean bigTiff,
            IntPredicate wanted,
            int maxBytes)
            throws IOException {
        return IfdReader.of(channel, order, bigTiff, maxBytes).read(offset, wanted);
    }

    /** Whether a tag of the main directory tells of the picture and not of its storage, and so suits TIFF and EXIF. */
    public static boolean isDescriptive(int tag) {
        return DESCRIPTIVE.contains(tag);
    }

    /** The byte order that it was read in, which a maker note may depend on. */
    public ByteOrder order() {
        return order;
    }

    public boolean isEmpty() {
        return fields.isEmpty() && children.isEmpty();
    }

    /** In order of tag, less the pointers to other directories. */
    public List<IfdEntry> entries() {
        return List.copyOf(fields.values());
    }

    public Optional<IfdEntry> get(int tag) {
        return Optional.ofNullable(fields.get(tag));
    }

    /** The directory under {@link #EXIF}, {@link #GPS} or {@link #INTEROP}; empty if there is none. */
    public Ifd child(int tag) {
        return children.getOrDefault(tag, EMPTY);
    }

    public Ifd with(IfdEntry entry) {
        Ifd copy = filter(tag -> tag != entry.tag());
        copy.fields.put(entry.tag(), entry);
        return copy;
    }

    /** An empty directory removes the child. */
    public Ifd withChild(int tag, Ifd child) {
        Ifd copy = filter(other -> other != tag);
        if (!child.isEmpty()) {
            copy.children.put(tag, child);
        }
        return copy;
    }

    /** Only the entries and children with these tags. */
    public Ifd filter(IntPredicate kept) {
        Ifd copy =
                new Ifd(order, new TreeMap<>(fields), new TreeMap<>(children), kept.test(MAKER_NOTE) ? anchor : null);
        copy.fields.keySet().removeIf(tag -> !kept.test(tag));
        copy.children.keySet().removeIf(tag -> !kept.test(tag));
        return copy;
    }

    /** As an EXIF block, from its byte-order mark on. */
    public byte[] toBlock() {
        Layout layout = layOut(8, order);
        return ByteBuffer.allocate(8 + layout.bytes().length)
                .order(order)
                .putShort((short) (order == ByteOrder.BIG_ENDIAN ? 0x4D4D : 0x4949))
                .putShort((short) 42)
                .putInt((int) layout.offset())
                .put(layout.bytes())
                .array();
    }

    /**
     * As classic TIFF, to be written at {@code base}. A maker note keeps its offset, if that is not before the base.
     */
    public Layout layOut(long base, ByteOrder byteOrder) {
        return new IfdWriter(base, byteOrder).write(this);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Ifd ifd && fields.equals(ifd.fields) && children.equals(ifd.children);
    }

    @Override
    public int hashCode() {
        return Objects.hash(fields, children);
    }
}
