package dev.fimg.format.internal.tiff;

import static dev.fimg.capi.FreeImage.FIDT_ASCII;
import static dev.fimg.capi.FreeImage.FIMD_COMMENTS;
import static dev.fimg.capi.FreeImage.FIMD_CUSTOM;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fimg.format.Codec;
import dev.fimg.format.DamagedImageException;
import dev.fimg.format.Limits;
import dev.fimg.image.Bitmap;
import dev.fimg.image.internal.Block;
import dev.fimg.image.internal.Comments;
import dev.fimg.image.internal.IccProfiles;
import dev.fimg.image.internal.Ifd;
import dev.fimg.image.internal.IfdEntry;
import dev.fimg.image.internal.Tags;
import dev.fimg.image.internal.Texts;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Carries metadata between a directory and a bitmap. */
final class TiffMetadata {

    /** The description as it was read. It becomes both a comment and an EXIF tag, and this tells which was edited. */
    private static final String DESCRIPTION_READ = "TiffDescription";

    private static final int INCH = 2;
    private static final int CENTIMETRE = 3;

    private TiffMetadata() {}

    static void read(SeekableByteChannel channel, Directory directory, Bitmap bitmap, Codec.Context context)
            throws IOException {
        Limits limits = context.limits();
        ByteOrder order = directory.order();
        try {
            directory
                    .metadata(Tag.ICC_PROFILE, limits)
                    .map(entry -> entry.bytes(order))
                    .filter(profile -> IccProfiles.fits(profile, bitmap.type()))
                    .ifPresent(bitmap.metadata()::setIccProfile);
        } catch (DamagedImageException e) {
            context.damaged("its colour profile is cut short");
        }
        try {
            readResolution(directory, bitmap, limits);
            directory
                    .metadata(Tag.XMP, limits)
                    .ifPresent(entry -> Block.XMP.set(bitmap, withoutFinalZeros(entry.bytes(order))));
            directory
                    .metadata(Tag.IPTC, limits)
                    .ifPresent(entry -> Block.IPTC.set(bitmap, wholeRecords(entry.bytes(order))));
        } catch (DamagedImageException e) {
            context.warn("some of its metadata lies past its end, and was left out");
        }
        Ifd exif = Ifd.read(
                channel,
                directory.offset(),
                order,
                directory.isBigTiff(),
                Ifd::isDescriptive,
                limits.maxMetadataBytes());
        if (!exif.filter(tag -> tag != Tag.ORIENTATION).isEmpty() || directory.number(Tag.ORIENTATION, 1) != 1) {
            Block.EXIF.set(bitmap, exif.toBlock());
        }
        description(exif)
                .ifPresent(text -> bitmap.lend(dib -> {
                    Comments.set(dib, Comments.PLAIN, text);
                    Tags.set(dib, FIMD_CUSTOM, DESCRIPTION_READ, FIDT_ASCII, text.getBytes(UTF_8));
                    return dib;
                }));
    }

    private static void readResolution(Directory directory, Bitmap bitmap, Limits limits) throws IOException {
        int unit = directory.number(Tag.RESOLUTION_UNIT, INCH);
        double scale = unit == INCH ? 1 : unit == CENTIMETRE ? 2.54 : 0;
        double x = scale
                * directory
                        .metadata(Tag.X_RESOLUTION, limits)
                        .map(entry -> entry.number(0))
                        .orElse(0.0);
        double y = directory
                .metadata(Tag.Y_RESOLUTION, limits)
                .map(entry -> scale * entry.number(0))
                .orElse(x);
        if (Math.min(x, y) >= 1 && Math.max(x, y) <= 65_535) {
            bitmap.metadata().setDpi(x, y);
        }
    }

    /** The fields that tell of a bitmap, apart from how its pixels are stored. */
    static Ifd of(Bitmap bitmap, ByteOrder order, Codec.Context context) {
        Ifd exif = Block.EXIF.get(bitmap).map(Ifd::parse).orElse(Ifd.EMPTY).filter(Ifd::isDescriptive);
        List<IfdEntry> entries = new ArrayList<>();
        chooseDescription(bitmap, description(exif), context)
                .ifPresent(text -> entries.add(IfdEntry.text(Tag.DESCRIPTION, text)));
        entries.add(resolution(Tag.X_RESOLUTION, bitmap.metadata().dpiX()));
        entries.add(resolution(Tag.Y_RESOLUTION, bitmap.metadata().dpiY()));
        entries.add(IfdEntry.integers(Tag.RESOLUTION_UNIT, IfdEntry.SHORT, INCH));
        bitmap.metadata()
                .iccProfile()
                .ifPresent(profile -> entries.add(new IfdEntry(Tag.ICC_PROFILE, IfdEntry.UNDEFINED, profile, order)));
        Block.XMP.get(bitmap).ifPresent(packet -> entries.add(new IfdEntry(Tag.XMP, IfdEntry.BYTE, packet, order)));
        // By custom these bytes are declared as longs, though they are never swapped.
        Block.IPTC
                .get(bitmap)
                .ifPresent(records -> entries.add(new IfdEntry(
                        Tag.IPTC, IfdEntry.LONG, Arrays.copyOf(records, (records.length + 3) & ~3), order)));
        Ifd result = exif.filter(tag -> tag != Tag.DESCRIPTION);
        for (IfdEntry entry : entries) {
            result = result.with(entry);
        }
        return result;
    }

    private static Optional<String> chooseDescription(Bitmap bitmap, Optional<String> inExif, Codec.Context context) {
        Optional<String> comment = text(bitmap, FIMD_COMMENTS, Comments.PLAIN);
        Optional<String> read = text(bitmap, FIMD_CUSTOM, DESCRIPTION_READ);
        if (comment.equals(read)) {
            return inExif;
        }
        if (inExif.equals(read) || inExif.equals(comment)) {
            return comment;
        }
        if (comment.isPresent() && inExif.isPresent()) {
            context.warn("TIFF has one place for a comment and a description, so only the comment was written");
        }
        return comment.or(() -> inExif);
    }

    private static Optional<String> description(Ifd ifd) {
        return ifd.get(Tag.DESCRIPTION).map(IfdEntry::text).filter(text -> !text.isBlank());
    }

    private static Optional<String> text(Bitmap bitmap, int model, String key) {
        return bitmap.lend(dib -> Tags.get(dib, model, key))
                .map(bytes -> Texts.decode(Texts.untilZero(bytes)))
                .filter(text -> !text.isBlank());
    }

    /** A bitmap counts whole pixels a metre, so 300 dpi comes back as 299.9994. */
    private static IfdEntry resolution(int tag, double stored) {
        double dpi = stored > 0 ? stored : 72;
        int denominator = Math.abs(dpi - Math.rint(dpi)) < 0.0128 || dpi > 65_535 ? 1 : 100;
        return IfdEntry.integers(tag, IfdEntry.RATIONAL, Math.round(dpi * denominator), denominator);
    }

    private static byte[] withoutFinalZeros(byte[] bytes) {
        int length = bytes.length;
        while (length > 0 && bytes[length - 1] == 0) {
            length--;
        }
        return Arrays.copyOf(bytes, length);
    }

    /** Less the padding, which cannot be told by its zeros since a record may end in some. */
    private static byte[] wholeRecords(byte[] iptc) {
        int end = 0;
        while (end + 5 <= iptc.length && iptc[end] == 0x1C) {
            end += 5 + ByteBuffer.wrap(iptc).getChar(end + 3);
        }
        return iptc.length - end < 4 ? Arrays.copyOf(iptc, Math.min(end, iptc.length)) : iptc;
    }
}
