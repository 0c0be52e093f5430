package dev.fimg.ops;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Colors;
import dev.fimg.image.Op;
import dev.fimg.image.Point;
import dev.fimg.image.Rect;
import dev.fimg.ops.internal.geometry.Rotator;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A clockwise turn by any angle, from {@link Geometry#rotate}. By default it is about the image's middle, is
 * interpolated, and grows the canvas to hold the result.
 *
 * <p>A multiple of 90 degrees moves pixels of any type without changing them. At other angles depth is kept, and
 * indexed and packed pixels become plain 8-bit ones if they are interpolated.
 */
public final class Rotation implements Op {
    /** How a colour is read between pixels. */
    public enum Interpolation {
        /** Not at all: the nearest pixel is copied, and edges are jagged. */
        NEAREST,
        /** From the four nearest pixels, weighted by alpha. Edges blend into the background. */
        BILINEAR
    }

    /** The size of the result. */
    public enum Canvas {
        /** As large as the turned image needs. */
        GROW,
        /** The source's size, so corners are cut off. */
        KEEP
    }

    static final OpSyntax SYNTAX = new OpSyntax(
            "rotate=DEGREES[,COLOR,INTERPOLATION,CANVAS,X,Y]",
            "Turn clockwise; bilinear or nearest, grow or keep the canvas, about a pixel",
            "rotate=90",
            Rotation::read);

    private static final double LARGEST_ANGLE = 1e9;
    private static final int FARTHEST_CENTER = 100_000_000;

    private final double degrees;
    private final OptionalInt background;
    private final Interpolation interpolation;
    private final Canvas canvas;
    private final @Nullable Point center;

    private Rotation(
            double degrees,
            OptionalInt background,
            Interpolation interpolation,
            Canvas canvas,
            @Nullable Point center) {
        this.degrees = degrees;
        this.background = background;
        this.interpolation = interpolation;
        this.canvas = canvas;
        this.center = center;
    }

    static Rotation by(double degrees) {
        double rest = OpText.require("angle", degrees, -LARGEST_ANGLE, LARGEST_ANGLE) % 360;
        return new Rotation(
                rest > 0 ? rest : (rest + 360) % 360, OptionalInt.empty(), Interpolation.BILINEAR, Canvas.GROW, null);
    }

    private static Rotation read(Arguments arguments) {
        Rotation plain = by(arguments.nextDouble("angle"));
        Rotation rotation = (arguments.isGiven() ? plain.withBackground(arguments.nextColor("colour")) : plain)
                .withInterpolation(arguments.nextOf("way to interpolate", Interpolation.BILINEAR))
                .withCanvas(arguments.nextOf("canvas", Canvas.GROW));
        return arguments.hasNext()
                ? rotation.withCenter(new Point(arguments.nextInt("centre's x"), arguments.nextInt("centre's y")))
                : rotation;
    }

    /**
     * This turn with another colour around the image, which gains colour or alpha if it needs them for that. The
     * default is transparent for an image that has alpha, and otherwise white.
     */
    public Rotation withBackground(int argb) {
        return new Rotation(degrees, OptionalInt.of(argb), interpolation, canvas, center);
    }

    /** This turn with another interpolation. */
    public Rotation withInterpolation(Interpolation interpolation) {
        return new Rotation(
                degrees, background, Objects.requireNonNull(interpolation, "interpolation"), canvas, center);
    }

    /** This turn with another size of result. */
    public Rotation withCanvas(Canvas canvas) {
        return new Rotation(degrees, background, interpolation, Objects.requireNonNull(canvas, "canvas"), center);
    }

    /** This turn about the middle of a pixel, which may be outside the image. A growing canvas follows the picture. */
    public Rotation withCenter(Point center) {
        OpText.require("centre's x", center.x(), -FARTHEST_CENTER, FARTHEST_CENTER);
        OpText.require("centre's y", center.y(), -FARTHEST_CENTER, FARTHEST_CENTER);
        return new Rotation(degrees, background, interpolation, canvas, center);
    }

    /**
     * Where the result's top left pixel lies in a source of this size. Drawn there, the result shows the source turned
     * about the centre.
     */
    public Point offset(int width, int height) {
        Rect frame = bounds(width, height);
        return new Point(frame.left(), frame.top());
    }

    /** The result's {@link #offset} and size, for a source of this size. */
    public Rect bounds(int width, int height) {
        return frame(new Rect(0, 0, width, height));
    }

    @Override
    public Bitmap applyTo(Bitmap source) {
        Rect whole = Rect.of(source);
        return rotator(whole).rotate(source, frame(whole), background, interpolation);
    }

    private Rect frame(Rect whole) {
        return canvas == Canvas.KEEP ? whole : rotator(whole).bounds(whole.width(), whole.height());
    }

    private Rotator rotator(Rect whole) {
        return center == null
                ? new Rotator(degrees, whole.width() / 2.0, whole.height() / 2.0)
                : new Rotator(degrees, center.x() + 0.5, center.y() + 0.5);
    }

    @Override
    public Optional<String> text() {
        return Optional.of(toString());
    }

    @Override
    @SuppressWarnings("exports")
    public boolean equals(@Nullable Object other) {
        return other instanceof Rotation rotation && toString().equals(rotation.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    @Override
    public String toString() {
        String arguments = String.join(
                ",",
                OpText.plain(degrees),
                background.isPresent() ? Colors.format(background.getAsInt()) : "",
                interpolation == Interpolation.BILINEAR ? "" : Arguments.word(interpolation),
                canvas == Canvas.GROW ? "" : Arguments.word(canvas),
                center == null ? "" : center.x() + "," + center.y());
        return "rotate=" + arguments.replaceFirst(",+$", "");
    }
}
