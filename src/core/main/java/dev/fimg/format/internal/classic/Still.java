package dev.fimg.format.internal.classic;

import dev.fimg.format.Codec;
import dev.fimg.format.PageHeader;
import java.io.IOException;

/** A file of one picture, whose header has been parsed. */
interface Still {
    PageHeader header();

    /** Fills a blank bitmap. The file stands where parsing left it. */
    void draw(Rows rows, Codec.Context context) throws IOException;
}
