package dev.fimg.format;

import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.Set;

/**
 * Reads or writes one format. Register yours with {@link Formats#add} or {@link Formats#insert}, or as a service. One
 * codec serves many threads; each of its readers and writers serves one.
 *
 * <p>For bad data throw an {@link ImageException} that gives only the cause, such as "its palette is empty"; fimg adds
 * the file's name and a remedy. fimg also applies the limits, the orientation and any conversion before saving.
 */
public interface Codec {
    /** The most bytes that {@link #recognises} is shown. */
    int HEAD_SIZE = 2056;

    /** One open file. */
    interface Reader extends Closeable {
        /** The size and type of a page as stored, without decoding it if that can be done. */
        PageHeader header(int page) throws IOException;

        /** A new bitmap of the page, with its metadata. A frame of an animation is the whole canvas, as displayed. */
        Bitmap read(int page) throws IOException;

        /** The number of pages. */
        default int pages() throws IOException {
            return 1;
        }

        /** The page that stands for the whole file, such as an icon's largest entry. */
        default int mainPage() throws IOException {
            return 0;
        }

        /** Frees what the reader holds, and leaves the channel open. */
        @Override
        default void close() throws IOException {}
    }

    /** One file being written. */
    interface Writer extends Closeable {
        /** Writes the next page, of one of the {@link #writtenTypes}, and neither changes nor keeps it. */
        void write(Bitmap page) throws IOException;

        /** Completes the file, after at least one page. */
        default void finish() throws IOException {}

        /** Frees what the writer holds, finished or not, and leaves the channel open. */
        @Override
        default void close() throws IOException {}
    }

    /** What fimg offers a reader or a writer. Do not implement it: it may gain methods. */
    interface Context {
        /**
         * A zeroed bitmap, within the limits. It is closed for you when the call that made it ends, unless that call
         * returns it. If a lenient load meets damage, the first such bitmap of the page's size is kept as it stands.
         */
        Bitmap allocate(int width, int height, PixelType type) throws IOException;

        /** Tells the user of something that does not stop the work. */
        void warn(String message);

        /** Reports damage that can be read past: a warning in a lenient load, and otherwise an exception. */
        void damaged(String cause) throws DamagedImageException;

        /** The limits in force. */
        Limits limits();
    }

    /** The format. */
    Format format();

    /** Whether a file that starts with these bytes is of this format. One with no signature is found by its name. */
    default boolean recognises(byte[] head) {
        return false;
    }

    /** Whether {@link #open} works here. */
    default boolean canRead() {
        return true;
    }

    /** Starts to read a channel that stands at offset 0. */
    Reader open(SeekableByteChannel channel, Context context) throws IOException;

    /** The pixel types that a writer takes. None, if the codec does not write. */
    default Set<PixelType> writtenTypes() {
        return Set.of();
    }

    /** Whether a writer takes more than one page. */
    default boolean writesPages() {
        return false;
    }

    /** Starts to write to an empty channel, which may be read back too. */
    default Writer create(SeekableByteChannel channel, Encoding encoding, Context context) throws IOException {
        throw new UnsupportedFormatException("it is only read");
    }
}
