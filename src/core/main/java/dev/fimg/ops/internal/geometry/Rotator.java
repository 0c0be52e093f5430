package dev.fimg.ops.internal.geometry;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Op;
import dev.fimg.image.Rect;
import dev.fimg.image.internal.Inheritance;
import dev.fimg.image.internal.Raster;
import dev.fimg.internal.kernel.Orientation;
import dev.fimg.ops.Rotation;
import dev.fimg.ops.internal.Plain;
import dev.fimg.ops.internal.Rearranger;
import java.nio.ByteBuffer;
import java.util.OptionalInt;
import java.util.function.BiFunction;

/** A clockwise turn about a place, counted from the image's top left corner. */
public record Rotator(double degrees, double centerX, double centerY) {
    /** Rounding errors of this size must not add a row or a column. */
    private static final double SLACK = 1e-6;

    /** The whole pixels that a turned image of this size reaches. */
    public Rect bounds(int width, int height) {
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        double toMiddleX = width / 2.0 - centerX;
        double toMiddleY = height / 2.0 - centerY;
        double middleX = centerX + toMiddleX * cos - toMiddleY * sin;
        double middleY = centerY + toMiddleX * sin + toMiddleY * cos;
        double across = width * Math.abs(cos) + height * Math.abs(sin);
        double down = width * Math.abs(sin) + height * Math.abs(cos);
        long left = (long) Math.floor(middleX - across / 2 + SLACK);
        long top = (long) Math.floor(middleY - down / 2 + SLACK);
        // A quarter turn that falls between pixels moves by half of one, and so stays exact.
        return isQuarterTurn()
                ? Framer.frame(left, top, left + Math.round(across), top + Math.round(down))
                : Framer.frame(left, top, (long) Math.ceil(middleX + across / 2 - SLACK), (long)
                        Math.ceil(middleY + down / 2 - SLACK));
    }

    /** What a frame, in the source's coordinates, shows after the turn. */
    public Bitmap rotate(Bitmap source, Rect frame, OptionalInt background, Rotation.Interpolation interpolation) {
        if (isQuarterTurn()) {
            return turnExactly(source, frame, background);
        }
        return switch (interpolation) {
            case NEAREST -> resample(source, frame, background, (from, backdrop) -> Sampler.nearest(from));
            case BILINEAR -> Plain.samples(source, plain -> resample(plain, frame, background, Sampler::bilinear));
        };
    }

    private boolean isQuarterTurn() {
        return degrees % 90 == 0;
    }

    private Bitmap turnExactly(Bitmap source, Rect frame, OptionalInt background) {
        Rect bounds = bounds(source.width(), source.height());
        Op turn = image -> Rearranger.reorient(image, Orientation.ofDegrees(degrees));
        if (frame.equals(bounds)) {
            return turn.applyTo(source);
        }
        Rect inTurned =
                new Rect(frame.left() - bounds.left(), frame.top() - bounds.top(), frame.width(), frame.height());
        return source.apply(turn, turned -> Framer.withColor(turned, inTurned, background));
    }

    private Bitmap resample(
            Bitmap source, Rect frame, OptionalInt background, BiFunction<Raster, Backdrop, Sampler> sampler) {
        return Backdrop.around(
                source,
                background,
                (image, backdrop) ->
                        Inheritance.derive(image, frame.width(), frame.height(), image.type(), (from, to) -> {
                            backdrop.fill(to.plane());
                            Sampler reader = sampler.apply(from, backdrop);
                            for (int y = 0; y < frame.height(); y++) {
                                paintRow(reader, frame, y, to.plane().row(y));
                            }
                        }));
    }

    private void paintRow(Sampler source, Rect frame, int y, ByteBuffer row) {
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        double across = frame.left() + 0.5 - centerX;
        double down = frame.top() + y + 0.5 - centerY;
        double startX = centerX - 0.5 + across * cos + down * sin;
        double startY = centerY - 0.5 - across * sin + down * cos;
        for (int x = 0; x < frame.width(); x++) {
            double sourceX = startX + x * cos;
            double sourceY = startY - x * sin;
            if (sourceX > -1 && sourceY > -1 && sourceX < source.width && sourceY < source.height) {
                source.sample(sourceX, sourceY, row, x);
            }
        }
    }
}
