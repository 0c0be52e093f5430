package dev.fimg.format.internal.animation;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.Argb;
import dev.fimg.image.internal.ColorOrder;
import dev.fimg.image.internal.Raster;
import dev.fimg.internal.kernel.Plane;
import java.nio.IntBuffer;

/**
 * An RGBA8 bitmap in which frames are composed and compared. A pixel is an int with alpha in its high byte, and the
 * colours in the build's order, so that rows move in bulk.
 */
final class Canvas implements AutoCloseable {
    /** A question about the pixels at one place of two canvases. */
    interface Comparison {
        boolean test(int mine, int theirs);
    }

    private final Bitmap bitmap;
    private final Plane plane;

    /** Takes over the bitmap. */
    Canvas(Bitmap bitmap) {
        this.bitmap = bitmap;
        plane = bitmap.lend(dib -> new Raster(dib, PixelType.RGBA8).plane());
    }

    /** A transparent canvas. */
    Canvas(int width, int height) {
        this(Bitmap.allocate(width, height, PixelType.RGBA8));
    }

    static int pixelOf(int argb) {
        return ColorOrder.redOffset() == 2 ? argb : Integer.rotateRight(Integer.reverseBytes(argb), 8);
    }

    Bitmap bitmap() {
        return bitmap;
    }

    Area area() {
        return new Area(0, 0, plane.width(), plane.height());
    }

    void read(int left, int y, int[] pixels) {
        row(y).get(left, pixels);
    }

    void write(int left, int y, int[] pixels) {
        row(y).put(left, pixels);
    }

    private IntBuffer row(int y) {
        return plane.row(y).order(LITTLE_ENDIAN).asIntBuffer();
    }

    void clear(Area area) {
        int[] transparent = new int[area.width()];
        for (int y = area.top(); y < area.bottom(); y++) {
            write(area.left(), y, transparent);
        }
    }

    /** A copy of an area that is not empty, without metadata. */
    Canvas cut(Area area) {
        Canvas part = new Canvas(area.width(), area.height());
        for (int y = 0; y < area.height(); y++) {
            part.row(y).put(0, row(area.top() + y), area.left(), area.width());
        }
        return part;
    }

    /** Replaces an area by a canvas of its size. */
    void paste(Canvas part, Area area) {
        for (int y = 0; y < area.height(); y++) {
            row(area.top() + y).put(area.left(), part.row(y), 0, area.width());
        }
    }

    /** Lays a canvas of the area's size over it. */
    void blend(Canvas part, Area area) {
        int[] front = new int[area.width()];
        int[] back = new int[area.width()];
        for (int y = 0; y < area.height(); y++) {
            part.read(0, y, front);
            read(area.left(), area.top() + y, back);
            for (int x = 0; x < back.length; x++) {
                back[x] = over(front[x], back[x]);
            }
            write(area.left(), area.top() + y, back);
        }
    }

    private static int over(int front, int back) {
        int alpha = Argb.alpha(front);
        if (alpha == 0 || alpha == 255) {
            return alpha == 0 ? back : front;
        }
        int frontWeight = alpha * 255;
        int backWeight = Argb.alpha(back) * (255 - alpha);
        int total = frontWeight + backWeight;
        int result = ((total + 127) / 255) << 24;
        for (int shift = 0; shift < 24; shift += 8) {
            int sum = ((front >> shift) & 0xFF) * frontWeight + ((back >> shift) & 0xFF) * backWeight;
            result |= ((sum + total / 2) / total) << shift;
        }
        return result;
    }

    /** The least area that holds every place where the comparison with a canvas of the same size is true. */
    Area where(Canvas other, Comparison comparison) {
        int[] mine = new int[plane.width()];
        int[] theirs = new int[plane.width()];
        Area found = Area.NONE;
        for (int y = 0; y < plane.height(); y++) {
            read(0, y, mine);
            other.read(0, y, theirs);
            int left = 0;
            int right = mine.length;
            while (left < right && !comparison.test(mine[left], theirs[left])) {
                left++;
            }
            while (left < right && !comparison.test(mine[right - 1], theirs[right - 1])) {
                right--;
            }
            found = found.union(Area.between(left, y, right, y + 1));
        }
        return found;
    }

    @Override
    public void close() {
        bitmap.close();
    }
}
