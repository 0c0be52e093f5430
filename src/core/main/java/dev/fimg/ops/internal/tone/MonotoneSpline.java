package dev.fimg.ops.internal.tone;

import java.util.Arrays;

/**
 * A smooth curve through points that never overshoots them: Fritsch and Butland's cubic. It is flat beyond its ends.
 */
public final class MonotoneSpline implements ToneCurve {
    private final double[] inputs;
    private final double[] outputs;
    private final double[] slopes;

    /** {@code points} is pairs of an input and its output. */
    public MonotoneSpline(double[] points) {
        if (points.length < 4 || points.length > 512 || points.length % 2 != 0) {
            throw new IllegalArgumentException(
                    "a curve takes 2 to 256 pairs of an input and an output level, not " + points.length + " numbers");
        }
        inputs = new double[points.length / 2];
        outputs = new double[inputs.length];
        slopes = new double[inputs.length];
        // Adding zero turns -0.0, which a binary search puts before 0.0, into it.
        Arrays.setAll(inputs, i -> points[2 * i] + 0.0);
        Arrays.setAll(outputs, i -> points[2 * i + 1]);
        for (int i = 1; i < inputs.length; i++) {
            if (inputs[i] <= inputs[i - 1]) {
                throw new IllegalArgumentException(
                        "a curve's input levels must rise, but point " + (i + 1) + " is not above the one before it");
            }
        }
        Arrays.setAll(slopes, this::slopeAt);
    }

    private double slopeAt(int point) {
        if (point == 0 || point == inputs.length - 1) {
            return secant(Math.max(0, point - 1));
        }
        double before = secant(point - 1);
        double after = secant(point);
        double weight = (1 + span(point) / (span(point - 1) + span(point))) / 3;
        return before * after <= 0 ? 0 : 1 / (weight / before + (1 - weight) / after);
    }

    private double span(int point) {
        return inputs[point + 1] - inputs[point];
    }

    private double secant(int point) {
        return (outputs[point + 1] - outputs[point]) / span(point);
    }

    @Override
    public double at(double level) {
        if (Double.isNaN(level)) {
            return level;
        }
        int found = Arrays.binarySearch(inputs, level);
        int point = found < 0 ? -found - 2 : found;
        if (found >= 0 || point < 0 || point == inputs.length - 1) {
            return outputs[Math.max(0, point)];
        }
        double t = (level - inputs[point]) / span(point);
        double bend = (slopes[point] - secant(point)) * (1 - t) - (slopes[point + 1] - secant(point)) * t;
        return outputs[point] + span(point) * t * (secant(point) + (1 - t) * bend);
    }
}
