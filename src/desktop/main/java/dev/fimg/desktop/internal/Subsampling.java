package dev.fimg.desktop.internal;

import dev.fimg.image.Bitmap;
import dev.fimg.ops.Geometry;
import java.awt.Rectangle;

/** ImageIO's choice of pixels: every so many of a rectangle, with no filtering. */
final class Subsampling {
    private Subsampling() {}

    /** Closes the bitmap, unless all of it is chosen and it is returned. */
    static Bitmap pick(Bitmap bitmap, Rectangle region, int stepX, int stepY) {
        boolean dense = stepX == 1 && stepY == 1;
        if (dense && region.equals(new Rectangle(bitmap.width(), bitmap.height()))) {
            return bitmap;
        }
        try (bitmap) {
            if (region.isEmpty()) {
                throw new IllegalArgumentException("the source region has no pixel of the image");
            }
            int width = (region.width - 1) / stepX + 1;
            int height = (region.height - 1) / stepY + 1;
            // The crop brings the palette and the metadata.
            Bitmap picked = bitmap.apply(Geometry.crop(region.x, region.y, width, height));
            int channels = bitmap.type().channels();
            double[] row = new double[bitmap.width() * channels];
            for (int y = 0; y < height && !dense; y++) {
                bitmap.readSamples(region.y + y * stepY, 1, row);
                for (int x = 0; x < width; x++) {
                    System.arraycopy(row, (region.x + x * stepX) * channels, row, x * channels, channels);
                }
                picked.writeSamples(y, 1, row);
            }
            return picked;
        }
    }
}
