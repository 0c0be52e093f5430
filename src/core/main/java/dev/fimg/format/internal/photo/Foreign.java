package dev.fimg.format.internal.photo;

import com.sun.jna.Function;
import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.internal.natives.Linker;
import dev.fimg.io.internal.ChannelBytes;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Calls by name into a C library that may be absent. */
final class Foreign {
    /** FreeImage and the libraries that it brings. A build with its own copies of them does not show those. */
    static final Foreign BUNDLED = new Foreign(Linker::find);

    /** Finds a function. */
    interface Symbols {
        Optional<Function> find(String name);
    }

    private final Symbols symbols;

    Foreign(Symbols symbols) {
        this.symbols = symbols;
    }

    /** The whole file. The caller closes it. */
    static Memory inMemory(SeekableByteChannel channel, int spareBytes) throws IOException {
        long size = channel.size();
        if (size > Integer.MAX_VALUE - spareBytes) {
            throw new UnsupportedFormatException("it is larger than 2 GiB");
        }
        Memory memory = new Memory(size + spareBytes);
        try {
            ChannelBytes.fill(channel.position(0), view(memory).limit((int) size));
            return memory;
        } catch (IOException | RuntimeException e) {
            memory.close();
            throw e;
        }
    }

    /** JNA's own view would keep the memory's wrapper in a global table. */
    static ByteBuffer view(Memory memory) {
        return new Pointer(Pointer.nativeValue(memory)).getByteBuffer(0, memory.size());
    }

    boolean has(String name) {
        return symbols.find(name).isPresent();
    }

    Function function(String name) {
        return symbols.find(name).orElseThrow();
    }

    void run(String name, @Nullable Object... arguments) {
        function(name).invokeVoid(arguments);
    }

    int integer(String name, @Nullable Object... arguments) {
        return function(name).invokeInt(arguments);
    }

    @Nullable
    Pointer pointer(String name, @Nullable Object... arguments) {
        return function(name).invokePointer(arguments);
    }

    /** For a function that gives null only when memory has run out. */
    Pointer create(String name, @Nullable Object... arguments) {
        Pointer created = pointer(name, arguments);
        if (created == null) {
            throw new OutOfMemoryError(name + " found no memory");
        }
        return created;
    }
}
