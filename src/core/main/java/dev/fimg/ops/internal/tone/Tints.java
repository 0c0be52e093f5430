package dev.fimg.ops.internal.tone;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Palette;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.Argb;
import dev.fimg.image.internal.IccProfiles;
import dev.fimg.ops.ColorSpace;
import dev.fimg.ops.internal.ColorSpaces;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Paints an image in hues of the HSL model. */
public final class Tints {
    /** The rainbow's saturation and lightness are those of CxImage. */
    private static final double RAINBOW_SATURATION = 240 / 255.0;

    private static final double RAINBOW_LIGHTNESS = 120;

    private Tints() {}

    /** Blends towards one hue and saturation, with the luma as lightness. */
    public static LumaRule colorize(double degrees, double saturation, double blend) {
        return new LumaRule(
                luma -> 1 - blend, eachColor(channel -> luma -> blend * level(channel, degrees, saturation, luma)));
    }

    /** Turns indices, or else the luma, into hues that go round the circle {@code turns} times. */
    public static Bitmap rainbow(Bitmap source, double turns) {
        List<ToneCurve> colors = eachColor(channel -> luma ->
                level(channel, ToneCurve.clamp(luma) / 255 * 360 * turns, RAINBOW_SATURATION, RAINBOW_LIGHTNESS));
        PixelType type = source.type();
        if (!type.isIndexed() && type != PixelType.GREY8) {
            return new LumaRule(luma -> 0, colors).apply(source);
        }
        int[] palette = source.palette().orElse(Palette.greys(256)).toArray();
        for (int index = 0; index < palette.length; index++) {
            double level = index * 255.0 / (palette.length - 1);
            int[] rgb = colors.stream()
                    .mapToInt(color -> (int) Math.round(color.at(level)))
                    .toArray();
            palette[index] = Argb.of(Argb.alpha(palette[index]), rgb[0], rgb[1], rgb[2]);
        }
        Bitmap result = PointOps.withPalette(source, type.isIndexed() ? type : PixelType.INDEXED8, palette);
        if (result.metadata()
                .iccProfile()
                .filter(profile -> !IccProfiles.fits(profile, PixelType.RGB8))
                .isPresent()) {
            result.metadata().removeIccProfile();
        }
        return result;
    }

    private static List<ToneCurve> eachColor(IntFunction<ToneCurve> curve) {
        return IntStream.range(0, 3).mapToObj(curve).toList();
    }

    /** The red, green or blue of an HSL colour. A lightness beyond black or white stays grey. */
    private static double level(int channel, double degrees, double saturation, double lightness) {
        double inside = ToneCurve.clamp(lightness);
        double[] color = {degrees / 360, saturation, inside / 255};
        ColorSpaces.toRgb(ColorSpace.HSL, color, 3);
        return color[channel] * 255 + (lightness - inside);
    }
}
