package dev.fimg.format.internal;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Op;
import dev.fimg.internal.kernel.Orientation;
import dev.fimg.ops.Resize;
import dev.fimg.ops.Resize.Plan;
import dev.fimg.ops.internal.geometry.Resampler;
import java.util.Optional;

/** A resize of the stored image, before it is turned upright and perhaps after the decoder has reduced it. */
public record Shrinking(Plan plan, Resize.Kernel kernel) implements Op {
    private static final int LARGEST_DIVISOR = 8;

    /**
     * The decoder reduces with a box filter, which blurs and aliases, so the real filter must have some work left. On
     * sharp photos, leaving it a factor of 1.25 gave under 39 dB against a full-size resize, and 1.5 over 48 dB.
     */
    private static final double MARGIN = 1.5;

    /** Empty if there is nothing to do. */
    static Optional<Shrinking> of(Optional<Resize> wanted, int width, int height, Orientation orientation) {
        return wanted.map(resize -> new Shrinking(onStored(resize, width, height, orientation), resize.kernel()))
                .filter(shrinking -> !Resampler.changesNothing(shrinking.plan, width, height));
    }

    public boolean blends() {
        return kernel != Resize.Kernel.NEAREST;
    }

    @Override
    public Bitmap applyTo(Bitmap source) {
        return Resampler.resample(source, plan, kernel);
    }

    /** What a resize of the upright image means for the stored one. */
    private static Plan onStored(Resize resize, int width, int height, Orientation orientation) {
        Plan plan = orientation.transposes ? transposed(resize.plan(height, width)) : resize.plan(width, height);
        return new Plan(
                orientation.reversesX ? width - plan.right() : plan.left(),
                orientation.reversesY ? height - plan.bottom() : plan.top(),
                orientation.reversesX ? width - plan.left() : plan.right(),
                orientation.reversesY ? height - plan.top() : plan.bottom(),
                plan.width(),
                plan.height());
    }

    private static Plan transposed(Plan plan) {
        return new Plan(plan.top(), plan.left(), plan.bottom(), plan.right(), plan.height(), plan.width());
    }

    /** The most that the decoder may divide both sides by. */
    public int divisor() {
        double shrink =
                Math.min((plan.right() - plan.left()) / plan.width(), (plan.bottom() - plan.top()) / plan.height());
        return blends() ? Math.max(1, Math.min(LARGEST_DIVISOR, Integer.highestOneBit((int) (shrink / MARGIN)))) : 1;
    }

    /** The plan for a reduced image. Its last row and column can be partial, so its edges are not the picture's. */
    public Shrinking dividedBy(int divisor) {
        return new Shrinking(
                new Plan(
                        plan.left() / divisor,
                        plan.top() / divisor,
                        plan.right() / divisor,
                        plan.bottom() / divisor,
                        plan.width(),
                        plan.height()),
                kernel);
    }
}
