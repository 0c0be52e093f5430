package dev.fimg.internal.natives;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.PointerType;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The native side of a {@code T **} out-parameter, which Java code passes as an array of one element. */
public final class PointerSlot {
    private final Memory slot = new Memory(Native.POINTER_SIZE);

    /** Starts with the array's element, which C leaves alone when it fails. */
    public PointerSlot(@Nullable Object @Nullable [] out) {
        Object initial = out == null ? null : out[0];
        slot.setPointer(0, initial instanceof PointerType handle ? handle.getPointer() : (Pointer) initial);
    }

    public Pointer address() {
        return slot;
    }

    public <T> void copyTo(@Nullable T @Nullable [] out, Function<Pointer, T> handleType) {
        if (out != null) {
            out[0] = Marshal.wrap(slot.getPointer(0), handleType);
        }
        slot.close();
    }
}
