package dev.fimg.ops;

import static dev.fimg.capi.FreeImage.FreeImage_TmoDrago03;
import static dev.fimg.capi.FreeImage.FreeImage_TmoFattal02;
import static dev.fimg.capi.FreeImage.FreeImage_TmoReinhard05;

import dev.fimg.image.Op;
import dev.fimg.ops.internal.tone.ChannelCurves;
import dev.fimg.ops.internal.tone.HslSaturation;
import dev.fimg.ops.internal.tone.LumaRule;
import dev.fimg.ops.internal.tone.MonotoneSpline;
import dev.fimg.ops.internal.tone.Tints;
import dev.fimg.ops.internal.tone.ToneCurve;
import dev.fimg.ops.internal.tone.ToneMapper;
import java.util.List;
import java.util.function.Function;

/**
 * Changes how bright and dark parts, and colours, are rendered.
 *
 * <p>Levels run from 0 for black to 255 for white whatever the depth, and the luma is that of Rec. 709. But for tone
 * mapping, these ops keep the depth, do not clamp floats, leave alpha alone, and change only the palette of an indexed
 * image. Grey becomes RGB if the result has colour; 32-bit integers are then converted to RGBF first.
 */
public final class Tone {
    /** The colour models in which saturation can be scaled. */
    public enum Saturation {
        /** Keeps hue and lightness, and stops at full saturation. */
        HSL,
        /** Keeps the luma, and scales each colour's difference from it. */
        YUV
    }

    /** What solarizing compares with its level. */
    public enum Solarize {
        /** The luma, to invert whole pixels. */
        LINKED,
        /** Red, green and blue, each inverted on its own. */
        INDEPENDENT
    }

    /** The ways to compress a high dynamic range. */
    public enum Operator {
        /** Drago's adaptive logarithm, which suits most scenes. */
        DRAGO,
        /** Reinhard and Devlin's model of the eye's receptors. */
        REINHARD,
        /** Fattal's compression of gradients, which keeps the most local contrast and is the slowest. */
        FATTAL
    }

    private static final double MIDDLE = 128;

    static final List<OpSyntax> SYNTAX = List.of(
            new OpSyntax(
                    "gamma=G|R,G,B",
                    "Brighten the middle tones with a gamma above 1, or darken them",
                    "gamma=2.2",
                    Tone::parseGamma),
            new OpSyntax(
                    "light=BRIGHTNESS[,CONTRAST]",
                    "Add a brightness from -255 to 255, and change the contrast by -100 to 100 percent",
                    "light=20,30",
                    arguments -> light(arguments.nextDouble("brightness"), arguments.nextDouble("contrast", 0))),
            new OpSyntax(
                    "shift-rgb=R,G,B",
                    "Add a level from -255 to 255 to each colour",
                    "shift-rgb=30,0,-30",
                    arguments -> shiftRgb(
                            arguments.nextDouble("red shift"),
                            arguments.nextDouble("green shift"),
                            arguments.nextDouble("blue shift"))),
            new OpSyntax(
                    "saturate=PERCENT[,MODEL]",
                    "Change the saturation by -100 to 100 percent, in hsl or yuv",
                    "saturate=50",
                    arguments -> saturate(
                            arguments.nextDouble("percentage"), arguments.nextOf("colour model", Saturation.HSL))),
            new OpSyntax(
                    "colorize=HUE,SATURATION[,BLEND]",
                    "Tint with a hue in degrees and a saturation from 0 to 1",
                    "colorize=35,0.4",
                    arguments -> colorize(
                            arguments.nextDouble("hue"),
                            arguments.nextDouble("saturation"),
                            arguments.nextDouble("blend", 1))),
            new OpSyntax(
                    "solarize[=LEVEL[,CHANNELS]]",
                    "Invert what is above a level, by default 128, with linked or independent channels",
                    "solarize=128",
                    arguments -> solarize(
                            arguments.nextDouble("level", MIDDLE), arguments.nextOf("channel mode", Solarize.LINKED))),
            new OpSyntax("invert", "Make the negative", "invert", arguments -> invert()),
            new OpSyntax(
                    "lut=TABLE|R,G,B[,A]",
                    "Look levels up in a table of evenly spaced entries, or in one for each channel",
                    "lut=0:40:200:255",
                    arguments -> lut(parseLists(arguments, "table"))),
            new OpSyntax(
                    "curve=POINTS|R,G,B[,A]",
                    "Send levels through a smooth curve of IN:OUT points, or through one for each channel",
                    "curve=0:0:64:40:192:215:255:255",
                    arguments -> curve(parseLists(arguments, "curve"))),
            new OpSyntax(
                    "hue-palette[=TURNS]",
                    "Show indices or brightness as a rainbow, by default once round the hues",
                    "hue-palette=0.75",
                    arguments -> huePalette(arguments.nextDouble("number of turns", 1))),
            new OpSyntax(
                    "tonemap[=OPERATOR[,A,B]]",
                    "Fit a high dynamic range into 8 bits: drago[,GAMMA,EXPOSURE],"
                            + " reinhard[,INTENSITY,CONTRAST] or fattal[,SATURATION,ATTENUATION]",
                    "tonemap=drago,2.2,0",
                    Tone::parseMap));

    private Tone() {}

    /**
     * Raises each colour, from 0 to 1, to the power {@code 1 / gamma}. The gamma is from 0.01 to 100, and above 1
     * brightens.
     */
    public static Op gamma(double gamma) {
        return OpText.of("gamma")
                .number("gamma", gamma, 0.01, 100)
                .does(source -> ChannelCurves.apply(source, power(gamma)));
    }

    /** A {@link #gamma(double) gamma} for each colour. */
    public static Op gamma(double red, double green, double blue) {
        return OpText.of("gamma")
                .number("red gamma", red, 0.01, 100)
                .number("green gamma", green, 0.01, 100)
                .number("blue gamma", blue, 0.01, 100)
                .does(source -> ChannelCurves.apply(source, List.of(power(red), power(green), power(blue))));
    }

    /** Negative floats mirror the curve, where a power would make them NaN. */
    private static ToneCurve power(double gamma) {
        return level -> Math.copySign(255 * Math.pow(Math.abs(level) / 255, 1 / gamma), level);
    }

    /**
     * Changes each level to {@code (level - 128) * (1 + contrast / 100) + 128 + brightness}.
     *
     * @param brightness from -255 to 255
     * @param contrast from -100, which leaves a flat grey, to 100
     */
    public static Op light(double brightness, double contrast) {
        return OpText.of("light")
                .number("brightness", brightness, -255, 255)
                .number("contrast", contrast, -100, 100)
                .does(source -> ChannelCurves.apply(
                        source, level -> (level - MIDDLE) * (100 + contrast) / 100 + MIDDLE + brightness));
    }

    /** Adds a level from -255 to 255 to each colour. */
    public static Op shiftRgb(double red, double green, double blue) {
        return OpText.of("shift-rgb")
                .number("red shift", red, -255, 255)
                .number("green shift", green, -255, 255)
                .number("blue shift", blue, -255, 255)
                .does(source -> ChannelCurves.apply(
                        source, List.of(level -> level + red, level -> level + green, level -> level + blue)));
    }

    /** Changes HSL's saturation by a percentage from -100, which leaves grey, to 100, which doubles it. */
    public static Op saturate(double percent) {
        return saturate(percent, Saturation.HSL);
    }

    /** Multiplies the saturation by {@code 1 + percent / 100}, for a percentage from -100 to 100. Greys stay grey. */
    public static Op saturate(double percent, Saturation model) {
        double factor = 1 + percent / 100;
        return OpText.of("saturate")
                .number("percentage", percent, -100, 100)
                .word(model)
                .does(source -> switch (model) {
                    case HSL -> HslSaturation.scale(source, factor);
                    case YUV -> LumaRule.saturate(factor).apply(source);
                });
    }

    /**
     * Gives every pixel an HSL hue from 0 to 360 degrees and a saturation from 0 to 1, with its luma as the lightness.
     */
    public static Op colorize(double hue, double saturation) {
        return colorize(hue, saturation, 1);
    }

    /** Mixes the {@link #colorize(double, double) colorized} image in, by a blend from 0 for none to 1 for all. */
    public static Op colorize(double hue, double saturation, double blend) {
        return OpText.of("colorize")
                .number("hue", hue, 0, 360)
                .number("saturation", saturation, 0, 1)
                .number("blend", blend, 0, 1)
                .does(source -> Tints.colorize(hue, saturation, blend).apply(source));
    }

    /** Inverts the pixels whose luma is above 128. */
    public static Op solarize() {
        return solarize(MIDDLE, Solarize.LINKED);
    }

    /** Inverts what is above a level from 0 to 255. */
    public static Op solarize(double level, Solarize channels) {
        return OpText.of("solarize")
                .number("level", level, 0, 255)
                .word(channels)
                .does(source -> switch (channels) {
                    case LINKED -> LumaRule.solarize(level).apply(source);
                    case INDEPENDENT -> ChannelCurves.apply(source, value -> value > level ? 255 - value : value);
                });
    }

    /** Makes the negative: black and white change places. */
    public static Op invert() {
        return OpText.of("invert").does(source -> ChannelCurves.apply(source, level -> 255 - level));
    }

    /**
     * Looks each colour up in a table of 2 to 65,536 levels, the first for black and the last for white. Values between
     * entries are interpolated linearly, so 256 entries serve deep types too. Floats beyond black or white get the
     * end's entry.
     */
    public static Op lut(double... table) {
        return lut(List.of(table));
    }

    /** A {@link #lut(double...) table} for each colour. */
    public static Op lut(double[] red, double[] green, double[] blue) {
        return lut(List.of(red, green, blue));
    }

    /**
     * A {@link #lut(double...) table} for each channel. An image gains alpha if that table does not end with 255; one
     * that does not start with 0 reveals hidden colours.
     */
    public static Op lut(double[] red, double[] green, double[] blue, double[] alpha) {
        return lut(List.of(red, green, blue, alpha));
    }

    private static Op lut(List<double[]> tables) {
        tables.forEach(table -> OpText.require("number of entries", table.length, 2, 65_536));
        return perChannel("lut", tables, ToneCurve::ofTable);
    }

    /**
     * Sends each colour through a smooth curve that never overshoots its points (a monotone cubic), and is flat beyond
     * the first and the last.
     *
     * @param points 2 to 256 pairs of an input and an output level, with rising inputs
     */
    public static Op curve(double... points) {
        return curve(List.of(points));
    }

    /** A {@link #curve(double...) curve} for each colour. */
    public static Op curve(double[] red, double[] green, double[] blue) {
        return curve(List.of(red, green, blue));
    }

    /**
     * A {@link #curve(double...) curve} for each channel, with alpha treated as by {@link #lut(double[], double[],
     * double[], double[]) lut}.
     */
    public static Op curve(double[] red, double[] green, double[] blue, double[] alpha) {
        return curve(List.of(red, green, blue, alpha));
    }

    private static Op curve(List<double[]> points) {
        return perChannel("curve", points, MonotoneSpline::new);
    }

    private static Op perChannel(String name, List<double[]> lists, Function<double[], ToneCurve> toCurve) {
        OpText text = OpText.of(name);
        lists.forEach(levels -> text.numbers("level", levels, 0, 255));
        List<ToneCurve> curves =
                lists.stream().map(double[]::clone).map(toCurve).toList();
        return text.does(source -> ChannelCurves.apply(source, curves));
    }

    /** A {@link #huePalette(double) rainbow} that goes once round the hues. */
    public static Op huePalette() {
        return huePalette(1);
    }

    /**
     * Gives an indexed image a rainbow for its palette, starting at red, and makes GREY8 INDEXED8 in the same way.
     * Other types get the hue from their luma.
     *
     * @param turns from 0 to 16: how often the hues go round. With 0.75 they end at violet, so that no two levels look
     * alike
     */
    public static Op huePalette(double turns) {
        return OpText.of("hue-palette")
                .number("number of turns", turns, 0, 16)
                .does(source -> Tints.rainbow(source, turns));
    }

    /** Maps tones with Drago's operator. */
    public static Op map() {
        return map(Operator.DRAGO);
    }

    /**
     * Fits light of any range into RGB8, or RGBA8 if there is alpha, with an operator's usual settings. The profile of
     * floating-point samples describes linear light, and so is dropped.
     */
    public static Op map(Operator operator) {
        return switch (operator) {
            case DRAGO -> mapDrago(2.2, 0);
            case REINHARD -> mapReinhard(0, 0);
            case FATTAL -> mapFattal(0.5, 0.85);
        };
    }

    /** Drago's operator, with a gamma from 1 to 10, and an exposure from -8 to 8 stops. */
    public static Op mapDrago(double gamma, double exposure) {
        return OpText.of("tonemap")
                .word(Operator.DRAGO)
                .number("gamma", gamma, 1, 10)
                .number("exposure", exposure, -8, 8)
                .does(source -> ToneMapper.map(source, light -> FreeImage_TmoDrago03(light, gamma, exposure)));
    }

    /** Reinhard's operator, with an intensity from -8 to 8, and a contrast from 0.3 to 1, or 0 to suit the image. */
    public static Op mapReinhard(double intensity, double contrast) {
        return OpText.of("tonemap")
                .word(Operator.REINHARD)
                .number("intensity", intensity, -8, 8)
                .number("contrast", contrast, contrast == 0 ? 0 : 0.3, 1)
                .does(source -> ToneMapper.map(source, light -> FreeImage_TmoReinhard05(light, intensity, contrast)));
    }

    /** Fattal's operator, with a saturation from 0.4 to 0.6, and an attenuation from 0.8 to 0.9. */
    public static Op mapFattal(double saturation, double attenuation) {
        return OpText.of("tonemap")
                .word(Operator.FATTAL)
                .number("saturation", saturation, 0.4, 0.6)
                .number("attenuation", attenuation, 0.8, 0.9)
                .does(source -> ToneMapper.map(source, light -> FreeImage_TmoFattal02(light, saturation, attenuation)));
    }

    private static Op parseGamma(Arguments arguments) {
        double first = arguments.nextDouble("gamma");
        return arguments.hasNext()
                ? gamma(first, arguments.nextDouble("green gamma"), arguments.nextDouble("blue gamma"))
                : gamma(first);
    }

    /** One list of numbers, or three, or four. */
    private static List<double[]> parseLists(Arguments arguments, String name) {
        double[] first = arguments.nextNumbers(name);
        if (!arguments.hasNext()) {
            return List.of(first);
        }
        double[] green = arguments.nextNumbers("green " + name);
        double[] blue = arguments.nextNumbers("blue " + name);
        return arguments.hasNext()
                ? List.of(first, green, blue, arguments.nextNumbers("alpha " + name))
                : List.of(first, green, blue);
    }

    private static Op parseMap(Arguments arguments) {
        Operator operator = arguments.hasNext() ? arguments.nextOf("tone operator", Operator.class) : Operator.DRAGO;
        if (!arguments.hasNext()) {
            return map(operator);
        }
        return switch (operator) {
            case DRAGO -> mapDrago(arguments.nextDouble("gamma"), arguments.nextDouble("exposure"));
            case REINHARD -> mapReinhard(arguments.nextDouble("intensity"), arguments.nextDouble("contrast"));
            case FATTAL -> mapFattal(arguments.nextDouble("saturation"), arguments.nextDouble("attenuation"));
        };
    }
}
