package dev.fimg.ops.internal.paint;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Palette;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.ColorModel;
import dev.fimg.image.internal.Dibs;
import dev.fimg.image.internal.Raster;
import dev.fimg.internal.kernel.Plane;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Paints shapes with inks. */
public final class Painter {
    /** A shape and its ink. */
    public record Stroke(PixelSet shape, Ink ink) {}

    private final Raster target;
    private final Optional<Palette> palette;
    private final Fade fade;
    private final double[] shares;

    /** The current ink's pixel, repeated for the longest run so far. */
    private ByteBuffer pattern = ByteBuffer.allocate(0);

    private @Nullable Ink current;

    Painter(Raster target) {
        this.target = target;
        palette = target.type().isIndexed() ? Optional.of(Dibs.palette(target.dib())) : Optional.empty();
        fade = new Fade(target.type(), target.type(), target.width());
        shares = new double[target.width()];
    }

    public static Bitmap paint(Bitmap source, List<Stroke> strokes) {
        List<Ink> inks = strokes.stream().map(Stroke::ink).distinct().toList();
        PixelType type = inks.stream().allMatch(ink -> ink.fitsAsStored(source))
                ? source.type()
                : Canvas.typeFor(source, inks.stream().map(Ink::model).reduce(ColorModel.GREY, Canvas::union));
        return Canvas.paint(source, type, target -> strokes.forEach(new Painter(target)::paint));
    }

    void paint(Stroke stroke) {
        Ink ink = stroke.ink();
        if (!ink.equals(current)) {
            current = ink;
            pattern = ink.pixel(target.type(), palette);
        }
        stroke.shape()
                .trace(
                        target.width(),
                        target.height(),
                        (y, left, right) -> paint(y, left, right - left, ink.strength()));
    }

    private void paint(int y, int left, int count, double strength) {
        Plane plane = target.plane();
        if (plane.bitsPerPixel() < 8) {
            ByteBuffer row = plane.row(y);
            int index = plane.index(pattern, 0);
            for (int x = left; x < left + count; x++) {
                plane.setIndex(row, x, index);
            }
            return;
        }
        ByteBuffer run = Canvas.span(target, y, left, count);
        while (pattern.capacity() < run.capacity()) {
            byte[] half = pattern.array();
            pattern = ByteBuffer.allocate(2 * half.length).put(half).put(half).order(ByteOrder.nativeOrder());
        }
        if (strength == 1) {
            run.put(pattern.array(), 0, run.capacity());
        } else {
            Arrays.fill(shares, 0, count, strength);
            fade.toward(run, pattern, shares);
        }
    }
}
