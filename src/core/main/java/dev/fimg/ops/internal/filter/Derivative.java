package dev.fimg.ops.internal.filter;

import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.ColorModel;
import dev.fimg.image.internal.Inheritance;
import dev.fimg.image.internal.SampleType;
import dev.fimg.internal.kernel.Backend;
import dev.fimg.ops.internal.Plain;
import java.util.Arrays;
import java.util.function.Consumer;

/** A gradient operator: a difference along one axis, and an average along the other. It works on the luma. */
public final class Derivative {
    private static final double[] CENTRAL = {-0.5, 0, 0.5};

    public static final Derivative SOBEL = new Derivative(CENTRAL, new double[] {0.25, 0.5, 0.25});
    public static final Derivative PREWITT = new Derivative(CENTRAL, new double[] {1 / 3.0, 1 / 3.0, 1 / 3.0});

    /** On a ramp these weights give its slope. */
    private final double[] difference;

    private final double[] average;

    private Derivative(double[] difference, double[] average) {
        this.difference = difference;
        this.average = average;
    }

    public static Derivative gaussian(double sigma) {
        double[] bell = LinearFilters.gaussian(sigma);
        double[] difference = new double[bell.length];
        double onRamp = 0;
        for (int i = 0; i < bell.length; i++) {
            int x = i - bell.length / 2;
            difference[i] = x * bell[i];
            onRamp += x * difference[i];
        }
        return new Derivative(LinearFilters.scaled(difference, 1 / onRamp), bell);
    }

    /** The rise from one pixel to the next, with white at 1. */
    public Bitmap slope(Bitmap source, boolean downwards, Backend backend) {
        PixelType type =
                switch (SampleType.of(source.type())) {
                    case UINT32, INT32, DOUBLE -> PixelType.DOUBLE;
                    default -> PixelType.FLOAT;
                };
        double scale = 1 / LinearFilters.span(source, 255);
        return filter(
                source,
                type,
                backend,
                lines -> LinearFilters.run(lines, convolver(lines, downwards, scale)::row, Finish.offset(0)));
    }

    /** The gradient's length, scaled so that an upright or level edge gives its own height. */
    public Bitmap magnitude(Bitmap source, Backend backend) {
        PixelType type = ColorModel.of(source.type()) == ColorModel.GREY
                ? source.type()
                : ColorModel.GREY.at(SampleType.of(source.type()));
        double scale =
                1 / Arrays.stream(difference).filter(weight -> weight > 0).sum();
        return filter(source, type, backend, lines -> {
            Convolver across = convolver(lines, false, scale);
            Convolver down = convolver(lines, true, scale);
            lines.forEachStrip(() -> {
                for (int y = 0; y < lines.height(); y++) {
                    int line = across.row(y);
                    lines.hypot(line, down.row(y));
                    lines.store(line, y, Finish.offset(0));
                }
            });
        });
    }

    private Convolver convolver(Lines lines, boolean downwards, double scale) {
        double[] scaled = LinearFilters.scaled(difference, scale);
        return downwards ? Convolver.separable(lines, average, scaled) : Convolver.separable(lines, scaled, average);
    }

    private static Bitmap filter(Bitmap source, PixelType type, Backend backend, Consumer<Lines> work) {
        return Plain.colors(
                source,
                plain -> Inheritance.derive(
                        plain,
                        plain.width(),
                        plain.height(),
                        type,
                        (from, to) -> work.accept(Lines.of(from, to, 0, backend))));
    }
}
