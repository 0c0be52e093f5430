package dev.fimg.dotnet;

import static dev.fimg.capi.FreeImage.*;

import com.sun.jna.Structure;
import dev.fimg.capi.FIBITMAP;
import dev.fimg.capi.FICOMPLEX;
import dev.fimg.capi.FIRGB16;
import dev.fimg.capi.FIRGBA16;
import dev.fimg.capi.FIRGBAF;
import dev.fimg.capi.FIRGBF;
import dev.fimg.capi.RGBQUAD;
import dev.fimg.capi.RGBTRIPLE;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;

/**
 * How one pixel or tag value lies in memory.
 *
 * @param reader takes a buffer in native order and the element's index
 */
record Element<T>(Class<T> type, int bits, BiFunction<ByteBuffer, Integer, T> reader, Writer<T> writer) {
    interface Writer<T> {
        void write(ByteBuffer bytes, int index, T value);
    }

    private static final List<Element<?>> ALL = List.of(
            packed(FI1BIT.class, 1, FI1BIT::new, FI1BIT::value),
            packed(FI4BIT.class, 4, FI4BIT::new, FI4BIT::value),
            whole(Byte.class, 1, ByteBuffer::get, ByteBuffer::put),
            whole(Short.class, 2, ByteBuffer::getShort, ByteBuffer::putShort),
            whole(Integer.class, 4, ByteBuffer::getInt, ByteBuffer::putInt),
            whole(Long.class, 8, ByteBuffer::getLong, ByteBuffer::putLong),
            whole(Float.class, 4, ByteBuffer::getFloat, ByteBuffer::putFloat),
            whole(Double.class, 8, ByteBuffer::getDouble, ByteBuffer::putDouble),
            whole(
                    FI16RGB555.class,
                    2,
                    in -> new FI16RGB555(in.getShort()),
                    (out, pixel) -> out.putShort(pixel.value())),
            whole(
                    FI16RGB565.class,
                    2,
                    in -> new FI16RGB565(in.getShort()),
                    (out, pixel) -> out.putShort(pixel.value())),
            whole(
                    FIRational.class,
                    8,
                    in -> new FIRational(in.getInt(), in.getInt()),
                    (out, value) -> out.putInt(value.numerator()).putInt(value.denominator())),
            whole(
                    FIURational.class,
                    8,
                    in -> new FIURational(Integer.toUnsignedLong(in.getInt()), Integer.toUnsignedLong(in.getInt())),
                    (out, value) -> out.putInt((int) value.numerator()).putInt((int) value.denominator())),
            struct(RGBTRIPLE.class, RGBTRIPLE::new),
            struct(RGBQUAD.class, RGBQUAD::new),
            struct(FIRGB16.class, FIRGB16::new),
            struct(FIRGBA16.class, FIRGBA16::new),
            struct(FIRGBF.class, FIRGBF::new),
            struct(FIRGBAF.class, FIRGBAF::new),
            struct(FICOMPLEX.class, FICOMPLEX::new));

    /** A primitive class stands for its box. */
    @SuppressWarnings("unchecked")
    static <T> Element<T> of(Class<T> type) {
        Class<?> boxed = java.lang.invoke.MethodType.methodType(type).wrap().returnType();
        return (Element<T>) ALL.stream()
                .filter(element -> element.type == boxed)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(type.getName() + " is no pixel or tag type; use one of "
                        + ALL.stream()
                                .map(element -> element.type.getSimpleName())
                                .toList()));
    }

    /** The type of this bitmap's pixels. */
    static Class<?> pixelClass(FIBITMAP dib) {
        int type = FreeImage_GetImageType(dib);
        return type != FIT_BITMAP
                ? pixelClass(type)
                : switch (FreeImage_GetBPP(dib)) {
                    case 1 -> FI1BIT.class;
                    case 4 -> FI4BIT.class;
                    case 8 -> Byte.class;
                    case 16 ->
                        FreeImageEx.isRGB555(dib)
                                ? FI16RGB555.class
                                : FreeImageEx.isRGB565(dib) ? FI16RGB565.class : Short.class;
                    case 24 -> RGBTRIPLE.class;
                    default -> RGBQUAD.class;
                };
    }

    /** The type of a colour for this FIT_ type. */
    static Class<?> pixelClass(int type) {
        return switch (type) {
            case FIT_BITMAP -> RGBQUAD.class;
            case FIT_UINT16, FIT_INT16 -> Short.class;
            case FIT_UINT32, FIT_INT32 -> Integer.class;
            case FIT_FLOAT -> Float.class;
            case FIT_DOUBLE -> Double.class;
            case FIT_COMPLEX -> FICOMPLEX.class;
            case FIT_RGB16 -> FIRGB16.class;
            case FIT_RGBA16 -> FIRGBA16.class;
            case FIT_RGBF -> FIRGBF.class;
            case FIT_RGBAF -> FIRGBAF.class;
            default -> throw new IllegalArgumentException("the FIBITMAP is null");
        };
    }

    /** The bytes of an array of these, boxed or primitive. */
    byte[] encode(Object array) {
        ByteBuffer bytes =
                ByteBuffer.allocate(byteLength(Array.getLength(array))).order(ByteOrder.nativeOrder());
        for (int i = 0; i < Array.getLength(array); i++) {
            writer.write(bytes, i, type.cast(Array.get(array, i)));
        }
        return bytes.array();
    }

    /** An array of {@code component}, which is this type or its primitive. */
    Object decode(byte[] data, Class<?> component) {
        ByteBuffer bytes = ByteBuffer.wrap(data).order(ByteOrder.nativeOrder());
        Object array = Array.newInstance(component, (int) (data.length * 8L / bits));
        for (int i = 0; i < Array.getLength(array); i++) {
            Array.set(array, i, reader.apply(bytes, i));
        }
        return array;
    }

    int byteLength(int count) {
        return Math.toIntExact(((long) count * bits + 7) / 8);
    }

    private static <T> Element<T> whole(
            Class<T> type, int size, Function<ByteBuffer, T> read, BiConsumer<ByteBuffer, T> write) {
        return new Element<>(
                type,
                size * 8,
                (bytes, index) -> read.apply(bytes.position(index * size)),
                (bytes, index, value) -> write.accept(bytes.position(index * size), value));
    }

    private static <T extends Structure> Element<T> struct(Class<T> type, Supplier<T> create) {
        int size = create.get().size();
        return whole(
                type,
                size,
                in -> {
                    T struct = create.get();
                    byte[] bytes = new byte[size];
                    in.get(bytes);
                    struct.getPointer().write(0, bytes, 0, size);
                    struct.read();
                    return struct;
                },
                (out, struct) -> {
                    struct.write();
                    out.put(struct.getPointer().getByteArray(0, size));
                });
    }

    /** The first pixel of a byte is in its highest bits. */
    private static <T> Element<T> packed(Class<T> type, int bits, IntFunction<T> create, ToIntFunction<T> value) {
        int perByte = 8 / bits;
        int mask = (1 << bits) - 1;
        IntUnaryOperator shift = index -> 8 - bits - index % perByte * bits;
        return new Element<>(
                type,
                bits,
                (bytes, index) -> create.apply(bytes.get(index / perByte) >> shift.applyAsInt(index) & mask),
                (bytes, index, pixel) -> {
                    int others = bytes.get(index / perByte) & ~(mask << shift.applyAsInt(index));
                    bytes.put(index / perByte, (byte)
                            (others | (value.applyAsInt(pixel) & mask) << shift.applyAsInt(index)));
                });
    }
}
