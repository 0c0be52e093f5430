package dev.fimg.ops.internal.geometry;

import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.Inheritance;
import dev.fimg.image.internal.SampleType;
import dev.fimg.internal.kernel.Backend;
import dev.fimg.internal.kernel.ResizeKernel;
import dev.fimg.internal.kernel.Taps;
import dev.fimg.ops.Resize.Kernel;
import dev.fimg.ops.Resize.Plan;
import dev.fimg.ops.internal.Plain;
import dev.fimg.ops.internal.Rearranger;
import java.util.function.IntUnaryOperator;

/** Carries out a resize plan with the code that suits the pixel type. */
public final class Resampler {
    private Resampler() {}

    /** Whether the plan keeps every pixel of the image as it is. */
    public static boolean changesNothing(Plan plan, int width, int height) {
        return plan.equals(new Plan(0, 0, width, height, width, height));
    }

    public static Bitmap resample(Bitmap source, Plan plan, Kernel kernel) {
        if (changesNothing(plan, source.width(), source.height())) {
            return source.copy();
        }
        if (kernel == Kernel.NEAREST) {
            return Rearranger.gather(
                    source,
                    plan.width(),
                    plan.height(),
                    nearest(plan.left(), plan.right(), plan.width(), source.width()),
                    nearest(plan.top(), plan.bottom(), plan.height(), source.height()));
        }
        return Plain.samples(source, plain -> blend(plain, plan, kernel));
    }

    private static Bitmap blend(Bitmap source, Plan plan, Kernel kernel) {
        PixelType type = source.type();
        return Inheritance.derive(source, plan.width(), plan.height(), type, (from, to) -> {
            Taps columns = ResizeCurves.taps(kernel, from.width(), plan.left(), plan.right(), plan.width());
            Taps rows = ResizeCurves.taps(kernel, from.height(), plan.top(), plan.bottom(), plan.height());
            if (SampleType.of(type) == SampleType.UINT8) {
                new ResizeKernel(to.plane(), type.hasAlpha(), columns, rows).run(from.plane(), Backend.best());
            } else {
                new DeepResampler(from, to, columns, rows).run();
            }
        });
    }

    private static IntUnaryOperator nearest(double start, double end, int size, int sourceSize) {
        return i -> Math.min(sourceSize - 1, (int) (start + (i + 0.5) * (end - start) / size));
    }
}
