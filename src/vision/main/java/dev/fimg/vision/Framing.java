package dev.fimg.vision;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Rect;
import dev.fimg.ops.Geometry;
import dev.fimg.ops.Resize;
import java.util.List;
import java.util.function.ToIntFunction;

/** Slides the window of a cover to where the faces are. */
final class Framing {
    private Framing() {}

    static Bitmap cover(Bitmap image, Resize cover, List<Rect> largestFirst) {
        return largestFirst.isEmpty()
                ? image.apply(cover)
                : image.apply(Geometry.crop(window(image.width(), image.height(), cover, largestFirst)), cover);
    }

    static Rect window(int imageWidth, int imageHeight, Resize cover, List<Rect> largestFirst) {
        Resize.Plan plan = cover.plan(imageWidth, imageHeight);
        int width = (int) Math.max(1, Math.round(plan.right() - plan.left()));
        int height = (int) Math.max(1, Math.round(plan.bottom() - plan.top()));
        return new Rect(
                slide(width, imageWidth, largestFirst, Rect::left, Rect::right),
                slide(height, imageHeight, largestFirst, Rect::top, Rect::bottom),
                width,
                height);
    }

    /** Along one axis: centres the window on the best group of faces that it holds whole, or else on the largest. */
    private static int slide(
            int window, int side, List<Rect> largestFirst, ToIntFunction<Rect> start, ToIntFunction<Rect> end) {
        Rect largest = largestFirst.get(0);
        long twiceCentre = (long) start.applyAsInt(largest) + end.applyAsInt(largest);
        boolean largestFits = end.applyAsInt(largest) - start.applyAsInt(largest) <= window;
        long bestArea = largestFits ? 0 : area(largest);
        for (Rect first : largestFirst) {
            int from = start.applyAsInt(first);
            int to = from;
            long area = 0;
            for (Rect face : largestFirst) {
                if (start.applyAsInt(face) >= from && end.applyAsInt(face) - from <= window) {
                    to = Math.max(to, end.applyAsInt(face));
                    area += area(face);
                }
            }
            if (area > bestArea) {
                bestArea = area;
                twiceCentre = (long) from + to;
            }
        }
        return (int) Math.max(0, Math.min(side - window, (twiceCentre - window) / 2));
    }

    private static long area(Rect face) {
        return (long) face.width() * face.height();
    }
}
