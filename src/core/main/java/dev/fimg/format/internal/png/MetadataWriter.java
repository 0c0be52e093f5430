package dev.fimg.format.internal.png;

import static dev.fimg.capi.FreeImage.FIMD_COMMENTS;
import static dev.fimg.capi.FreeImage.FreeImage_FindCloseMetadata;
import static dev.fimg.capi.FreeImage.FreeImage_FindFirstMetadata;
import static dev.fimg.capi.FreeImage.FreeImage_FindNextMetadata;
import static dev.fimg.capi.FreeImage.FreeImage_GetDotsPerMeterX;
import static dev.fimg.capi.FreeImage.FreeImage_GetDotsPerMeterY;
import static dev.fimg.capi.FreeImage.FreeImage_GetMetadataCount;
import static dev.fimg.capi.FreeImage.FreeImage_GetTagKey;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fimg.capi.FIBITMAP;
import dev.fimg.capi.FIMETADATA;
import dev.fimg.capi.FITAG;
import dev.fimg.format.Codec;
import dev.fimg.image.Bitmap;
import dev.fimg.image.internal.Block;
import dev.fimg.image.internal.IccProfiles;
import dev.fimg.image.internal.Tags;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.DeflaterOutputStream;

/** Writes a bitmap's metadata as the chunks that follow the header. */
final class MetadataWriter {
    private static final Pattern KEYWORD = Pattern.compile("(?=.{1,79}$)[!-~\\xA1-\\xFF]+(?: [!-~\\xA1-\\xFF]+)*");

    /** After an iTXt's keyword: not packed, in no language, and with no translated keyword. */
    private static final String PLAIN_INTERNATIONAL = "\0\0\0\0\0";

    private MetadataWriter() {}

    static void write(Bitmap bitmap, ChunkWriter out, Codec.Context context) throws IOException {
        Optional<byte[]> profile =
                bitmap.metadata().iccProfile().filter(bytes -> IccProfiles.fits(bytes, bitmap.type()));
        if (profile.isPresent()) {
            out.write("iCCP", packed("ICC profile", profile.get()));
        }
        bitmap.lend(dib -> {
            writeResolution(FreeImage_GetDotsPerMeterX(dib), FreeImage_GetDotsPerMeterY(dib), out);
            for (Block kind : Block.values()) {
                Optional<byte[]> block = kind.get(dib);
                if (block.isPresent()) {
                    writeBlock(kind, block.get(), out);
                }
            }
            for (String keyword : commentKeywords(dib)) {
                if (KEYWORD.matcher(keyword).matches()) {
                    writeComment(keyword, Tags.get(dib, FIMD_COMMENTS, keyword).orElse(new byte[0]), out);
                } else {
                    context.warn("a comment was dropped, since its name is not 1 to 79 Latin-1 characters");
                }
            }
            return dib;
        });
    }

    private static void writeResolution(int perMetreX, int perMetreY, ChunkWriter out) throws IOException {
        if (perMetreX > 0 && perMetreY > 0) {
            out.write(
                    "pHYs",
                    ByteBuffer.allocate(MetadataReader.PHYS_SIZE)
                            .putInt(perMetreX)
                            .putInt(perMetreY)
                            .put((byte) MetadataReader.PER_METRE)
                            .array());
        }
    }

    private static void writeBlock(Block kind, byte[] block, ChunkWriter out) throws IOException {
        switch (kind) {
            case EXIF -> out.write("eXIf", block);
            case XMP -> out.write("iTXt", joined(MetadataReader.XMP_KEYWORD + PLAIN_INTERNATIONAL, withoutNuls(block)));
            case IPTC ->
                out.write(
                        "zTXt",
                        packed(
                                RawProfile.KEYWORD + "iptc",
                                RawProfile.format("IPTC profile", RawProfile.resourceOf(block))));
        }
    }

    /** ASCII, and bytes that are not UTF-8, go as Latin-1. */
    private static void writeComment(String keyword, byte[] value, ChunkWriter out) throws IOException {
        byte[] text = withoutNuls(value);
        String decoded = new String(text, UTF_8);
        if (decoded.length() < text.length && Arrays.equals(decoded.getBytes(UTF_8), text)) {
            out.write("iTXt", joined(keyword + PLAIN_INTERNATIONAL, text));
        } else {
            out.write("tEXt", joined(keyword + "\0", text));
        }
    }

    private static List<String> commentKeywords(FIBITMAP dib) {
        List<String> keywords = new ArrayList<>();
        if (FreeImage_GetMetadataCount(FIMD_COMMENTS, dib) > 0) {
            FITAG[] tag = new FITAG[1];
            FIMETADATA search = FreeImage_FindFirstMetadata(FIMD_COMMENTS, dib, tag);
            do {
                keywords.add(String.valueOf(FreeImage_GetTagKey(tag[0])));
            } while (FreeImage_FindNextMetadata(search, tag));
            FreeImage_FindCloseMetadata(search);
        }
        return keywords;
    }

    /** FreeImage ends some texts with one, and PNG allows none. */
    private static byte[] withoutNuls(byte[] text) {
        return new String(text, ISO_8859_1).replace("\0", "").getBytes(ISO_8859_1);
    }

    private static byte[] joined(String head, byte[] body) {
        return ByteBuffer.allocate(head.length() + body.length)
                .put(head.getBytes(ISO_8859_1))
                .put(body)
                .array();
    }

    private static byte[] packed(String keyword, byte[] body) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream zlib = new DeflaterOutputStream(bytes)) {
            zlib.write(body);
        }
        return joined(keyword + "\0\0", bytes.toByteArray());
    }
}
