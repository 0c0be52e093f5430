package dev.fimg.image.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;

/** Serialises one tree of TIFF directories, around its maker note. */
final class IfdWriter {
    private static final int ENTRY_SIZE = 12;
    /** A maker note from further into a TIFF file would leave a gap that JPEG's segment has no room for. */
    private static final int FURTHEST_ANCHOR = 0xFF00;

    private final long base;
    private final ByteOrder order;
    private final SortedMap<Long, byte[]> parts = new TreeMap<>();
    private long noteStart;
    private long noteEnd;
    /** The first free offsets before the maker note, and after it. */
    private long low;

    private long high;

    IfdWriter(long base, ByteOrder order) {
        this.base = base;
        this.order = order;
        low = high = even(base);
    }

    Ifd.Layout write(Ifd main) {
        Ifd exif = main.child(Ifd.EXIF);
        Ifd.Anchor anchor = exif.anchor;
        if (anchor != null && anchor.offset() >= base && anchor.offset() - base <= FURTHEST_ANCHOR) {
            byte[] note = exif.get(Ifd.MAKER_NOTE).orElseThrow().bytes(order);
            noteStart = anchor.offset();
            noteEnd = noteStart + note.length;
            parts.put(noteStart, note);
            parts.put(noteEnd, anchor.tail());
            high = even(noteEnd + anchor.tail().length);
        }
        long offset = directory(main, false);
        ByteBuffer bytes = ByteBuffer.allocate(Math.toIntExact(high - base));
        parts.forEach((at, part) -> bytes.put((int) (at - base), part));
        return new Ifd.Layout(
                bytes.array(), offset, offset + 2 + (long) ENTRY_SIZE * (main.fields.size() + main.children.size()));
    }

    private long directory(Ifd ifd, boolean holdsNote) {
        SortedMap<Integer, IfdEntry> entries = new TreeMap<>(ifd.fields);
        int count = entries.size() + ifd.children.size();
        ByteBuffer table = ByteBuffer.allocate(2 + count * ENTRY_SIZE + 4).order(order);
        long offset = place(table.putShort((short) count).array());
        ifd.children.forEach((tag, child) ->
                entries.put(tag, IfdEntry.integers(tag, IfdEntry.LONG, directory(child, tag == Ifd.EXIF))));
        for (IfdEntry entry : entries.values()) {
            byte[] value = entry.bytes(order);
            table.putShort((short) entry.tag()).putShort((short) entry.type()).putInt(entry.count());
            if (value.length <= 4) {
                table.put(Arrays.copyOf(value, 4));
            } else {
                table.putInt(
                        (int) (holdsNote && noteEnd > 0 && entry.tag() == Ifd.MAKER_NOTE ? noteStart : place(value)));
            }
        }
        return offset;
    }

    private long place(byte[] part) {
        boolean before = low + part.length <= noteStart;
        long offset = before ? low : high;
        if (before) {
            low = even(low + part.length);
        } else {
            high = even(high + part.length);
        }
        parts.put(offset, part);
        return offset;
    }

    private static long even(long offset) {
        return offset + (offset & 1);
    }
}
