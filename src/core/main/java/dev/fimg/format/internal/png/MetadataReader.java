package dev.fimg.format.internal.png;

import static dev.fimg.capi.FreeImage.FIDT_ASCII;
import static dev.fimg.capi.FreeImage.FIMD_COMMENTS;
import static dev.fimg.capi.FreeImage.FreeImage_SetDotsPerMeterX;
import static dev.fimg.capi.FreeImage.FreeImage_SetDotsPerMeterY;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fimg.format.Codec;
import dev.fimg.format.internal.LimitChecks;
import dev.fimg.image.Bitmap;
import dev.fimg.image.internal.Block;
import dev.fimg.image.internal.Tags;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;

/**
 * Gathers the metadata of an image's chunks. A damaged one is dropped with a warning, since the picture is unharmed.
 */
final class MetadataReader {
    static final String XMP_KEYWORD = "XML:com.adobe.xmp";
    static final int PER_METRE = 1;
    static final int PHYS_SIZE = 9;

    private static final Set<String> TYPES = Set.of("iCCP", "pHYs", "eXIf", "tEXt", "zTXt", "iTXt");
    private static final String XMP_PREFIX = "http://ns.adobe.com/xap/1.0/\0";

    /** Roughly what a tag costs besides its text, so that the limit also bounds their number. */
    private static final int CHUNK_OVERHEAD = 256;

    private final Codec.Context context;
    private final Map<Block, byte[]> blocks = new EnumMap<>(Block.class);
    private final Map<String, byte[]> comments = new LinkedHashMap<>();
    private byte[] profile = {};
    private int perMetreX;
    private int perMetreY;

    /** All of it counts as one block, or many small chunks could unpack without end. */
    private long unpackedBytes;

    MetadataReader(Codec.Context context) {
        this.context = context;
    }

    void take(ChunkReader chunk) throws IOException {
        if (!TYPES.contains(chunk.type())) {
            return;
        }
        LimitChecks.requireMetadata(context.limits(), chunk.length());
        Optional<byte[]> data = chunk.soundData();
        try {
            take(chunk.type(), ByteBuffer.wrap(data.orElseThrow(ZipException::new)));
        } catch (ZipException | EOFException | BufferUnderflowException damaged) {
            context.warn("its " + chunk.type() + " chunk is damaged, and was ignored");
        }
    }

    private void take(String type, ByteBuffer data) throws IOException {
        switch (type) {
            case "eXIf" -> blocks.put(Block.EXIF, rest(data, false));
            case "pHYs" -> {
                if (data.remaining() == PHYS_SIZE && data.get(PHYS_SIZE - 1) == PER_METRE) {
                    perMetreX = data.getInt();
                    perMetreY = data.getInt();
                }
            }
            case "iCCP" -> {
                word(data);
                data.get();
                profile = rest(data, true);
            }
            default -> takeText(type, data);
        }
    }

    private void takeText(String type, ByteBuffer data) throws IOException {
        String keyword = word(data);
        boolean international = type.equals("iTXt");
        boolean packed = international ? data.get() != 0 : type.equals("zTXt");
        if (international || packed) {
            data.get();
        }
        if (international) {
            // The language, and the keyword in it.
            word(data);
            word(data);
        }
        byte[] text = rest(data, packed);
        if (keyword.equals(XMP_KEYWORD)) {
            blocks.put(Block.XMP, text);
        } else if (keyword.startsWith(RawProfile.KEYWORD)) {
            takeRaw(keyword.substring(RawProfile.KEYWORD.length()).toLowerCase(Locale.ROOT), RawProfile.parse(text));
        } else if (!keyword.isEmpty() && text.length > 0 && !keyword.startsWith("exif:")) {
            // ImageMagick repeats EXIF as text, which would go stale, and keep a place that was meant to be removed.
            comments.put(keyword, international ? text : new String(text, ISO_8859_1).getBytes(UTF_8));
        }
    }

    private void takeRaw(String name, byte[] block) {
        switch (name) {
            case "exif", "app1" -> {
                if (new String(block, ISO_8859_1).startsWith(XMP_PREFIX)) {
                    offer(Block.XMP, Arrays.copyOfRange(block, XMP_PREFIX.length(), block.length));
                } else {
                    offer(Block.EXIF, block);
                }
            }
            case "xmp" -> offer(Block.XMP, block);
            case "iptc", "8bim" -> offer(Block.IPTC, RawProfile.iptcIn(block));
            case "icc", "icm" -> profile = profile.length == 0 ? block : profile;
            default -> {}
        }
    }

    /** The standard's own chunks win, wherever they stand. */
    private void offer(Block kind, byte[] block) {
        if (block.length > 0) {
            blocks.putIfAbsent(kind, block);
        }
    }

    private static String word(ByteBuffer data) {
        StringBuilder word = new StringBuilder();
        for (byte letter = data.get(); letter != 0; letter = data.get()) {
            word.append((char) (letter & 0xFF));
        }
        return word.toString();
    }

    private byte[] rest(ByteBuffer data, boolean packed) throws IOException {
        byte[] stored = new byte[data.remaining()];
        data.get(stored);
        InputStream raw = new ByteArrayInputStream(stored);
        try (InputStream in = packed ? new InflaterInputStream(raw) : raw) {
            byte[] bytes = in.readNBytes(context.limits().maxMetadataBytes());
            LimitChecks.requireMetadata(context.limits(), unpackedBytes + bytes.length + (in.read() < 0 ? 0 : 1));
            unpackedBytes += bytes.length + CHUNK_OVERHEAD;
            return bytes;
        }
    }

    int orientation() {
        byte[] exif = blocks.get(Block.EXIF);
        return exif == null ? 1 : Block.orientationIn(exif);
    }

    void copyTo(Bitmap bitmap) {
        if (profile.length > 0) {
            bitmap.metadata().setIccProfile(profile);
        }
        bitmap.lend(dib -> {
            blocks.forEach((kind, bytes) -> kind.set(dib, bytes));
            comments.forEach((keyword, text) -> Tags.set(dib, FIMD_COMMENTS, keyword, FIDT_ASCII, text));
            if (perMetreX > 0 && perMetreY > 0) {
                FreeImage_SetDotsPerMeterX(dib, perMetreX);
                FreeImage_SetDotsPerMeterY(dib, perMetreY);
            }
            return dib;
        });
    }
}
