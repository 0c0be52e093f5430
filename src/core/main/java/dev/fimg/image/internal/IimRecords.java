package dev.fimg.image.internal;

import static dev.fimg.capi.FreeImage.FIDT_ASCII;
import static dev.fimg.capi.FreeImage.FIMD_IPTC;
import static dev.fimg.capi.FreeImage.FreeImage_GetTagID;
import static dev.fimg.capi.FreeImage.FreeImage_GetTagType;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.fimg.capi.FIBITMAP;
import dev.fimg.capi.FITAG;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** IPTC's Information Interchange Model, as bytes. */
public final class IimRecords {
    public static final int CHARACTER_SET = 0x15A;
    public static final int VERSION = 0x200;
    private static final int KEYWORDS = 0x219;
    private static final int CATEGORIES = 0x214;
    private static final int MARK = 0x1C;
    private static final int LONG_FORM = 0x8000;

    /** One value. Its id is the record's number times 256, plus the dataset's. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Dataset(int id, byte[] value) {}

    private IimRecords() {}

    /** Stops at padding or damage. */
    public static List<Dataset> parse(byte[] block) {
        List<Dataset> datasets = new ArrayList<>();
        ByteBuffer in = ByteBuffer.wrap(block);
        while (in.remaining() >= 5 && in.get() == MARK) {
            int id = in.getChar();
            long length = in.getChar();
            if (length >= LONG_FORM) {
                long size = length - LONG_FORM;
                if (size > Math.min(4, in.remaining())) {
                    break;
                }
                for (length = 0; size > 0; size--) {
                    length = (length << 8) | (in.get() & 0xFF);
                }
            }
            if (length > in.remaining()) {
                break;
            }
            byte[] value = new byte[(int) length];
            in.get(value);
            datasets.add(new Dataset(id, value));
        }
        return datasets;
    }

    /** In order of id; repeated datasets keep their order. */
    public static byte[] toBytes(List<Dataset> datasets) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (Dataset dataset :
                datasets.stream().sorted(Comparator.comparingInt(Dataset::id)).toList()) {
            int length = dataset.value().length;
            ByteBuffer head = ByteBuffer.allocate(9).put((byte) MARK).putShort((short) dataset.id());
            if (length < LONG_FORM) {
                head.putShort((short) length);
            } else {
                head.putShort((short) (LONG_FORM + 4)).putInt(length);
            }
            out.write(head.array(), 0, head.position());
            out.writeBytes(dataset.value());
        }
        return out.toByteArray();
    }

    public static Dataset version() {
        return new Dataset(VERSION, new byte[] {0, 4});
    }

    /** The block for the tags that one of FreeImage's plugins parsed, which joins repeated values with semicolons. */
    static byte[] fromTags(FIBITMAP dib) {
        List<Dataset> datasets = new ArrayList<>();
        for (FITAG tag : Tags.all(dib, FIMD_IPTC)) {
            int id = FreeImage_GetTagID(tag) & 0xFFFF;
            if (FreeImage_GetTagType(tag) == FIDT_ASCII && id != VERSION) {
                String text = new String(Texts.untilZero(Tags.value(tag)), ISO_8859_1);
                for (String value : text.split(";", id == KEYWORDS || id == CATEGORIES ? 0 : 1)) {
                    datasets.add(new Dataset(id, value.getBytes(ISO_8859_1)));
                }
            }
        }
        if (!datasets.isEmpty()) {
            datasets.add(version());
        }
        return toBytes(datasets);
    }
}
