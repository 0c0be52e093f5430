package dev.fimg.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fimg.image.internal.IfdEntry;
import dev.fimg.image.internal.Texts;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Turns Java values into EXIF's fields and back. What a field cannot hold is refused. */
final class ExifValues {
    private static final List<ExifTag.Type> TYPES = List.of(ExifTag.Type.values());
    private static final String ASCII_CODE = "ASCII\0\0\0";
    private static final String UNICODE_CODE = "UNICODE\0";
    private static final int CODE_SIZE = 8;
    private static final long UNSIGNED_MAX = 0xFFFF_FFFFL;

    private ExifValues() {}

    static int code(ExifTag.Type type) {
        return TYPES.indexOf(type) + 1;
    }

    static ExifTag.Type type(IfdEntry entry) {
        return TYPES.get(entry.type() - 1);
    }

    static IfdEntry ofText(ExifTag tag, String text, ByteOrder order) {
        Texts.requireNoZero(text);
        if (tag.equals(ExifTag.USER_COMMENT)) {
            boolean ascii = text.chars().allMatch(c -> c < 0x80);
            byte[] body = text.getBytes(ascii ? UTF_8 : utf16(order));
            byte[] code = (ascii ? ASCII_CODE : UNICODE_CODE).getBytes(UTF_8);
            return new IfdEntry(
                    tag.number(),
                    IfdEntry.UNDEFINED,
                    ByteBuffer.allocate(CODE_SIZE + body.length)
                            .put(code)
                            .put(body)
                            .array(),
                    order);
        }
        if (tag.type() != ExifTag.Type.ASCII) {
            throw cannotHold(tag, "text");
        }
        return IfdEntry.text(tag.number(), text);
    }

    static Optional<String> text(ExifTag tag, IfdEntry entry, ByteOrder order) {
        if (entry.type() == IfdEntry.ASCII) {
            return Optional.of(entry.text());
        }
        if (!tag.equals(ExifTag.USER_COMMENT) || entry.count() < CODE_SIZE) {
            return Optional.empty();
        }
        byte[] bytes = entry.bytes(order);
        byte[] body = Arrays.copyOfRange(bytes, CODE_SIZE, bytes.length);
        boolean unicode = new String(bytes, 0, CODE_SIZE, ISO_8859_1).equals(UNICODE_CODE);
        return Optional.of((unicode ? new String(body, utf16(order)) : Texts.decode(Texts.untilZero(body))).trim());
    }

    static IfdEntry ofBytes(ExifTag tag, byte[] bytes) {
        if (bytes.length == 0 || (tag.type() != ExifTag.Type.BYTE && tag.type() != ExifTag.Type.UNDEFINED)) {
            throw cannotHold(tag, bytes.length + " bytes");
        }
        return new IfdEntry(tag.number(), code(tag.type()), bytes, ByteOrder.BIG_ENDIAN);
    }

    static IfdEntry ofNumbers(ExifTag tag, double... values) {
        if (values.length == 0) {
            throw cannotHold(tag, "no value");
        }
        return IfdEntry.integers(
                tag.number(),
                code(tag.type()),
                Arrays.stream(values)
                        .mapToObj(value -> words(tag, value))
                        .flatMapToLong(Arrays::stream)
                        .toArray());
    }

    private static long[] words(ExifTag tag, double value) {
        return switch (tag.type()) {
            case ASCII -> throw cannotHold(tag, "numbers");
            case BYTE, UNDEFINED -> whole(tag, value, 0, 0xFF);
            case SHORT -> whole(tag, value, 0, 0xFFFF);
            case LONG -> whole(tag, value, 0, UNSIGNED_MAX);
            case SBYTE -> whole(tag, value, Byte.MIN_VALUE, Byte.MAX_VALUE);
            case SSHORT -> whole(tag, value, Short.MIN_VALUE, Short.MAX_VALUE);
            case SLONG -> whole(tag, value, Integer.MIN_VALUE, Integer.MAX_VALUE);
            case RATIONAL -> fraction(tag, value, 0, UNSIGNED_MAX);
            case SRATIONAL -> fraction(tag, value, -Integer.MAX_VALUE, Integer.MAX_VALUE);
            case FLOAT -> new long[] {Float.floatToIntBits((float) value)};
            case DOUBLE -> new long[] {Double.doubleToLongBits(value)};
        };
    }

    private static long[] whole(ExifTag tag, double value, double least, double most) {
        if (!(value >= least && value <= most && value == Math.rint(value))) {
            throw cannotHold(tag, String.valueOf(value));
        }
        return new long[] {(long) value};
    }

    /** The last convergent of the continued fraction that fits, so 0.004 is 1/250. */
    private static long[] fraction(ExifTag tag, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw cannotHold(tag, String.valueOf(value));
        }
        double size = Math.abs(value);
        double[] previous = {1, 0};
        double[] best = {Math.floor(size), 1};
        for (double rest = size; Math.abs(best[0] / best[1] - size) > size * 1e-14; ) {
            rest = 1 / (rest - Math.floor(rest));
            double[] next = {Math.floor(rest) * best[0] + previous[0], Math.floor(rest) * best[1] + previous[1]};
            if (!(Math.max(next[0], next[1]) <= most)) {
                break;
            }
            previous = best;
            best = next;
        }
        return new long[] {(long) Math.copySign(best[0], value), (long) best[1]};
    }

    private static Charset utf16(ByteOrder order) {
        return order == ByteOrder.BIG_ENDIAN ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    private static IllegalArgumentException cannotHold(ExifTag tag, String what) {
        return new IllegalArgumentException(
                "the tag " + tag + " is of type " + tag.type() + ", and cannot hold " + what);
    }
}
