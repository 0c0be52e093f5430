package dev.fimg.ops;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The size that a resize asks for: a box, one side, or a scale. What is not given is 0. */
record Extent(int width, int height, double scale) {
    private static final Pattern SIDES = Pattern.compile("(\\d{1,9})?\\s*(?:[xX\u00d7]\\s*(\\d{1,9})?)?");
    private static final Pattern PERCENTAGE = Pattern.compile("(\\d+(?:\\.\\d+)?)\\s*%");

    static Extent box(int width, int height) {
        return new Extent(side(width), side(height), 0);
    }

    static Extent ofWidth(int width) {
        return new Extent(side(width), 0, 0);
    }

    static Extent ofHeight(int height) {
        return new Extent(0, side(height), 0);
    }

    static Extent scaled(double scale) {
        if (!(scale > 0 && Double.isFinite(scale))) {
            throw new IllegalArgumentException("a scale must be above 0, was " + scale);
        }
        return new Extent(0, 0, scale);
    }

    static Extent parse(String text) {
        Matcher percentage = PERCENTAGE.matcher(text);
        if (percentage.matches()) {
            return scaled(new BigDecimal(percentage.group(1)).movePointLeft(2).doubleValue());
        }
        Matcher sides = SIDES.matcher(text);
        if (!sides.matches() || (sides.group(1) == null && sides.group(2) == null)) {
            throw new IllegalArgumentException("'" + text + "' is not a size; use WxH, W, xH or a percentage");
        }
        return new Extent(
                sides.group(1) == null ? 0 : side(Integer.parseInt(sides.group(1))),
                sides.group(2) == null ? 0 : side(Integer.parseInt(sides.group(2))),
                0);
    }

    private static int side(int pixels) {
        if (pixels < 1) {
            throw new IllegalArgumentException("a size must be at least 1 pixel, was " + pixels);
        }
        return pixels;
    }

    boolean isBox() {
        return width > 0 && height > 0;
    }

    /** The largest scale at which an image of this size stays within the extent. */
    double scaleFor(int imageWidth, int imageHeight) {
        double across = width > 0 ? (double) width / imageWidth : Double.POSITIVE_INFINITY;
        double down = height > 0 ? (double) height / imageHeight : Double.POSITIVE_INFINITY;
        return scale > 0 ? scale : Math.min(across, down);
    }

    @Override
    public String toString() {
        if (scale > 0) {
            return BigDecimal.valueOf(scale)
                            .movePointRight(2)
                            .stripTrailingZeros()
                            .toPlainString() + "%";
        }
        return (width > 0 ? String.valueOf(width) : "") + "x" + (height > 0 ? String.valueOf(height) : "");
    }
}
