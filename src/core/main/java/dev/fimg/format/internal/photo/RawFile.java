package dev.fimg.format.internal.photo;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.fimg.format.Limits;
import dev.fimg.format.internal.ByteReader;
import dev.fimg.image.internal.Ifd;
import dev.fimg.io.internal.ChannelBytes;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What can be told of a camera's file without LibRaw. Most are TIFF on the outside. */
final class RawFile {
    private static final int COMPRESSION = 0x0103;
    private static final int PHOTOMETRIC = 0x0106;
    private static final int MAKE = 0x010F;
    private static final int SUBDIRECTORIES = 0x014A;
    private static final int DNG_VERSION = 0xC612;
    /** The tags of strips' and tiles' offsets, and of their sizes. */
    private static final Map<Integer, Integer> EXTENTS = Map.of(0x0111, 0x0117, 0x0144, 0x0145);
    /** A colour filter array, and linear raw. */
    private static final Set<Long> SENSOR_PHOTOMETRICS = Set.of(32_803L, 34_892L);
    /** Those of Kodak, Sony, Epson, Samsung, Nikon and Pentax. */
    private static final Set<Long> CAMERA_COMPRESSIONS =
            Set.of(262L, 32_767L, 32_769L, 32_770L, 32_772L, 32_867L, 34_713L, 65_000L, 65_535L);

    private static final Set<Integer> KIND = Set.of(COMPRESSION, PHOTOMETRIC, MAKE, SUBDIRECTORIES, DNG_VERSION);
    private static final int MOST_DIRECTORIES = 16;
    private static final int DIRECTORY_BUDGET = 1 << 20;
    /** Where a RAF file says where its sensor data is. */
    private static final int FUJI_EXTENT = 100;

    private final SeekableByteChannel channel;
    private final byte[] head;
    private final ByteOrder order;

    RawFile(SeekableByteChannel channel) throws IOException {
        this.channel = channel;
        head = Arrays.copyOf(ChannelBytes.read(channel, 0, 16), 16);
        order = head[0] == 'I' ? LITTLE_ENDIAN : BIG_ENDIAN;
    }

    boolean startsWith(String pattern) {
        return Pattern.compile(pattern, Pattern.DOTALL)
                .matcher(new String(head, ISO_8859_1))
                .lookingAt();
    }

    /** For a TIFF. A camera's name is not enough, since a developed picture keeps it. */
    boolean holdsSensorData() throws IOException {
        List<Ifd> directories = directories(KIND::contains);
        Ifd main = directories.get(0);
        // A camera's file that is cut before its subdirectories must not pass for its own thumbnail.
        boolean cut = main.get(MAKE).isPresent() && directories.stream().anyMatch(Ifd::isEmpty);
        return cut
                || startsWith(".{8}(CR\\x02|IIII|MMMM)")
                || main.get(DNG_VERSION).isPresent()
                || directories.stream()
                        .anyMatch(directory -> numbers(directory, PHOTOMETRIC).stream()
                                        .anyMatch(SENSOR_PHOTOMETRICS::contains)
                                || numbers(directory, COMPRESSION).stream().anyMatch(CAMERA_COMPRESSIONS::contains));
    }

    /** Many of LibRaw's decoders read past the end without a word. */
    void requireWhole() throws IOException {
        long end = 0;
        if (startsWith("....ftyp")) {
            Box.requireMediaData(channel);
        } else if (startsWith("FUJIFILM")) {
            ByteReader in = new ByteReader(channel, BIG_ENDIAN).seek(FUJI_EXTENT);
            end = in.u32() + in.u32();
        } else if (isTiff()) {
            for (Ifd directory :
                    directories(tag -> KIND.contains(tag) || EXTENTS.containsKey(tag) || EXTENTS.containsValue(tag))) {
                end = Math.max(end, directory.isEmpty() ? Long.MAX_VALUE : endOfPixels(directory));
            }
        }
        if (end > channel.size()) {
            throw ByteReader.cutShort();
        }
    }

    /** The maker's note tells of the sensor data, and points into the file. */
    Ifd exif(Limits limits) throws IOException {
        Ifd main = isTiff()
                ? Ifd.read(channel, offsetAt(4), order, false, Ifd::isDescriptive, limits.maxMetadataBytes())
                : Ifd.EMPTY;
        return main.withChild(Ifd.EXIF, main.child(Ifd.EXIF).filter(tag -> tag != Ifd.MAKER_NOTE));
    }

    /** Olympus has its own signature on the same structure. */
    private boolean isTiff() {
        return startsWith("II\\*\\x00|MM\\x00\\*|IIR[OS]|MMOR");
    }

    /** The first directory, and then those that may hold the sensor's data. */
    private List<Ifd> directories(IntPredicate wanted) throws IOException {
        List<Ifd> directories =
                new ArrayList<>(List.of(Ifd.read(channel, offsetAt(4), order, false, wanted, DIRECTORY_BUDGET)));
        List<Long> others =
                startsWith(".{8}CR\\x02") ? List.of(offsetAt(12)) : numbers(directories.get(0), SUBDIRECTORIES);
        for (long offset : others.subList(0, Math.min(others.size(), MOST_DIRECTORIES))) {
            if (offset != 0) {
                directories.add(Ifd.read(channel, offset, order, false, wanted, DIRECTORY_BUDGET));
            }
        }
        return directories;
    }

    private long offsetAt(int position) {
        return Integer.toUnsignedLong(ByteBuffer.wrap(head).order(order).getInt(position));
    }

    private static long endOfPixels(Ifd directory) {
        long end = 0;
        for (Map.Entry<Integer, Integer> tags : EXTENTS.entrySet()) {
            List<Long> offsets = numbers(directory, tags.getKey());
            List<Long> sizes = numbers(directory, tags.getValue());
            for (int i = 0; i < Math.min(offsets.size(), sizes.size()); i++) {
                end = Math.max(end, offsets.get(i) + sizes.get(i));
            }
        }
        return end;
    }

    private static List<Long> numbers(Ifd directory, int tag) {
        return directory
                .get(tag)
                .map(entry -> IntStream.range(0, entry.count())
                        .mapToObj(i -> (long) entry.number(i))
                        .toList())
                .orElse(List.of());
    }
}
