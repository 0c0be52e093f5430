package dev.fimg.ops.internal.filter;

/**
 * How a filtered line becomes pixels again.
 *
 * @param level an offset or a threshold, in the units of the stored samples
 */
record Finish(Kind kind, double level, double amount) {
    static final Finish AVERAGE = new Finish(Kind.AVERAGE, 0, 0);

    /** Less than this is rounding noise, and no divisor. */
    static final double LEAST_OPACITY = 1e-6;

    /** In the order of filter.c. */
    enum Kind {
        /** The weights add up to 1, and alpha is filtered too. */
        AVERAGE,
        /** The weights are arbitrary, so alpha stays, and what is transparent around a pixel counts as that pixel. */
        OFFSET,
        /** The pixel moves away from the average, and alpha stays. */
        SHARPEN
    }

    static Finish offset(double offset) {
        return new Finish(Kind.OFFSET, offset, 0);
    }

    static Finish sharpen(double amount, double threshold) {
        return new Finish(Kind.SHARPEN, threshold, amount);
    }

    /** A sample's new value, from its {@code own}, and the filtered premultiplied value and transparency there. */
    double of(double sum, double own, double clear) {
        if (kind == Kind.OFFSET) {
            return (clear == 0 ? sum : sum + own * clear) + level;
        }
        double average = 1 - clear < LEAST_OPACITY ? sum : sum / (1 - clear);
        if (kind == Kind.AVERAGE) {
            return average;
        }
        return Math.abs(own - average) >= level ? own + (own - average) * amount : own;
    }
}
