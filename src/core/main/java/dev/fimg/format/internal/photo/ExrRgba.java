package dev.fimg.format.internal.photo;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import dev.fimg.format.Codec;
import dev.fimg.format.DamagedImageException;
import dev.fimg.format.ImageException;
import dev.fimg.format.PageHeader;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.image.Bitmap;
import dev.fimg.io.internal.NamedCopy;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Path;

/** OpenEXR's own way from any set of channels to RGBA, in half precision. Its C interface reads only named files. */
final class ExrRgba {
    private static final Foreign C = Foreign.BUNDLED;
    private static final int PIXEL_SIZE = 4 * Short.BYTES;

    private ExrRgba() {}

    static Bitmap read(SeekableByteChannel channel, ExrFile file, Codec.Context context) throws IOException {
        if (!C.has("ImfOpenInputFile") || Native.SIZE_T_SIZE != Long.BYTES) {
            throw new UnsupportedFormatException("this build reads only the channels Y, RGB and RGBA");
        }
        PageHeader header = file.header();
        try (NamedCopy copy = new NamedCopy(channel);
                Memory halves = new Memory((long) header.width() * header.height() * PIXEL_SIZE)) {
            decode(copy.path(), file, halves);
            Bitmap bitmap = context.allocate(header.width(), header.height(), header.type());
            Pixels target = new Pixels(bitmap);
            int channels = header.type().channels();
            for (int y = 0; y < header.height(); y++) {
                short[] from = halves.getShortArray((long) y * header.width() * PIXEL_SIZE, header.width() * 4);
                ByteBuffer to = target.row(y);
                for (int i = 0; to.hasRemaining(); i++) {
                    to.putFloat(Pixels.half(from[i / channels * 4 + i % channels]));
                }
            }
            return bitmap;
        }
    }

    private static void decode(Path path, ExrFile file, Memory halves) throws ImageException {
        PageHeader header = file.header();
        long width = header.width();
        // It counts pixels from the origin, which the file's window need not hold.
        Pointer origin = new Pointer(Pointer.nativeValue(halves) - (file.top() * width + file.left()) * PIXEL_SIZE);
        Pointer input = C.pointer("ImfOpenInputFile", path.toString());
        try {
            if (input == null
                    || !sameWindow(input, file)
                    || C.integer("ImfInputSetFrameBuffer", input, origin, 1L, width) == 0
                    || C.integer("ImfInputReadPixels", input, file.top(), file.top() + header.height() - 1) == 0) {
                throw new DamagedImageException("it could not be decoded");
            }
        } finally {
            if (input != null) {
                C.run("ImfCloseInputFile", input);
            }
        }
    }

    /** The buffer was sized by our reading of the header, and is filled by OpenEXR's. */
    private static boolean sameWindow(Pointer input, ExrFile file) throws ImageException {
        int[] left = {0};
        int[] top = {0};
        int[] right = {0};
        C.run("ImfHeaderDataWindow", C.pointer("ImfInputHeader", input), left, top, right, new int[1]);
        return left[0] == file.left()
                && top[0] == file.top()
                && right[0] - left[0] + 1 == file.header().width();
    }
}
