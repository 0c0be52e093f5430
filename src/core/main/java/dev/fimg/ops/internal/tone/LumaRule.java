package dev.fimg.ops.internal.tone;

import dev.fimg.image.Bitmap;
import dev.fimg.image.internal.ColorModel;
import dev.fimg.image.internal.Raster;
import dev.fimg.image.internal.SampleType;
import dev.fimg.internal.kernel.Backend;
import dev.fimg.internal.kernel.LookupKernel;
import java.util.List;

/**
 * Changes each colour to {@code gain * colour + offset}, where the gain and each colour's offset depend on the pixel's
 * luma.
 */
public final class LumaRule {
    private final ToneCurve gain;
    private final List<ToneCurve> offsets;

    LumaRule(ToneCurve gain, List<ToneCurve> offsets) {
        this.gain = gain;
        this.offsets = offsets;
    }

    private LumaRule(ToneCurve gain, ToneCurve offset) {
        this(gain, List.of(offset));
    }

    /** Sends the luma through a curve, and keeps each colour's difference from it. */
    static LumaRule relight(ToneCurve curve) {
        return new LumaRule(luma -> 1, luma -> curve.at(luma) - luma);
    }

    /** Keeps the luma, and scales each colour's difference from it. */
    public static LumaRule saturate(double factor) {
        return new LumaRule(luma -> factor, luma -> luma * (1 - factor));
    }

    /** Inverts the pixels whose luma is above a level. */
    public static LumaRule solarize(double level) {
        return new LumaRule(luma -> luma > level ? -1 : 1, luma -> luma > level ? 255 : 0);
    }

    public Bitmap apply(Bitmap source) {
        return PointOps.apply(source, ToneCurve.areAlike(offsets) ? ColorModel.GREY : ColorModel.RGB, this::paint);
    }

    private void paint(Raster from, Raster to) {
        if (from.type().channels() == 1) {
            ChannelCurves.paint(
                    from, to, List.of(grey -> gain.at(grey) * grey + offset(0).at(grey)));
        } else if (SampleType.of(from.type()) == SampleType.UINT8) {
            LookupKernel.byLuma(from.plane(), to.plane(), Luma.weights(from), terms(from), Backend.best());
        } else {
            paintDeep(from, to);
        }
    }

    private ToneCurve offset(int channel) {
        return offsets.get(channel % offsets.size());
    }

    private int[] terms(Raster raster) {
        int[] terms = new int[LookupKernel.LEVELS * 4];
        for (int luma = 0; luma < LookupKernel.LEVELS; luma++) {
            for (int channel = 0; channel < 3; channel++) {
                terms[luma * 4 + raster.position(channel)] =
                        (int) Math.round((offset(channel).at(luma) + 0.5) * LookupKernel.ONE);
            }
            terms[luma * 4 + 3] = (int) Math.round(gain.at(luma) * LookupKernel.ONE);
        }
        return terms;
    }

    private void paintDeep(Raster from, Raster to) {
        SampleType depth = SampleType.of(from.type());
        int channels = from.type().channels();
        ToneCurve[] quick =
                offsets.stream().map(offset -> offset.tabulatedFor(from)).toArray(ToneCurve[]::new);
        PointOps.changeLevels(from, to, row -> {
            for (int i = 0; i < row.length; i += channels) {
                double luma = Luma.of(row, i, depth);
                double factor = gain.at(luma);
                double offset = 0;
                for (int channel = 0; channel < 3; channel++) {
                    offset = channel < quick.length ? quick[channel].at(luma) : offset;
                    row[i + channel] = factor * row[i + channel] + offset;
                }
            }
        });
    }
}
