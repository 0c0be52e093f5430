package dev.fimg.internal.kernel;

import com.sun.jna.Function;
import com.sun.jna.NativeLibrary;
import com.sun.jna.NativeLong;
import com.sun.jna.ptr.NativeLongByReference;
import com.sun.jna.ptr.PointerByReference;
import dev.fimg.internal.natives.SharedLibraries;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Lossless transforms of one JPEG file, by libjpeg-turbo's TurboJPEG API. */
public final class TurboJpeg {
    private static final Optional<NativeLibrary> LIBRARY = SharedLibraries.find("libturbojpeg.so.0", "turbojpeg");

    /** In the order of both TJXOP and FREE_IMAGE_JPEG_OPERATION. */
    public static final List<Orientation> OPERATIONS = List.of(
            Orientation.UPRIGHT,
            Orientation.MIRROR,
            Orientation.FLIP,
            Orientation.TRANSPOSE,
            Orientation.TRANSVERSE,
            Orientation.CLOCKWISE,
            Orientation.HALF_TURN,
            Orientation.ANTICLOCKWISE);

    /** The width and height of a block, for each TJSAMP. */
    private static final int[][] BLOCKS = {{8, 8}, {16, 8}, {16, 16}, {8, 8}, {8, 16}, {32, 8}, {8, 32}};

    private static final int TRIM = 2;
    private static final int CROP = 4;
    private static final int TRANSFORM_STRUCT_INTS = 10;

    /** One direction of the transformed image. A reversed one loses its last block if that is partial. */
    public record Side(int length, int block, boolean reversed) {
        public int lost() {
            return reversed && length >= block ? length % block : 0;
        }

        public boolean isPerfect() {
            return !reversed || length % block == 0;
        }
    }

    /** A transformed file, and what libjpeg said if it had to pass over damage. */
    public record Output(ByteBuffer file, Optional<String> warning) {}

    public final Side across;
    public final Side down;
    private final byte[] jpeg;
    private final Orientation operation;

    /** Reads the header. */
    public TurboJpeg(byte[] jpeg, Orientation operation) throws IOException {
        this.jpeg = jpeg;
        this.operation = operation;
        int[][] header = {{0}, {0}, {-1}, {0}};
        call("tjDecompressHeader3", header[0], header[1], header[2], header[3]);
        if (header[2][0] < 0 || header[2][0] >= BLOCKS.length) {
            throw new IOException("it has no image, or an unusual chroma sampling");
        }
        Side x = new Side(header[0][0], BLOCKS[header[2][0]][0], operation.reversesX);
        Side y = new Side(header[1][0], BLOCKS[header[2][0]][1], operation.reversesY);
        across = operation.transposes ? y : x;
        down = operation.transposes ? x : y;
    }

    public static boolean isAvailable() {
        return LIBRARY.isPresent();
    }

    /** Transforms, trims, and keeps a rectangle that starts on a block. */
    public Output transform(int left, int top, int width, int height) throws IOException {
        int[] transform = Arrays.copyOf(
                new int[] {left, top, width, height, OPERATIONS.indexOf(operation), TRIM | CROP},
                TRANSFORM_STRUCT_INTS);
        PointerByReference file = new PointerByReference();
        NativeLongByReference size = new NativeLongByReference();
        try {
            Optional<String> warning = call("tjTransform", 1, file, size, transform, 0);
            return new Output(
                    ByteBuffer.wrap(
                            file.getValue().getByteArray(0, size.getValue().intValue())),
                    warning);
        } catch (IOException e) {
            // After an error the pointer may be to a buffer that libjpeg has outgrown and freed.
            file.setValue(null);
            throw e;
        } finally {
            function("tjFree").invokeVoid(new Object[] {file.getValue()});
        }
    }

    /** Calls a function that takes a handle and the file first, and returns its warning. */
    private Optional<String> call(String name, Object... rest) throws IOException {
        Object[] handle = {function("tjInitTransform").invokePointer(new Object[0])};
        try {
            Object[] arguments = Stream.concat(Stream.of(handle[0], jpeg, new NativeLong(jpeg.length)), Stream.of(rest))
                    .toArray();
            if (function(name).invokeInt(arguments) == 0) {
                return Optional.empty();
            }
            boolean fatal = function("tjGetErrorCode").invokeInt(handle) != 0;
            String message = function("tjGetErrorStr2").invokeString(handle, false);
            if (fatal) {
                throw new IOException(message);
            }
            return Optional.of(message);
        } finally {
            function("tjDestroy").invokeInt(handle);
        }
    }

    private static Function function(String name) {
        return LIBRARY.orElseThrow(() -> new UnsatisfiedLinkError(
                        "lossless JPEG transforms need libturbojpeg; add fimg's natives jar, or install libjpeg-turbo"))
                .getFunction(name);
    }
}
