package dev.fimg.ops.internal.geometry;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Rect;
import dev.fimg.image.internal.Inheritance;
import dev.fimg.internal.kernel.Plane;
import dev.fimg.ops.Geometry;
import dev.fimg.ops.internal.Rearranger;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.LongStream;

/** Makes an image of a frame: a rectangle in the source's coordinates, which may reach beyond it. */
public final class Framer {
    private Framer() {}

    /** The frame between these edges, or an error if no image can be that large. */
    public static Rect frame(long left, long top, long right, long bottom) {
        if (LongStream.of(-left, -top, right, bottom, right - left, bottom - top)
                .anyMatch(value -> value > Integer.MAX_VALUE)) {
            throw new IllegalArgumentException(
                    "the result would have " + (right - left) + "x" + (bottom - top) + " pixels; ask for less");
        }
        return new Rect((int) left, (int) top, (int) (right - left), (int) (bottom - top));
    }

    /** What lies beyond the source gets a colour, as in {@link Backdrop#around}. */
    public static Bitmap withColor(Bitmap source, Rect frame, OptionalInt color) {
        Optional<Rect> shared = frame.intersection(Rect.of(source));
        if (shared.equals(Optional.of(frame))) {
            return Rearranger.crop(source, frame.left(), frame.top(), frame.width(), frame.height());
        }
        return Backdrop.around(
                source,
                color,
                (image, backdrop) ->
                        Inheritance.derive(image, frame.width(), frame.height(), image.type(), (from, to) -> {
                            backdrop.fill(to.plane());
                            shared.ifPresent(part -> {
                                for (int y = part.top(); y < part.bottom(); y++) {
                                    copyRun(
                                            from.plane(),
                                            y,
                                            part,
                                            to.plane().row(y - frame.top()),
                                            part.left() - frame.left());
                                }
                            });
                        }));
    }

    /** What lies beyond the source, all of which is in the frame, is made of its own pixels. */
    public static Bitmap withEdges(Bitmap source, Rect frame, Geometry.Edge edge) {
        Rect whole = Rect.of(source);
        return Inheritance.derive(source, frame.width(), frame.height(), source.type(), (from, to) -> {
            Plane plane = to.plane();
            int start = -frame.left();
            for (int y = 0; y < frame.height(); y++) {
                ByteBuffer row = plane.row(y);
                copyRun(from.plane(), inside(frame.top() + y, whole.height(), edge), whole, row, start);
                for (int x = frame.left(); x < 0; x++) {
                    plane.copyPixel(row, start + inside(x, whole.width(), edge), row, start + x);
                }
                for (int x = whole.width(); x < frame.right(); x++) {
                    plane.copyPixel(row, start + inside(x, whole.width(), edge), row, start + x);
                }
            }
        });
    }

    private static int inside(int place, int size, Geometry.Edge edge) {
        return switch (edge) {
            case REPEAT -> Math.max(0, Math.min(size - 1, place));
            case MIRROR -> {
                long folded = Math.floorMod(place, 2L * size);
                yield (int) Math.min(folded, 2L * size - 1 - folded);
            }
        };
    }

    /** Copies the part's columns of a source row. */
    private static void copyRun(Plane source, int y, Rect part, ByteBuffer target, int targetX) {
        ByteBuffer row = source.row(y);
        int size = source.bitsPerPixel() / 8;
        if (size > 0) {
            target.put(targetX * size, row, part.left() * size, part.width() * size);
            return;
        }
        for (int x = 0; x < part.width(); x++) {
            source.copyPixel(row, part.left() + x, target, targetX + x);
        }
    }
}
