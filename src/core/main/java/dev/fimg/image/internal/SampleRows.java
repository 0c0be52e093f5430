package dev.fimg.image.internal;

import java.nio.ByteBuffer;

/**
 * Reads and writes whole rows of a type that is neither indexed nor packed, as the stored values in the order R, G, B,
 * A. A double holds any sample exactly. One thread uses it.
 */
public final class SampleRows {
    private final Raster raster;
    private final SampleType samples;
    private final int channels;
    private final boolean blueFirst;
    private final byte[] bytes;

    public SampleRows(Raster raster) {
        this.raster = raster;
        samples = SampleType.of(raster.type());
        channels = raster.type().channels();
        blueFirst = raster.position(0) != 0;
        bytes = new byte[samples == SampleType.UINT8 ? raster.width() * channels : 0];
    }

    public double[] newRow() {
        return new double[raster.width() * channels];
    }

    public void read(int y, double[] row) {
        ByteBuffer stored = raster.plane().row(y);
        if (samples == SampleType.UINT8) {
            stored.get(bytes);
            swapRedAndBlue();
            for (int i = 0; i < bytes.length; i++) {
                row[i] = bytes[i] & 0xFF;
            }
        } else {
            samples.get(stored, 0, row, raster.width() * channels);
        }
    }

    /** Integer types round each value and clamp it to their range. */
    public void write(int y, double[] row) {
        ByteBuffer stored = raster.plane().row(y);
        if (samples == SampleType.UINT8) {
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = (byte) Math.max(0, Math.min(255, (int) (row[i] + 0.5)));
            }
            swapRedAndBlue();
            stored.put(bytes);
        } else {
            samples.put(stored, 0, row, raster.width() * channels);
        }
    }

    private void swapRedAndBlue() {
        for (int i = 0; blueFirst && i < bytes.length; i += channels) {
            byte first = bytes[i];
            bytes[i] = bytes[i + 2];
            bytes[i + 2] = first;
        }
    }
}
