package dev.fimg.format.internal.animation;

import dev.fimg.format.Codec;
import dev.fimg.format.DamagedImageException;
import dev.fimg.format.internal.ByteReader;
import dev.fimg.format.internal.LimitChecks;
import dev.fimg.image.Palette;
import dev.fimg.image.internal.Argb;
import java.io.IOException;
import java.util.Arrays;

/**
 * One image of a GIF file, before it is decoded.
 *
 * @param offset where its LZW data starts
 */
record GifImage(Area area, Palette palette, boolean interlaced, long offset) {
    /** Each pass's first row and step. */
    private static final int[][] INTERLACED = {{0, 8}, {4, 8}, {2, 4}, {1, 2}};

    private static final int[][] SEQUENTIAL = {{0, 1}};

    interface Rows {
        void take(int y, byte[] indices);
    }

    void decode(ByteReader in, Codec.Context context, Rows rows) throws IOException {
        LimitChecks.requirePixels(context.limits(), area.width(), area.height());
        byte[] indices = new byte[area.width()];
        try {
            LzwDecoder decoder = new LzwDecoder(in.seek(offset));
            for (int[] pass : interlaced ? INTERLACED : SEQUENTIAL) {
                for (int y = pass[0]; y < area.height(); y += pass[1]) {
                    decoder.read(indices);
                    rows.take(y, indices);
                }
            }
        } catch (DamagedImageException e) {
            context.damaged(String.valueOf(e.getMessage()));
        }
    }

    /** Draws the opaque pixels that fall on the canvas. */
    void paint(ByteReader in, Codec.Context context, Canvas canvas) throws IOException {
        Area visible = area.intersection(canvas.area());
        int[] colors = Arrays.stream(palette.toArray()).map(Canvas::pixelOf).toArray();
        int[] pixels = new int[visible.width()];
        decode(in, context, (y, indices) -> {
            if (y < visible.height()) {
                canvas.read(area.left(), area.top() + y, pixels);
                for (int x = 0; x < pixels.length; x++) {
                    int color = colors[indices[x] & 0xFF];
                    pixels[x] = Argb.alpha(color) == 0 ? pixels[x] : color;
                }
                canvas.write(area.left(), area.top() + y, pixels);
            }
        });
    }
}
