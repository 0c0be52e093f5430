package dev.fimg.format;

import dev.fimg.format.internal.Decoder;
import dev.fimg.format.internal.ForeignPages;
import dev.fimg.image.Bitmap;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/**
 * An open file of pages, frames or icon entries, which are decoded one at a time. One thread uses it.
 *
 * <p>A frame is the whole canvas as displayed, with its delay and the loop count in its metadata. Reading frames in
 * order takes linear time; going back replays the animation from its start.
 */
public sealed interface Pages extends Closeable permits Decoder, ForeignPages {
    /** Takes the pages of one file, in order. */
    interface Writer {
        /** Writes a page, which stays the caller's. The frames of an animation must have one size. */
        void add(Bitmap page) throws IOException;
    }

    /** Code that writes all the pages of one file. */
    @FunctionalInterface
    interface Content {
        /** Adds at least one page. */
        void writeTo(Writer writer) throws IOException;
    }

    /** The format. */
    Format format();

    /** The number of pages. */
    int count() throws IOException;

    /** What the header says of one page, from 0. */
    ImageInfo info(int page) throws IOException;

    /** Decodes one page, from 0, into a new bitmap that the caller closes. */
    Bitmap read(int page) throws IOException;

    /** What was amiss so far, without stopping the work. */
    List<String> warnings();
}
