package de.goto3d.freeimage;

import java.nio.ByteBuffer;
import java.util.List;

/** The caller's description of raw pixels, which FreeImage would trust. */
record RawLayout(int width, int height, int pitch, int bpp) {
    /** The bytes that the pixels span, after checking that the buffer has them. */
    int sizeIn(ByteBuffer buffer) {
        long line = ((long) width * bpp + 7) / 8;
        long size = (height - 1L) * pitch + line;
        if (width < 1
                || height < 1
                || pitch < line
                || size > buffer.capacity()
                || !List.of(1, 4, 8, 16, 24, 32).contains(bpp)) {
            throw new FreeImageRuntimeException(width + "x" + height + " pixels of " + bpp + " bits at a pitch of "
                    + pitch + " do not fit a buffer of " + buffer.capacity() + " bytes, or are of no standard depth");
        }
        return (int) size;
    }

    /** A copy of them. As in the old binding, they start at index 0, whatever the buffer's position. */
    byte[] read(ByteBuffer buffer) {
        byte[] bytes = new byte[sizeIn(buffer)];
        buffer.duplicate().clear().get(bytes);
        return bytes;
    }
}
