package dev.fimg.dotnet;

import static java.util.Objects.requireNonNull;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.lang.ref.Reference;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A range-checked array in native memory. Values are copied in and out, so changing a struct that it returned does not
 * change the array. For speed, move bytes with {@link #toByteArray} and {@link #setBytes}.
 *
 * @param <T> Byte, Short, Integer, Long, Float, Double, one of this package's pixel records, or a pixel struct
 */
@SuppressWarnings("exports")
public sealed class MemoryArray<T> implements Iterable<T> permits Palette, Scanline {
    /** Keeps the memory alive while an action uses its address. */
    interface Backing {
        Object use(Function<Pointer, Object> action);
    }

    private final Element<T> element;
    private final int length;
    private final Backing backing;

    /** The {@code length} elements at {@code baseAddress}, which the caller keeps alive. */
    public MemoryArray(Class<T> type, Pointer baseAddress, int length) {
        this(type, length, action -> {
            try {
                return action.apply(baseAddress);
            } finally {
                Reference.reachabilityFence(baseAddress);
            }
        });
        if (length < 0
                || (requireNonNull(baseAddress) instanceof Memory memory
                        && memory.size() < element.byteLength(length))) {
            throw new IllegalArgumentException("the memory does not hold " + length + " elements");
        }
    }

    MemoryArray(Class<T> type, int length, Backing backing) {
        element = Element.of(type);
        this.length = length;
        this.backing = backing;
    }

    /** The number of elements. */
    public int getLength() {
        return length;
    }

    /** Where the elements are, for as long as their owner lives. */
    public Pointer getBaseAddress() {
        return (Pointer) backing.use(address -> address);
    }

    /** One element. */
    public T getValue(int index) {
        return getValues(index, 1)[0];
    }

    /** Replaces one element. */
    public void setValue(T value, int index) {
        Objects.checkIndex(index, length);
        withBytes(bytes -> element.writer().write(bytes, index, value));
    }

    /** {@code count} elements from {@code index} on. */
    @SuppressWarnings("unchecked")
    public T[] getValues(int index, int count) {
        Objects.checkFromIndexSize(index, count, length);
        T[] values = (T[]) Array.newInstance(element.type(), count);
        withBytes(bytes -> Arrays.setAll(values, i -> element.reader().apply(bytes, index + i)));
        return values;
    }

    /** Replaces elements from {@code index} on. */
    public void setValues(T[] values, int index) {
        copyFrom(values, 0, index, values.length);
    }

    /** All elements. */
    public T[] getData() {
        return getValues(0, length);
    }

    /** Replaces all elements by as many others. */
    public void setData(T[] values) {
        if (values.length != length) {
            throw new IllegalArgumentException("expected " + length + " elements, not " + values.length);
        }
        setValues(values, 0);
    }

    /** Copies elements out. */
    public void copyTo(T[] array, int sourceIndex, int destinationIndex, int count) {
        System.arraycopy(getValues(sourceIndex, count), 0, array, destinationIndex, count);
    }

    /** Copies elements in. */
    public void copyFrom(T[] array, int sourceIndex, int destinationIndex, int count) {
        Objects.checkFromIndexSize(sourceIndex, count, array.length);
        Objects.checkFromIndexSize(destinationIndex, count, length);
        withBytes(bytes -> {
            for (int i = 0; i < count; i++) {
                element.writer().write(bytes, destinationIndex + i, array[sourceIndex + i]);
            }
        });
    }

    /** The elements' bytes. */
    public byte[] toByteArray() {
        byte[] copy = new byte[element.byteLength(length)];
        withBytes(bytes -> bytes.get(copy));
        return copy;
    }

    /** Replaces the first bytes. */
    public void setBytes(byte[] data) {
        Objects.checkFromIndexSize(0, data.length, element.byteLength(length));
        withBytes(bytes -> bytes.put(data));
    }

    @Override
    public Iterator<T> iterator() {
        return List.of(getData()).iterator();
    }

    private void withBytes(Consumer<ByteBuffer> action) {
        backing.use(address -> {
            // Through a plain pointer, since JNA keeps a Memory in a global table once it has given out a buffer.
            action.accept(new Pointer(Pointer.nativeValue(address))
                    .getByteBuffer(0, element.byteLength(length))
                    .order(ByteOrder.nativeOrder()));
            return address;
        });
    }
}
