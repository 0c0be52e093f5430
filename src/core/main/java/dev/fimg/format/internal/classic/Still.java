package dev.fimg.format.internal.classic;

import dev.fimg.format.Codec;
import dev.fimg.format.PageHeader;
import dev.fimg.image.Metadata;
import java.io.IOException;

/** A file of one picture, whose header has been parsed. */
interface Still {
    PageHeader header();

    /** Passes on what the file says besides its pixels. */
    default void describe(Metadata metadata) {}

    /** Fills a blank bitmap. The file stands where parsing left it. */
    void draw(Rows rows, Codec.Context context) throws IOException;
}
