package dev.fimg.format.internal.photo;

import static java.nio.ByteOrder.BIG_ENDIAN;

import dev.fimg.format.DamagedImageException;
import dev.fimg.format.Limits;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.format.internal.ByteReader;
import dev.fimg.format.internal.LimitChecks;
import dev.fimg.image.Colors;
import dev.fimg.image.Palette;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.Block;
import dev.fimg.image.internal.ColorModel;
import dev.fimg.image.internal.SampleType;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** All that a PSD or PSB file says before its merged image. */
final class PsdFile {
    static final int RESOLUTION = 1005;
    static final int PROFILE = 1039;
    static final Map<Block, Integer> BLOCKS = Map.of(Block.IPTC, 1028, Block.EXIF, 1058, Block.XMP, 1060);
    static final int RAW = 0;
    static final int RLE = 1;

    private static final int ALPHA_NAMES = 1006;
    private static final int TRANSPARENT_INDEX = 1047;
    private static final int ALPHA_IDENTIFIERS = 1053;
    private static final int VERSION = 1057;
    private static final Set<Integer> SETTINGS =
            Set.of(RESOLUTION, PROFILE, ALPHA_NAMES, TRANSPARENT_INDEX, ALPHA_IDENTIFIERS, VERSION);
    private static final Set<String> LAYER_KEYS = Set.of("Layr", "Lr16", "Lr32");
    private static final Set<String> TRANSPARENCY_KEYS = Set.of("Mtrn", "Mt16", "Mt32");
    /** In PSB these have lengths of 64 bits, as the two sets above do. */
    private static final Set<String> LONG_KEYS = Set.of("LMsk", "Alph", "FMsk", "lnk2", "FEid", "FXid", "PxSD");

    private static final int PALETTE_SIZE = 256;

    /** A colour mode. A duotone image is stored as grey. */
    enum Mode {
        BITMAP(0, ColorModel.GREY),
        GREY(1, ColorModel.GREY),
        INDEXED(2, ColorModel.GREY),
        RGB(3, ColorModel.RGB),
        CMYK(4, ColorModel.CMYK),
        DUOTONE(8, ColorModel.GREY),
        LAB(9, ColorModel.RGB);

        final int code;
        final ColorModel stored;

        Mode(int code, ColorModel stored) {
            this.code = code;
            this.stored = stored;
        }

        static Mode of(int code) throws UnsupportedFormatException {
            return Stream.of(values())
                    .filter(mode -> mode.code == code)
                    .findFirst()
                    .orElseThrow(() -> new UnsupportedFormatException(
                            "its colour mode is " + (code == 7 ? "multichannel" : "unknown")));
        }
    }

    final boolean large;
    final int channels;
    final int height;
    final int width;
    final int depth;
    final Mode mode;
    final long imageOffset;

    private final ByteReader in;
    private final byte[] colours;
    private final Map<Integer, byte[]> resources = new HashMap<>();
    private boolean hasLayers;
    private boolean declaresTransparency;

    PsdFile(SeekableByteChannel channel, Limits limits) throws IOException {
        in = new ByteReader(channel, BIG_ENDIAN).skip(4);
        large = in.u16() == 2;
        channels = in.skip(6).u16();
        height = in.i32();
        width = in.i32();
        depth = in.u16();
        mode = Mode.of(in.u16());
        long colourSize = in.u32();
        long resourcesOffset = in.position() + colourSize;
        colours = in.bytes(mode == Mode.INDEXED ? 3 * PALETTE_SIZE : 0);
        in.seek(resourcesOffset);
        readResources(limits);
        long layersSize = length(large);
        imageOffset = in.position() + layersSize;
        if (layersSize > 0) {
            readLayers();
        }
        boolean possible =
                switch (mode) {
                    case BITMAP -> depth == 1;
                    case INDEXED -> depth == 8;
                    case GREY, RGB -> depth == 8 || depth == 16 || depth == 32;
                    case CMYK, DUOTONE, LAB -> depth == 8 || depth == 16;
                };
        if (!possible || channels < colourType().channels() || Math.max(width, height) > 300_000) {
            throw new DamagedImageException("its size, depth or channels do not suit its colour mode");
        }
    }

    SampleType sampleType() {
        return depth <= 8 ? SampleType.UINT8 : depth == 16 ? SampleType.UINT16 : SampleType.FLOAT;
    }

    /** The type of the colour channels alone. */
    PixelType colourType() {
        return mode == Mode.BITMAP
                ? PixelType.INDEXED1
                : mode == Mode.INDEXED ? PixelType.INDEXED8 : mode.stored.at(sampleType());
    }

    /** Whether the first channel after the colours is transparency, and not a saved selection or a spot colour. */
    boolean hasTransparency() {
        if (colourType().isIndexed() || channels == colourType().channels()) {
            return false;
        }
        // Other programs write a flat image with a fourth channel, and say nothing of it.
        boolean unnamed = resource(ALPHA_IDENTIFIERS, 4)
                .map(ids -> ids.getInt() == 0)
                .orElse(!resources.containsKey(ALPHA_NAMES));
        return declaresTransparency || (!hasLayers && unnamed);
    }

    /** Without it Photoshop stores a blank or a notice in place of the picture. */
    boolean hasMergedImage() {
        return !hasLayers
                || resource(VERSION, 5).map(version -> version.get(4) != 0).orElse(true);
    }

    Palette palette() {
        if (mode == Mode.BITMAP) {
            return Palette.of(Colors.WHITE, Colors.BLACK);
        }
        int clear = resource(TRANSPARENT_INDEX, 2)
                .map(index -> (int) index.getChar())
                .orElse(-1);
        return Palette.of(IntStream.range(0, PALETTE_SIZE)
                .map(i -> (i == clear ? 0 : Colors.BLACK)
                        | ((colours[i] & 0xFF) << 16)
                        | ((colours[PALETTE_SIZE + i] & 0xFF) << 8)
                        | (colours[2 * PALETTE_SIZE + i] & 0xFF))
                .toArray());
    }

    Optional<byte[]> resource(int id) {
        return Optional.ofNullable(resources.get(id)).filter(bytes -> bytes.length > 0);
    }

    Optional<ByteBuffer> resource(int id, int leastSize) {
        return resource(id).filter(bytes -> bytes.length >= leastSize).map(ByteBuffer::wrap);
    }

    private void readResources(Limits limits) throws IOException {
        long end = in.u32() + in.position();
        while (in.position() + 12 <= end) {
            int id = in.skip(4).u16();
            long size = in.skip(in.u8() | 1).u32();
            long next = in.position() + size;
            if (next <= end && (SETTINGS.contains(id) || BLOCKS.containsValue(id))) {
                LimitChecks.requireMetadata(limits, size);
                resources.put(id, in.bytes(size));
            }
            in.seek(next + size % 2);
        }
        in.seek(end);
    }

    /** Deep files keep their layers in one of the tagged blocks that follow the list of layers and the mask. */
    private void readLayers() throws IOException {
        skipLayerList(length(large));
        if (in.position() + 4 <= imageOffset) {
            in.skip(in.u32());
        }
        while (in.position() + 12 <= imageOffset && in.text(4).matches("8BIM|8B64")) {
            String key = in.text(4);
            declaresTransparency |= TRANSPARENCY_KEYS.contains(key);
            long size = length(
                    large && (LAYER_KEYS.contains(key) || TRANSPARENCY_KEYS.contains(key) || LONG_KEYS.contains(key)));
            if (LAYER_KEYS.contains(key)) {
                skipLayerList(size);
            } else {
                in.skip(size);
            }
            in.skip(-size & 3);
        }
    }

    private void skipLayerList(long size) throws IOException {
        long end = in.position() + size;
        int count = size < 2 ? 0 : (short) in.u16();
        hasLayers |= count != 0;
        declaresTransparency |= count < 0;
        in.seek(end);
    }

    private long length(boolean wide) throws IOException {
        return wide ? ((long) in.skip(2).u16() << 32) | in.u32() : in.u32();
    }
}
