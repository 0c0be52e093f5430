package dev.fimg.dotnet;

import static dev.fimg.capi.FreeImage.*;

import dev.fimg.capi.RGBQUAD;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes one model's properties. A tag whose stored type does not fit its property reads as null. */
record PropertyKinds(int model) {
    MetadataProperty<String> text(String key) {
        return plain(key, FIDT_ASCII, String.class);
    }

    MetadataProperty<byte[]> undefined(String key) {
        return plain(key, FIDT_UNDEFINED, byte[].class);
    }

    MetadataProperty<byte[]> ubytes(String key) {
        return plain(key, FIDT_BYTE, byte[].class);
    }

    MetadataProperty<double[]> doubles(String key) {
        return plain(key, FIDT_DOUBLE, double[].class);
    }

    MetadataProperty<RGBQUAD[]> palette(String key) {
        return plain(key, FIDT_PALETTE, RGBQUAD[].class);
    }

    MetadataProperty<FIURational[]> urationals(String key) {
        return plain(key, FIDT_RATIONAL, FIURational[].class);
    }

    MetadataProperty<FIURational> urational(String key) {
        return first(key, FIDT_RATIONAL, FIURational.class);
    }

    MetadataProperty<FIRational> rational(String key) {
        return first(key, FIDT_SRATIONAL, FIRational.class);
    }

    MetadataProperty<Integer> ubyte(String key) {
        return number(key, FIDT_BYTE, Long::intValue, value -> (byte) within(value, 0xFF));
    }

    MetadataProperty<Integer> ushort(String key) {
        return number(key, FIDT_SHORT, Long::intValue, value -> (short) within(value, 0xFFFF));
    }

    MetadataProperty<Integer> sshort(String key) {
        return number(key, FIDT_SSHORT, Long::intValue, value -> (short) within(value, Short.MAX_VALUE));
    }

    MetadataProperty<Long> uint(String key) {
        return number(key, FIDT_LONG, value -> value, value -> (int) within(value, 0xFFFFFFFFL));
    }

    MetadataProperty<Boolean> flag(String key) {
        return number(key, FIDT_BYTE, value -> value != 0, value -> (byte) (value ? 1 : 0));
    }

    MetadataProperty<DisposalMethodType> disposal(String key) {
        List<DisposalMethodType> all = List.of(DisposalMethodType.values());
        return number(
                key, FIDT_BYTE, value -> all.get(value >= 0 && value < all.size() ? value.intValue() : 0), value ->
                        (byte) all.indexOf(value));
    }

    MetadataProperty<int[]> ushorts(String key) {
        return numbers(
                key,
                FIDT_SHORT,
                values -> Arrays.stream(values).mapToInt(value -> (int) value).toArray(),
                values -> Arrays.stream(values)
                        .mapToObj(value -> (short) within(value, 0xFFFF))
                        .toArray(Short[]::new));
    }

    MetadataProperty<long[]> uints(String key) {
        return numbers(
                key,
                FIDT_LONG,
                values -> values,
                values -> Arrays.stream(values)
                        .mapToInt(value -> (int) within(value, 0xFFFFFFFFL))
                        .toArray());
    }

    private <T> MetadataProperty<T> plain(String key, int type, Class<T> kind) {
        return new MetadataProperty<T>(model, key, type, tag -> as(kind, tag.getValue()), value -> value);
    }

    private <T> MetadataProperty<T> first(String key, int type, Class<T> kind) {
        return new MetadataProperty<T>(
                model,
                key,
                type,
                tag -> tag.getValue() instanceof Object[] values && values.length > 0 ? as(kind, values[0]) : null,
                value -> value);
    }

    private <T> MetadataProperty<T> number(String key, int type, Function<Long, T> reader, Function<T, Object> writer) {
        return numbers(key, type, values -> reader.apply(values[0]), writer);
    }

    /** Files differ in how wide they store a number, so any integer type is read. */
    private <T> MetadataProperty<T> numbers(
            String key, int type, Function<long[], T> reader, Function<T, Object> writer) {
        return new MetadataProperty<T>(
                model,
                key,
                type,
                tag -> {
                    long mask =
                            switch (tag.getType()) {
                                case FIDT_BYTE, FIDT_UNDEFINED -> 0xFF;
                                case FIDT_SHORT -> 0xFFFF;
                                case FIDT_LONG, FIDT_IFD -> 0xFFFFFFFFL;
                                case FIDT_SBYTE, FIDT_SSHORT, FIDT_SLONG, FIDT_LONG8, FIDT_SLONG8, FIDT_IFD8 -> -1;
                                default -> 0;
                            };
                    Object array = tag.getValue();
                    return mask == 0 || array == null || tag.getCount() == 0
                            ? null
                            : reader.apply(IntStream.range(0, tag.getCount())
                                    .mapToLong(i -> Array.getLong(array, i) & mask)
                                    .toArray());
                },
                writer);
    }

    private static <T> @Nullable T as(Class<T> kind, @Nullable Object value) {
        return kind.isInstance(value) ? kind.cast(value) : null;
    }

    private static long within(long value, long largest) {
        if (value < 0 || value > largest) {
            throw new IllegalArgumentException("the tag holds 0 to " + largest + ", not " + value);
        }
        return value;
    }
}
