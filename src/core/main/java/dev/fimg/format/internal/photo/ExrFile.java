package dev.fimg.format.internal.photo;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import dev.fimg.format.DamagedImageException;
import dev.fimg.format.PageHeader;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.format.internal.ByteReader;
import dev.fimg.image.PixelType;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The header of an EXR file's first part. */
final class ExrFile {
    private static final int TILED = 0x200;
    private static final int DEEP = 0x800;
    private static final int MULTIPART = 0x1000;
    private static final int UNSIGNED = 0;
    private static final int LONGEST_NAME = 255;
    private static final int MOST_CHANNELS = 4096;
    private static final List<String> RGB = List.of("R", "G", "B");

    private final ByteReader in;
    private final boolean multipart;
    private final long tableOffset;
    /** Each channel's type of sample. */
    private final Map<String, Integer> channels = new LinkedHashMap<>();
    /** Left, top, right and bottom, all inside. */
    private final int[] window = new int[4];

    private boolean tiled;
    private boolean deep;
    private long chunks = Long.MAX_VALUE;

    ExrFile(SeekableByteChannel channel) throws IOException {
        in = new ByteReader(channel, LITTLE_ENDIAN).skip(4);
        int flags = in.i32();
        multipart = (flags & MULTIPART) != 0;
        tiled = (flags & TILED) != 0;
        deep = !multipart && (flags & DEEP) != 0;
        boolean more = readPart(true) && multipart;
        while (more) {
            more = readPart(false);
        }
        tableOffset = in.position();
    }

    int left() {
        return window[0];
    }

    int top() {
        return window[1];
    }

    PageHeader header() throws UnsupportedFormatException {
        boolean colour = Stream.of("R", "G", "B", "RY", "BY").anyMatch(channels::containsKey);
        if (deep) {
            throw new UnsupportedFormatException("it holds deep data");
        }
        if (!colour && !channels.containsKey("Y")) {
            throw new UnsupportedFormatException("none of its channels is R, G, B or Y");
        }
        return new PageHeader(
                side(0),
                side(1),
                channels.containsKey("A") ? PixelType.RGBAF : colour ? PixelType.RGBF : PixelType.FLOAT);
    }

    /**
     * Whether FreeImage's plugin gets it right. It drops the alpha of grey, and the last row of luminance with chroma.
     */
    boolean isPlain() {
        boolean takesTypes = channels.values().iterator().next() != UNSIGNED
                && (Set.copyOf(channels.values()).size() == 1 || channels.size() == 4 || channels.containsKey("A"));
        return takesTypes
                && (channels.keySet().containsAll(RGB) || channels.keySet().equals(Set.of("Y")));
    }

    /** The plugin does not tell OpenEXR of a short read. The table of chunks ends where the first of them starts. */
    void requireWhole(long size) throws IOException {
        long first = Long.MAX_VALUE;
        long last = 0;
        in.seek(tableOffset);
        for (long i = 0; i < chunks && in.position() < first; i++) {
            long offset = in.u32() | (in.u32() << 32);
            if (offset < in.position() || offset >= size) {
                throw ByteReader.cutShort();
            }
            first = Math.min(first, offset);
            last = Math.max(last, offset);
        }
        if (in.seek(last).skip((multipart ? 4 : 0) + (tiled ? 16 : 4)).u32() + in.position() > size) {
            throw ByteReader.cutShort();
        }
    }

    private int side(int axis) {
        return (int) Math.max(0, Math.min(Integer.MAX_VALUE, 1L + window[axis + 2] - window[axis]));
    }

    /** False if it has no attributes, which ends the list of parts. */
    private boolean readPart(boolean wanted) throws IOException {
        long start = in.position();
        for (String attribute = name(); !attribute.isEmpty(); attribute = name()) {
            name();
            long end = in.u32() + in.position();
            if (wanted) {
                readAttribute(attribute);
            }
            in.seek(end);
        }
        return in.position() > start + 1;
    }

    private void readAttribute(String attribute) throws IOException {
        switch (attribute) {
            case "channels" -> {
                for (String name = name(); !name.isEmpty() && channels.size() < MOST_CHANNELS; name = name()) {
                    channels.put(name, in.i32());
                    in.skip(12);
                }
            }
            case "dataWindow" -> {
                for (int i = 0; i < window.length; i++) {
                    window[i] = in.i32();
                }
            }
            case "chunkCount" -> chunks = in.u32();
            case "type" -> {
                String kind = in.text(4);
                deep |= kind.equals("deep");
                tiled |= multipart && kind.equals("tile");
            }
            default -> {}
        }
    }

    private String name() throws IOException {
        StringBuilder name = new StringBuilder();
        for (int letter = in.u8(); letter != 0; letter = in.u8()) {
            if (name.append((char) letter).length() > LONGEST_NAME) {
                throw new DamagedImageException("a name in its header does not end");
            }
        }
        return name.toString();
    }
}
