package dev.fimg.gl;

/** One axis of a drawing: {@code length} of the viewport from {@code start} shows a stretch of the texture. */
record Span(double start, double length, double sourceStart, double sourceLength) {
    Span {
        for (double value : new double[] {start, length, sourceStart, sourceLength}) {
            if (!Double.isFinite(value)) {
                throw new IllegalArgumentException("a position or size to draw at must be finite, was " + value);
            }
        }
    }

    /**
     * The pixels of a span that show anything. Cutting them out here keeps the shader's numbers small enough for
     * floats, at any zoom.
     *
     * @param first the first pixel of the viewport
     * @param end the pixel after the last
     * @param source the place in the texture that the middle of the first pixel shows
     * @param step how far that place moves for each pixel
     * @param firstTexel the first of the texture's pixels that may be read
     * @param lastTexel the last of them
     */
    record Visible(int first, int end, float source, float step, int firstTexel, int lastTexel) {
        boolean isEmpty() {
            return end <= first;
        }
    }

    Visible visible(int textureSize, int viewportSize) {
        double low = Math.max(0, Math.min(sourceStart, sourceStart + sourceLength));
        double high = Math.min(textureSize, Math.max(sourceStart, sourceStart + sourceLength));
        if (low >= high || length == 0) {
            return new Visible(0, 0, 0, 0, 0, 0);
        }
        double step = sourceLength / length;
        int oneEdge = firstPixelFrom(start + (low - sourceStart) / step, viewportSize);
        int otherEdge = firstPixelFrom(start + (high - sourceStart) / step, viewportSize);
        int first = Math.min(oneEdge, otherEdge);
        return new Visible(
                first,
                Math.max(oneEdge, otherEdge),
                (float) (sourceStart + (first + 0.5 - start) * step),
                (float) Math.max(-textureSize, Math.min(textureSize, step)),
                (int) low,
                (int) Math.ceil(high) - 1);
    }

    /** A pixel is drawn if its middle is covered, so neighbouring drawings neither overlap nor leave a gap. */
    private static int firstPixelFrom(double edge, int viewportSize) {
        return (int) Math.max(0, Math.min(viewportSize, Math.ceil(edge - 0.5)));
    }
}
