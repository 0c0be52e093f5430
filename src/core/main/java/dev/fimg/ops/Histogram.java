package dev.fimg.ops;

import dev.fimg.image.Bitmap;
import dev.fimg.image.internal.Raster;
import dev.fimg.ops.internal.Components;
import dev.fimg.ops.internal.Plain;
import dev.fimg.ops.internal.tone.LevelScan;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How many pixels of an image have each level from 0 to 255. Deep samples count for the nearest level, and floats
 * beyond black or white for that end. NaN and infinities are left out, and fully transparent pixels count for alpha
 * alone. Pass a {@link Bitmap#view view} to measure a part.
 */
public final class Histogram {
    /** What is counted. A grey pixel has equal red, green, blue and luma. */
    public enum Channel {
        /** Red, or the colour space's first component. */
        RED,
        /** Green, or the colour space's second component. */
        GREEN,
        /** Blue, or the colour space's third component. */
        BLUE,
        /** The Rec. 709 luma, whatever the colour space. */
        LUMA,
        /** Opacity, which is 255 in an image without alpha. */
        ALPHA
    }

    private final Map<Channel, LevelScan.Tally> tallies = new EnumMap<>(Channel.class);

    private Histogram(Bitmap image, Bitmap components) {
        tallies.put(Channel.RED, tally(components, LevelScan.RED));
        tallies.put(Channel.GREEN, tally(components, LevelScan.GREEN));
        tallies.put(Channel.BLUE, tally(components, LevelScan.BLUE));
        tallies.put(Channel.LUMA, tally(image, LevelScan.LUMA));
        tallies.put(Channel.ALPHA, tally(image, LevelScan.ALPHA));
    }

    /** Counts red, green, blue, luma and alpha. */
    public static Histogram of(Bitmap image) {
        return Plain.colors(image, plain -> new Histogram(plain, plain));
    }

    /** Counts the three components of a colour space in the place of red, green and blue. */
    public static Histogram of(Bitmap image, ColorSpace space) {
        return space == ColorSpace.RGB
                ? of(image)
                : Plain.colors(image, plain -> {
                    try (Bitmap components = Components.convert(plain, ColorSpace.RGB, space)) {
                        return new Histogram(plain, components);
                    }
                });
    }

    private static LevelScan.Tally tally(Bitmap image, LevelScan quantity) {
        return image.lend(dib -> quantity.tally(new Raster(dib, image.type()), 256));
    }

    /** A copy of the 256 counts, from black to white. */
    public long[] counts(Channel channel) {
        return tallyOf(channel).counts().clone();
    }

    /** The highest count of red, green, blue and luma: the height that a chart of them needs. */
    public long peak() {
        return Stream.of(Channel.RED, Channel.GREEN, Channel.BLUE, Channel.LUMA)
                .flatMapToLong(channel -> Arrays.stream(counts(channel)))
                .max()
                .orElseThrow();
    }

    /** The mean lightness: the {@link #mean(Channel) mean} of the luma. */
    public double mean() {
        return mean(Channel.LUMA);
    }

    /** The mean level, taken at the image's full depth, or 0 if no pixel counts. */
    public double mean(Channel channel) {
        return tallyOf(channel).mean();
    }

    private LevelScan.Tally tallyOf(Channel channel) {
        return Objects.requireNonNull(tallies.get(channel), "channel");
    }

    @Override
    @SuppressWarnings("exports")
    public boolean equals(@Nullable Object other) {
        return other instanceof Histogram that
                && Stream.of(Channel.values())
                        .allMatch(channel -> Arrays.equals(counts(channel), that.counts(channel))
                                && Double.compare(mean(channel), that.mean(channel)) == 0);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(counts(Channel.LUMA));
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "Histogram[mean %.2f, peak %d]", mean(), peak());
    }
}
