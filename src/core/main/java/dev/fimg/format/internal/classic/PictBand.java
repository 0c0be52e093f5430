package dev.fimg.format.internal.classic;

import dev.fimg.format.Codec;
import dev.fimg.format.internal.ByteReader;
import java.io.IOException;

/** One of the bitmaps that a PICT draws. Large pictures are often stored as several strips. */
interface PictBand {
    record Rect(int top, int left, int bottom, int right) {
        static Rect read(ByteReader in) throws IOException {
            return new Rect((short) in.u16(), (short) in.u16(), (short) in.u16(), (short) in.u16());
        }

        int width() {
            return right - left;
        }

        int height() {
            return bottom - top;
        }

        long area() {
            return (long) width() * height();
        }

        boolean isEmpty() {
            return width() < 1 || height() < 1;
        }

        Rect union(Rect other) {
            return new Rect(
                    Math.min(top, other.top),
                    Math.min(left, other.left),
                    Math.max(bottom, other.bottom),
                    Math.max(right, other.right));
        }
    }

    interface RowSink {
        void accept(int y, int[] argb);
    }

    /** The pixels that are shown. */
    Rect source();

    /** Where they go in the picture. */
    Rect target();

    boolean hasAlpha();

    /** Hands over each row of {@link #source}, counted from 0. */
    void decode(RowSink sink, Codec.Context context) throws IOException;
}
