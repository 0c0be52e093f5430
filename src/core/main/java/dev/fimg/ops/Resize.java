package dev.fimg.ops;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Op;
import dev.fimg.ops.internal.geometry.Resampler;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Changes an image's size, by default with Lanczos 3. Alpha is premultiplied for the work, so hidden colours do not
 * bleed. Depth is kept; indexed and packed pixels become plain 8-bit ones, except under {@link Kernel#NEAREST}.
 *
 * <p>As the first op of a recipe, or in {@code LoadOptions.withResize}, it also lets the decoder do less.
 */
public final class Resize implements Op {
    /** The filter that blends source pixels. */
    public enum Kernel {
        /** No blending: the nearest pixel. */
        NEAREST,
        /** The mean of the covered pixels. */
        BOX,
        /** Linear interpolation. */
        BILINEAR,
        /** The Mitchell-Netravali cubic with B = C = 1/3, as in FreeImage. */
        BICUBIC,
        /** The cubic B-spline, which is soft and never overshoots. */
        BSPLINE,
        /** The Catmull-Rom cubic. */
        CATMULL_ROM,
        /** A sinc windowed to three lobes, the sharpest. */
        LANCZOS3
    }

    /**
     * What a resize does to an image of a known size: it turns a region, whose edges may cut through pixels, into an
     * image of a given size.
     *
     * @param left the region's left edge
     * @param top the region's top edge
     * @param right the region's right edge, which for the whole image is its width
     * @param bottom the region's bottom edge
     * @param width the result's width
     * @param height the result's height
     */
    public record Plan(double left, double top, double right, double bottom, int width, int height) {}

    private enum Mode {
        FIT,
        COVER,
        RESIZE
    }

    static final List<OpSyntax> SYNTAX = List.of(
            syntax(Mode.FIT, "Shrink into the box; never enlarge", "fit=1024x768"),
            new OpSyntax(
                    "cover=SIZE[,GRAVITY][,KERNEL]",
                    "Fill the box and crop what overhangs, by default about the centre",
                    "cover=256x256",
                    Resize::readCover),
            syntax(Mode.RESIZE, "Exactly this size; one side or a percentage keeps the shape", "resize=50%,bicubic"));

    private final Mode mode;
    private final Extent extent;
    private final Gravity gravity;
    private final Kernel kernel;

    private Resize(Mode mode, Extent extent, Gravity gravity, Kernel kernel) {
        this.mode = mode;
        this.extent = extent;
        this.gravity = gravity;
        this.kernel = kernel;
    }

    private static Resize of(Mode mode, Extent extent) {
        return new Resize(mode, extent, Gravity.CENTER, Kernel.LANCZOS3);
    }

    private static OpSyntax syntax(Mode mode, String summary, String example) {
        return new OpSyntax(Arguments.word(mode) + "=SIZE[,KERNEL]", summary, example, arguments -> {
            Resize resize = of(mode, Extent.parse(arguments.next("size")));
            return arguments.hasNext() ? resize.withKernel(arguments.nextOf("kernel", Kernel.class)) : resize;
        });
    }

    private static Resize readCover(Arguments arguments) {
        Resize cover = of(Mode.COVER, Extent.parse(arguments.next("size")));
        if (!arguments.hasNext()) {
            return cover;
        }
        String word = arguments.next("gravity");
        Gravity gravity;
        try {
            gravity = new Arguments(word).nextOf("gravity", Gravity.CENTER);
        } catch (IllegalArgumentException noGravity) {
            try {
                return cover.withKernel(new Arguments(word).nextOf("kernel", Kernel.class));
            } catch (IllegalArgumentException noKernel) {
                throw new IllegalArgumentException(noGravity.getMessage() + "; and " + noKernel.getMessage(), noKernel);
            }
        }
        return cover.withGravity(gravity).withKernel(arguments.nextOf("kernel", Kernel.LANCZOS3));
    }

    /** Shrinks the image into a box and keeps its shape. It never enlarges. */
    public static Resize fit(int width, int height) {
        return of(Mode.FIT, Extent.box(width, height));
    }

    /** Shrinks the image to at most this width, and keeps its shape. */
    public static Resize fitWidth(int width) {
        return of(Mode.FIT, Extent.ofWidth(width));
    }

    /** Shrinks the image to at most this height, and keeps its shape. */
    public static Resize fitHeight(int height) {
        return of(Mode.FIT, Extent.ofHeight(height));
    }

    /** Scales the image until it fills a box, and crops what overhangs, by default about the centre. */
    public static Resize cover(int width, int height) {
        return of(Mode.COVER, Extent.box(width, height));
    }

    /** Stretches the image to exactly this size. */
    public static Resize exact(int width, int height) {
        return of(Mode.RESIZE, Extent.box(width, height));
    }

    /** Shrinks or enlarges the image to this width, and keeps its shape. */
    public static Resize toWidth(int width) {
        return of(Mode.RESIZE, Extent.ofWidth(width));
    }

    /** Shrinks or enlarges the image to this height, and keeps its shape. */
    public static Resize toHeight(int height) {
        return of(Mode.RESIZE, Extent.ofHeight(height));
    }

    /** Multiplies both sides by {@code factor}. */
    public static Resize scale(double factor) {
        return of(Mode.RESIZE, Extent.scaled(factor));
    }

    /** This resize with another filter. */
    public Resize withKernel(Kernel kernel) {
        return new Resize(mode, extent, gravity, Objects.requireNonNull(kernel, "kernel"));
    }

    /**
     * This cover, keeping another side or corner of the upright image.
     *
     * @throws IllegalStateException if this is not a {@link #cover}, since no other resize crops
     */
    public Resize withGravity(Gravity gravity) {
        if (mode != Mode.COVER) {
            throw new IllegalStateException(this + " crops nothing, so it has no gravity; use Resize.cover");
        }
        return new Resize(mode, extent, Objects.requireNonNull(gravity, "gravity"), kernel);
    }

    /** The filter. */
    public Kernel kernel() {
        return kernel;
    }

    /** What this does to an image of the given size. Sides are rounded to the nearest pixel, and are at least 1. */
    public Plan plan(int width, int height) {
        if (mode == Mode.FIT || !extent.isBox()) {
            double wanted = extent.scaleFor(width, height);
            double scale = mode == Mode.FIT ? Math.min(1, wanted) : wanted;
            return new Plan(0, 0, width, height, scaled(width, scale), scaled(height, scale));
        }
        double spareX = 0;
        double spareY = 0;
        if (mode == Mode.COVER) {
            spareX = Math.max(0, width - (double) height * extent.width() / extent.height());
            spareY = Math.max(0, height - (double) width * extent.height() / extent.width());
        }
        return new Plan(
                spareX * gravity.horizontal(),
                spareY * gravity.vertical(),
                width - spareX * (1 - gravity.horizontal()),
                height - spareY * (1 - gravity.vertical()),
                extent.width(),
                extent.height());
    }

    private int scaled(int side, double scale) {
        long pixels = Math.max(1, Math.round(side * scale));
        if (pixels > Integer.MAX_VALUE) {
            throw new IllegalArgumentException(this + " would make a side of " + pixels + " pixels; ask for less");
        }
        return (int) pixels;
    }

    @Override
    public Bitmap applyTo(Bitmap source) {
        return Resampler.resample(source, plan(source.width(), source.height()), kernel);
    }

    @Override
    public Optional<String> text() {
        return Optional.of(toString());
    }

    @Override
    @SuppressWarnings("exports")
    public boolean equals(@Nullable Object other) {
        return other instanceof Resize resize
                && mode == resize.mode
                && extent.equals(resize.extent)
                && gravity == resize.gravity
                && kernel == resize.kernel;
    }

    @Override
    public int hashCode() {
        return Objects.hash(mode, extent, gravity, kernel);
    }

    @Override
    public String toString() {
        return Arguments.word(mode) + "=" + extent + (gravity == Gravity.CENTER ? "" : "," + Arguments.word(gravity))
                + (kernel == Kernel.LANCZOS3 ? "" : "," + Arguments.word(kernel));
    }
}
