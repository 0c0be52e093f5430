package dev.fimg.format.internal.photo;

import com.sun.jna.CallbackProxy;
import com.sun.jna.Pointer;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** An opj_stream_t on a buffer, from its start to its limit. */
final class OpenJpegStream implements AutoCloseable {
    private static final Foreign C = Foreign.BUNDLED;

    /** All of its arguments are passed as 64-bit numbers. */
    private record StreamFunction(int arity, ToLongFunction<long[]> body) implements CallbackProxy {
        @Override
        public Object callback(Object[] arguments) {
            return body.applyAsLong(
                    Stream.of(arguments).mapToLong(Long.class::cast).toArray());
        }

        @Override
        public Class<?>[] getParameterTypes() {
            return Collections.nCopies(arity, long.class).toArray(Class<?>[]::new);
        }

        @Override
        public Class<?> getReturnType() {
            return long.class;
        }
    }

    final Pointer pointer;

    private final ByteBuffer file;
    private final Map<String, StreamFunction> functions;

    OpenJpegStream(ByteBuffer file, boolean input) {
        this.file = file;
        functions = Map.of(
                input ? "read" : "write",
                new StreamFunction(3, words -> transfer(new Pointer(words[0]), words[1], input)),
                "skip",
                new StreamFunction(2, words -> seek(file.position() + words[0]) ? words[0] : -1),
                "seek",
                new StreamFunction(2, words -> seek(words[0]) ? 1 : 0));
        pointer = C.create("opj_stream_default_create", input ? 1 : 0);
        functions.forEach((name, function) -> C.run("opj_stream_set_" + name + "_function", pointer, function));
        C.run("opj_stream_set_user_data_length", pointer, (long) file.limit());
    }

    private long transfer(Pointer buffer, long wanted, boolean input) {
        int count = (int) Math.min(wanted, file.remaining());
        if (count <= 0) {
            return -1;
        }
        ByteBuffer theirs = buffer.getByteBuffer(0, count);
        ByteBuffer ours = file.slice(file.position(), count);
        (input ? theirs : ours).put(input ? ours : theirs);
        file.position(file.position() + count);
        return count;
    }

    private boolean seek(long offset) {
        boolean inside = offset >= 0 && offset <= file.limit();
        file.position(inside ? (int) offset : file.limit());
        return inside;
    }

    @Override
    public void close() {
        try {
            C.run("opj_stream_destroy", pointer);
        } finally {
            Reference.reachabilityFence(functions);
        }
    }
}
