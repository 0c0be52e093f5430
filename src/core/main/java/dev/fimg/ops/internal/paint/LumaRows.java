package dev.fimg.ops.internal.paint;

import dev.fimg.image.internal.Raster;
import dev.fimg.image.internal.SampleType;
import java.nio.ByteBuffer;

/** Reads the rows of a grey, RGB or RGBA image as luma times alpha, on the scale of its samples. One thread uses it. */
final class LumaRows {
    private final Raster raster;
    private final SampleType samples;
    private final int channels;
    private final byte[] bytes;

    LumaRows(Raster raster) {
        this.raster = raster;
        samples = SampleType.of(raster.type());
        channels = raster.type().channels();
        bytes = new byte[samples == SampleType.UINT8 ? raster.width() * channels : 0];
    }

    /** The weights are whole numbers, so that a grey keeps its value exactly. */
    void read(int y, double[] luma) {
        ByteBuffer row = raster.plane().row(y);
        if (samples == SampleType.UINT8) {
            row.get(bytes);
            readBytes(bytes, luma);
            return;
        }
        for (int x = 0, at = 0; x < luma.length; x++, at += channels) {
            double value = samples.get(row, at);
            if (channels > 1) {
                value = (2126 * value + 7152 * samples.get(row, at + 1) + 722 * samples.get(row, at + 2)) / 10_000;
            }
            luma[x] = channels == 4
                    ? Fade.between(0, value, Fade.share(samples.get(row, at + 3) / samples.white))
                    : value;
        }
    }

    private void readBytes(byte[] row, double[] luma) {
        if (channels == 1) {
            for (int x = 0; x < luma.length; x++) {
                luma[x] = row[x] & 0xFF;
            }
            return;
        }
        int step = channels;
        int first = raster.position(0) == 0 ? 2126 : 722;
        int last = 2126 + 722 - first;
        for (int x = 0, at = 0; x < luma.length; x++, at += step) {
            int sum = first * (row[at] & 0xFF) + 7152 * (row[at + 1] & 0xFF) + last * (row[at + 2] & 0xFF);
            luma[x] = sum * (step == 4 ? row[at + 3] & 0xFF : 255) / 2_550_000.0;
        }
    }
}
