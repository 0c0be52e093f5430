package dev.fimg.capi;

import static dev.fimg.capi.FreeImage.FIF_JPEG;
import static dev.fimg.capi.FreeImage.FIJPEG_OP_NONE;
import static dev.fimg.capi.FreeImage.FreeImage_OutputMessageProc;
import static dev.fimg.capi.FreeImage.FreeImage_ReadMemory;
import static dev.fimg.capi.FreeImage.FreeImage_SeekMemory;
import static dev.fimg.capi.FreeImage.FreeImage_TellMemory;
import static dev.fimg.capi.FreeImage.FreeImage_WriteMemory;
import static dev.fimg.capi.FreeImage.SEEK_SET;
import static java.util.Objects.requireNonNull;

import com.sun.jna.Memory;
import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import dev.fimg.internal.kernel.TurboJpeg;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** FreeImage's lossless JPEG functions, for builds that lack them. */
final class JpegFunctions {
    private static final int BLOCK_SIZE = 64 * 1024;

    private interface Input {
        byte[] read() throws IOException;
    }

    private interface Output {
        void write(byte[] jpeg) throws IOException;
    }

    /** Two opposite edges of the crop, each a C {@code int *}. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Edges(int @Nullable [] start, int @Nullable [] end) {

        /** The edges in order and inside the image, or null. An end at or below 0 counts from the far edge. */
        int @Nullable [] within(int length) {
            if (start == null || end == null) {
                return null;
            }
            int one = Math.max(0, Math.min(length, start[0]));
            int other = Math.max(0, Math.min(length, end[0] <= 0 ? length + end[0] : end[0]));
            return one == other ? null : new int[] {Math.min(one, other), Math.max(one, other)};
        }

        void report(int from, int length) {
            if (start != null) {
                start[0] = from;
            }
            if (end != null) {
                end[0] = (start == null ? 0 : from) + length;
            }
        }
    }

    private JpegFunctions() {}

    static boolean supplies(String function) {
        return function.matches("FreeImage_JPEG(CropU?|Transform(U|FromHandle|Combined(U|FromMemory)?)?)")
                && TurboJpeg.isAvailable();
    }

    static boolean jpegTransform(@Nullable String source, @Nullable String target, int operation, boolean perfect) {
        return jpegTransformCombined(source, target, operation, null, null, null, null, perfect);
    }

    static boolean jpegCrop(
            @Nullable String source, @Nullable String target, int left, int top, int right, int bottom) {
        return jpegTransformCombined(
                source,
                target,
                FIJPEG_OP_NONE,
                new int[] {left},
                new int[] {top},
                new int[] {right},
                new int[] {bottom},
                false);
    }

    static boolean jpegTransformCombined(
            @Nullable String source,
            @Nullable String target,
            int operation,
            int @Nullable [] left,
            int @Nullable [] top,
            int @Nullable [] right,
            int @Nullable [] bottom,
            boolean perfect) {
        return source != null
                && run(
                        () -> Files.readAllBytes(Path.of(source)),
                        target == null ? null : jpeg -> Files.write(Path.of(target), jpeg),
                        operation,
                        new Edges(left, right),
                        new Edges(top, bottom),
                        perfect);
    }

    static boolean jpegTransformCombinedFromMemory(
            @Nullable FIMEMORY source,
            @Nullable FIMEMORY target,
            int operation,
            int @Nullable [] left,
            int @Nullable [] top,
            int @Nullable [] right,
            int @Nullable [] bottom,
            boolean perfect) {
        long start = FreeImage_TellMemory(target);
        Output output = jpeg -> {
            FreeImage_SeekMemory(target, start, SEEK_SET);
            requireWritten(FreeImage_WriteMemory(jpeg, jpeg.length, 1, target) == 1);
        };
        return source != null
                && run(
                        () -> readAll(block -> FreeImage_ReadMemory(block, 1, BLOCK_SIZE, source)),
                        target == null ? null : output,
                        operation,
                        new Edges(left, right),
                        new Edges(top, bottom),
                        perfect);
    }

    static boolean jpegTransformFromHandle(
            @Nullable FreeImageIO sourceIo,
            @Nullable Pointer source,
            @Nullable FreeImageIO targetIo,
            @Nullable Pointer target,
            int operation,
            int @Nullable [] left,
            int @Nullable [] top,
            int @Nullable [] right,
            int @Nullable [] bottom,
            boolean perfect) {
        if (sourceIo == null || source == null) {
            return false;
        }
        return run(
                () -> readAll(block -> requireNonNull(sourceIo.read_proc).invoke(block, 1, BLOCK_SIZE, source)),
                targetIo == null || target == null ? null : writer(targetIo, target, target.equals(source)),
                operation,
                new Edges(left, right),
                new Edges(top, bottom),
                perfect);
    }

    private static Output writer(FreeImageIO io, Pointer handle, boolean rewinds) {
        NativeLong start = requireNonNull(io.tell_proc).invoke(handle);
        return jpeg -> {
            if (rewinds) {
                requireNonNull(io.seek_proc).invoke(handle, start, SEEK_SET);
            }
            try (Memory bytes = new Memory(jpeg.length)) {
                bytes.write(0, jpeg, 0, jpeg.length);
                requireWritten(requireNonNull(io.write_proc).invoke(bytes, 1, jpeg.length, handle) == jpeg.length);
            }
        };
    }

    private static byte[] readAll(ToIntFunction<Pointer> read) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        try (Memory block = new Memory(BLOCK_SIZE)) {
            for (int count = read.applyAsInt(block); count > 0; count = read.applyAsInt(block)) {
                all.writeBytes(block.getByteArray(0, count));
            }
        }
        return all.toByteArray();
    }

    private static void requireWritten(boolean written) throws IOException {
        if (!written) {
            throw new IOException("the destination cannot be written");
        }
    }

    private static boolean run(
            Input input, @Nullable Output output, int operation, Edges columns, Edges rows, boolean perfect) {
        try {
            boolean known = operation >= 0 && operation < TurboJpeg.OPERATIONS.size();
            TurboJpeg jpeg = new TurboJpeg(input.read(), TurboJpeg.OPERATIONS.get(known ? operation : FIJPEG_OP_NONE));
            if (perfect && !(jpeg.across.isPerfect() && jpeg.down.isPerfect())) {
                throw new IOException("Transformation is not perfect");
            }
            int[] x = columns.within(jpeg.across.length());
            int[] y = rows.within(jpeg.down.length());
            boolean crops = x != null && y != null;
            x = onBlocks(jpeg.across, crops ? x : null);
            y = onBlocks(jpeg.down, crops ? y : null);
            columns.report(x[0] + jpeg.across.lost(), x[1]);
            rows.report(y[0] + jpeg.down.lost(), y[1]);
            if (output != null) {
                TurboJpeg.Output result = jpeg.transform(x[0], y[0], x[1], y[1]);
                result.warning().ifPresent(warning -> FreeImage_OutputMessageProc(FIF_JPEG, "%s", warning));
                output.write(result.file().array());
            }
            return true;
        } catch (IOException | InvalidPathException e) {
            FreeImage_OutputMessageProc(
                    FIF_JPEG,
                    "%s",
                    e instanceof FileSystemException
                            ? "Cannot open " + e.getMessage()
                            : String.valueOf(e.getMessage()));
            return false;
        }
    }

    /** The start, moved back to a block, and the length, which ends before any partial block that is trimmed. */
    private static int[] onBlocks(TurboJpeg.Side side, int @Nullable [] edges) {
        int start = edges == null ? 0 : edges[0] - edges[0] % side.block();
        int length = (edges == null ? side.length() : edges[1]) - start;
        int whole = length - length % side.block();
        return new int[] {
            start, whole > 0 && start + whole == side.length() - side.lost() && side.reversed() ? whole : length
        };
    }
}
