package dev.fimg.ops.internal.filter;

import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.Inheritance;
import dev.fimg.image.internal.Raster;
import dev.fimg.image.internal.SampleRows;
import dev.fimg.internal.kernel.Backend;
import dev.fimg.ops.internal.Plain;

/** Blurs only the pixels that are like their neighbours. */
public final class SelectiveBlur {
    private static final double[] NEIGHBORS = LinearFilters.scaled(new double[] {1, 1, 1, 1, 0, 1, 1, 1, 1}, 1 / 8.0);

    private SelectiveBlur() {}

    public static Bitmap apply(Bitmap source, double sigma, double threshold) {
        return Plain.samples(source, plain -> {
            try (Bitmap around = LinearFilters.convolve(plain, NEIGHBORS, 3, 0, Backend.best());
                    Bitmap blurred = LinearFilters.blur(plain, sigma, Backend.best())) {
                double limit = LinearFilters.span(plain, threshold);
                PixelType type = plain.type();
                return around.lend(means -> blurred.lend(soft -> Inheritance.derive(
                        plain,
                        (from, to) -> choose(from, new Raster(means, type), new Raster(soft, type), to, limit))));
            }
        });
    }

    private static void choose(Raster source, Raster around, Raster blurred, Raster target, double limit) {
        SampleRows sourceRows = new SampleRows(source);
        SampleRows aroundRows = new SampleRows(around);
        double[] own = sourceRows.newRow();
        double[] means = aroundRows.newRow();
        int channels = source.type().channels();
        int colors = source.type().hasAlpha() ? 3 : channels;
        int sampleSize = source.type().bitsPerPixel() / 8 / channels;
        byte[] soft = new byte[own.length * sampleSize];
        byte[] chosen = new byte[soft.length];
        for (int y = 0; y < source.height(); y++) {
            sourceRows.read(y, own);
            aroundRows.read(y, means);
            source.plane().row(y).get(chosen);
            blurred.plane().row(y).get(soft);
            for (int at = 0; at < own.length; at += channels) {
                if (isWithin(own, means, at, at + colors, limit)) {
                    System.arraycopy(soft, at * sampleSize, chosen, at * sampleSize, colors * sampleSize);
                }
            }
            target.plane().row(y).put(chosen);
        }
    }

    private static boolean isWithin(double[] own, double[] means, int start, int end, double limit) {
        for (int i = start; i < end; i++) {
            if (!(Math.abs(own[i] - means[i]) <= limit)) {
                return false;
            }
        }
        return true;
    }
}
