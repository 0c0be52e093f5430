package dev.fimg.ops.internal.paint;

import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.ColorModel;
import dev.fimg.image.internal.Raster;
import dev.fimg.image.internal.SampleRows;
import dev.fimg.image.internal.SampleType;
import dev.fimg.ops.Compare.Relation;
import dev.fimg.ops.internal.IndexedImages;
import dev.fimg.ops.internal.Plain;
import dev.fimg.ops.internal.Rasters;
import dev.fimg.ops.internal.RowMarker;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Compares an image, pixel by pixel, with a number or with another image. */
public final class Comparison {
    private Comparison() {}

    public static Bitmap of(Bitmap source, Relation relation, double value) {
        return Plain.colors(
                source,
                plain -> IndexedImages.binary(plain, raster -> {
                    double[] bounds = new double[raster.width()];
                    // A float can equal only the float that is nearest to the number.
                    Arrays.fill(bounds, SampleType.of(raster.type()) == SampleType.FLOAT ? (float) value : value);
                    return byLuma(raster, relation, y -> bounds);
                }));
    }

    public static Bitmap of(Bitmap source, Relation relation, Bitmap other) {
        Rasters.requireSameSize(source, "the second image", other, "resize or crop one of them");
        boolean otherIsDeeper = SampleType.of(other.type()).compareTo(SampleType.of(source.type())) > 0;
        PixelType type = otherIsDeeper
                ? Canvas.typeFor(other, ColorModel.of(source))
                : Canvas.typeFor(source, ColorModel.of(other));
        return Canvas.read(
                other,
                type,
                others -> Plain.as(
                        source,
                        type,
                        plain -> IndexedImages.binary(plain, raster -> {
                            if (relation == Relation.EQUAL) {
                                return SampleType.of(type) == SampleType.UINT8
                                        ? equalBytes(raster, others)
                                        : equalSamples(raster, others);
                            }
                            LumaRows rows = new LumaRows(others);
                            double[] bounds = new double[raster.width()];
                            return byLuma(raster, relation, y -> {
                                rows.read(y, bounds);
                                return bounds;
                            });
                        })));
    }

    /** For two bitmaps of one size and type. The spare bits of a row's last byte do not count. */
    public static boolean sameBits(Bitmap one, Bitmap other) {
        int spareBits = (int) (-(long) one.width() * one.type().bitsPerPixel() & 7);
        return Rasters.asStored(
                one,
                first -> Rasters.asStored(
                        other,
                        second -> IntStream.range(0, first.height()).allMatch(y -> {
                            ByteBuffer row = first.plane().row(y);
                            ByteBuffer otherRow = second.plane().row(y);
                            int at = row.mismatch(otherRow);
                            return at < 0
                                    || (at == row.capacity() - 1 && (row.get(at) ^ otherRow.get(at)) >> spareBits == 0);
                        })));
    }

    private static RowMarker byLuma(Raster raster, Relation relation, IntFunction<double[]> boundsOfRow) {
        LumaRows rows = new LumaRows(raster);
        double[] luma = new double[raster.width()];
        return (y, white) -> {
            rows.read(y, luma);
            double[] bounds = boundsOfRow.apply(y);
            double[] low = relation == Relation.GREATER ? bounds : luma;
            double[] high = relation == Relation.GREATER ? luma : bounds;
            boolean equal = relation == Relation.EQUAL;
            for (int x = 0; x < low.length; x++) {
                white[x] = (byte) ((equal ? low[x] == high[x] : low[x] < high[x]) ? 1 : 0);
            }
        };
    }

    private static RowMarker equalBytes(Raster raster, Raster others) {
        int channels = raster.type().channels();
        byte[] row = new byte[raster.width() * channels];
        byte[] other = new byte[row.length];
        return (y, white) -> {
            raster.plane().row(y).get(row);
            others.plane().row(y).get(other);
            for (int x = 0, at = 0; at < row.length; x++, at += channels) {
                int difference = 0;
                for (int i = at; i < at + channels; i++) {
                    difference |= row[i] ^ other[i];
                }
                white[x] = (byte) ((difference == 0 || (channels == 4 && (row[at + 3] | other[at + 3]) == 0)) ? 1 : 0);
            }
        };
    }

    private static RowMarker equalSamples(Raster raster, Raster others) {
        int channels = raster.type().channels();
        SampleRows rows = new SampleRows(raster);
        SampleRows otherRows = new SampleRows(others);
        double[] row = rows.newRow();
        double[] other = rows.newRow();
        return (y, white) -> {
            rows.read(y, row);
            otherRows.read(y, other);
            for (int x = 0, at = 0; at < row.length; x++, at += channels) {
                boolean same = true;
                for (int i = at; i < at + channels; i++) {
                    same &= row[i] == other[i];
                }
                white[x] = (byte) ((same || (channels == 4 && row[at + 3] <= 0 && other[at + 3] <= 0)) ? 1 : 0);
            }
        };
    }
}
