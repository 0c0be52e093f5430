package dev.fimg.ops;

import static dev.fimg.capi.FreeImage.FreeImage_TmoDrago03;
import static dev.fimg.capi.FreeImage.FreeImage_TmoFattal02;
import static dev.fimg.capi.FreeImage.FreeImage_TmoReinhard05;

import dev.fimg.image.Op;
import dev.fimg.ops.internal.ToneMapper;
import java.util.List;

/** Changes how bright and dark parts are rendered. */
public final class Tone {
    /** The ways to compress a high dynamic range. */
    public enum Operator {
        /** Drago's adaptive logarithm, which suits most scenes. */
        DRAGO,
        /** Reinhard and Devlin's model of the eye's receptors. */
        REINHARD,
        /** Fattal's compression of gradients, which keeps the most local contrast and is the slowest. */
        FATTAL
    }

    static final List<OpSyntax> SYNTAX = List.of(new OpSyntax(
            "tonemap[=OPERATOR[,A,B]]",
            "Fit a high dynamic range into 8 bits: drago[,GAMMA,EXPOSURE],"
                    + " reinhard[,INTENSITY,CONTRAST] or fattal[,SATURATION,ATTENUATION]",
            "tonemap=drago,2.2,0",
            Tone::parseMap));

    private Tone() {}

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
