package dev.fimg.vision;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.fimg.format.DamagedImageException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;

/** Finds a cut or unfinished AVI file before OpenCV does, whose reader complains on standard error at any log level. */
final class AviIndex {
    static final String REMEDY = "convert it with: ffmpeg -i INPUT -c:v mjpeg -q:v 3 -an OUTPUT.avi";

    private static final int FILE_HEADER = 12;
    private static final int CHUNK_HEADER = 8;

    /** A file has a few chunks at its top level. The bound ends the walk through one that is all zeros. */
    private static final int MOST_CHUNKS = 1000;

    private AviIndex() {}

    /** Passes any file that is not an AVI. */
    static void require(Path file) throws IOException {
        try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
            long length = in.length();
            if (length < FILE_HEADER
                    || !tag(in, 0).equals("RIFF")
                    || !tag(in, 8).equals("AVI ")) {
                return;
            }
            long position = FILE_HEADER;
            for (int i = 0; i < MOST_CHUNKS && position + CHUNK_HEADER <= length; i++) {
                String tag = tag(in, position);
                long size = Integer.toUnsignedLong(Integer.reverseBytes(in.readInt()));
                position += CHUNK_HEADER + size + size % 2;
                if (tag.equals("idx1") && position <= length) {
                    return;
                }
            }
        }
        throw new DamagedImageException(
                file + ": the video has no whole index, so it is cut short or still being written; " + REMEDY);
    }

    private static String tag(RandomAccessFile in, long position) throws IOException {
        byte[] letters = new byte[4];
        in.seek(position);
        in.readFully(letters);
        return new String(letters, ISO_8859_1);
    }
}
