package dev.fimg.image.internal;

import dev.fimg.image.PixelType;

/** One copy of whole rows between a raster and doubles, which hold the samples or the indices as they are stored. */
public final class StoredSamples {
    private final Raster raster;
    private final int top;
    private final int count;
    private final int channels;
    private final int rowLength;
    private final boolean whole;

    public StoredSamples(Raster raster, int top, int count, int arrayLength) {
        PixelType type = raster.type();
        channels = type.channels();
        Interleaved.requireRoom(raster, top, count, channels, arrayLength);
        this.raster = raster;
        this.top = top;
        this.count = count;
        rowLength = raster.width() * channels;
        whole = !type.isIndexed() && type.bitsPerPixel() / channels >= 8;
    }

    public void read(double[] samples) {
        SampleRows rows = new SampleRows(raster);
        double[] row = rows.newRow();
        for (int y = top; y < top + count; y++) {
            if (whole) {
                rows.read(y, row);
            }
            for (int i = 0; !whole && i < rowLength; i++) {
                row[i] = raster.sample(i / channels, y, i % channels);
            }
            System.arraycopy(row, 0, samples, (y - top) * rowLength, rowLength);
        }
    }

    public void write(double[] samples) {
        SampleRows rows = new SampleRows(raster);
        double[] row = rows.newRow();
        for (int y = top; y < top + count; y++) {
            System.arraycopy(samples, (y - top) * rowLength, row, 0, rowLength);
            if (whole) {
                rows.write(y, row);
            }
            for (int i = 0; !whole && i < rowLength; i++) {
                raster.setSample(i / channels, y, i % channels, row[i]);
            }
        }
    }
}
