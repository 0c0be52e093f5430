package dev.fimg.desktop.internal.view;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Palette;
import dev.fimg.image.PixelType;
import dev.fimg.image.Point;
import dev.fimg.ops.Convert;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;

/** A bitmap made ready for the screen: how it looks in sRGB, and its true samples. Making one is the slow part. */
public final class Slide implements AutoCloseable {
    private static final int TYPICAL_VIEW = 512;

    final int width;
    final int height;
    final boolean hasAlpha;
    final int[] argb;
    final Pyramid pyramid;
    private final Bitmap samples;
    private final Optional<DataRange> range;

    private Slide(Bitmap bitmap) {
        samples = bitmap;
        width = bitmap.width();
        height = bitmap.height();
        hasAlpha = bitmap.type().hasAlpha()
                || bitmap.palette().map(Palette::hasAlpha).orElse(false);
        BufferedImage image =
                new BufferedImage(width, height, hasAlpha ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB);
        argb = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        range = DataRange.of(bitmap);
        range.ifPresentOrElse(values -> values.shade(bitmap, argb), this::readColors);
        pyramid = new Pyramid(image);
        // Spares the event thread the large halvings.
        pyramid.atLeast(TYPICAL_VIEW, TYPICAL_VIEW);
    }

    /** Takes the bitmap over, even if this fails. */
    public static Slide adopt(Bitmap bitmap) {
        try {
            return new Slide(bitmap);
        } catch (RuntimeException | Error e) {
            bitmap.close();
            throw e;
        }
    }

    private void readColors() {
        if (samples.metadata().iccProfile().isEmpty()) {
            samples.readRows(0, height, argb);
            return;
        }
        try (Bitmap srgb = samples.apply(Convert.toSrgb())) {
            srgb.readRows(0, height, argb);
        } catch (UnsupportedOperationException noColorManagement) {
            samples.readRows(0, height, argb);
        }
    }

    int color(Point pixel) {
        return argb[pixel.y() * width + pixel.x()];
    }

    /** Such as "640 × 480 float, -3.5 to 12". */
    public String describe() {
        return width + " × " + height + " " + samples.type().name().toLowerCase(Locale.ROOT)
                + range.map(values -> ", " + number(values.low()) + " to " + number(values.high()))
                        .orElse("");
    }

    /** Such as "R 255  G 128  B 0". */
    String describe(Point pixel) {
        String[] names = channelNames(samples.type()).split(",", -1);
        StringJoiner text = new StringJoiner("  ");
        for (int channel = 0; channel < names.length; channel++) {
            text.add(names[channel] + " " + number(samples.sample(pixel.x(), pixel.y(), channel)));
        }
        if (samples.type().isIndexed()) {
            int color = samples.argb(pixel.x(), pixel.y());
            text.add(
                    hasAlpha
                            ? "#%06x%02x".formatted(color & 0xFFFFFF, color >>> 24)
                            : "#%06x".formatted(color & 0xFFFFFF));
        }
        return text.toString();
    }

    private static String channelNames(PixelType type) {
        return switch (type.channels()) {
            case 1 -> type.isIndexed() ? "index" : "value";
            case 2 -> "re,im";
            case 3 -> "R,G,B";
            default -> type.hasAlpha() ? "R,G,B,A" : "C,M,Y,K";
        };
    }

    /** The shortest text that gives the sample back. */
    private String number(double value) {
        if (value == (long) value && Math.abs(value) < 1e15) {
            return Long.toString((long) value);
        }
        PixelType type = samples.type();
        return type == PixelType.DOUBLE || type == PixelType.COMPLEX
                ? Double.toString(value)
                : Float.toString((float) value);
    }

    @Override
    public void close() {
        samples.close();
    }
}
