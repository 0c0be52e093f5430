package dev.fimg.ops;

import dev.fimg.image.Op;
import dev.fimg.image.PixelType;
import dev.fimg.internal.kernel.Backend;
import dev.fimg.ops.internal.filter.Derivative;
import java.util.List;

/**
 * Measures how brightness changes: that of the Rec. 709 luma of the stored values, over white. Edges repeat.
 *
 * <p>A signed gradient is the rise from one pixel to the next with white at 1, as {@link PixelType#FLOAT}, or as {@link
 * PixelType#DOUBLE} from 32-bit integers and doubles. A magnitude is a grey picture of the source's depth: the root of
 * the sum of both squares, scaled so that a level or upright edge from black to white gives white.
 */
public final class Gradient {
    static final List<OpSyntax> SYNTAX = List.of(
            new OpSyntax(
                    "gradient=AXIS[,OPERATOR,SIGMA]",
                    "The signed slope of brightness along x or y, as floats: sobel, prewitt or gaussian",
                    "gradient=x,sobel",
                    Gradient::readSigned),
            new OpSyntax(
                    "gradient-magnitude[=OPERATOR,SIGMA]",
                    "Show the strength of edges: sobel, prewitt or gaussian",
                    "gradient-magnitude=gaussian,1.5",
                    Gradient::readMagnitude));

    /** The way in which a rise counts as positive. */
    public enum Axis {
        /** To the right. */
        X,
        /** Downwards. */
        Y
    }

    private enum Operator {
        SOBEL,
        PREWITT,
        GAUSSIAN
    }

    private Gradient() {}

    /** The signed gradient by Sobel's 3x3 kernel, divided by 8. */
    public static Op sobel(Axis axis) {
        return signed(signedText(axis, Operator.SOBEL), axis, Derivative.SOBEL);
    }

    /** The signed gradient by Prewitt's 3x3 kernel, divided by 6. */
    public static Op prewitt(Axis axis) {
        return signed(signedText(axis, Operator.PREWITT), axis, Derivative.PREWITT);
    }

    /** The signed gradient by the derivative of a Gaussian, cut at 3 sigma. Sigma is in pixels, from 0.3 to 100. */
    public static Op gaussian(Axis axis, double sigma) {
        return signed(withSigma(signedText(axis, Operator.GAUSSIAN), sigma), axis, Derivative.gaussian(sigma));
    }

    /** The magnitude of {@link #sobel}. */
    public static Op sobelMagnitude() {
        return magnitude(magnitudeText(Operator.SOBEL), Derivative.SOBEL);
    }

    /** The magnitude of {@link #prewitt}. */
    public static Op prewittMagnitude() {
        return magnitude(magnitudeText(Operator.PREWITT), Derivative.PREWITT);
    }

    /** The magnitude of {@link #gaussian}. */
    public static Op gaussianMagnitude(double sigma) {
        return magnitude(withSigma(magnitudeText(Operator.GAUSSIAN), sigma), Derivative.gaussian(sigma));
    }

    private static Op signed(OpText text, Axis axis, Derivative derivative) {
        return text.does(source -> derivative.slope(source, axis == Axis.Y, Backend.best()));
    }

    private static Op magnitude(OpText text, Derivative derivative) {
        return text.does(source -> derivative.magnitude(source, Backend.best()));
    }

    private static OpText signedText(Axis axis, Operator operator) {
        return OpText.of("gradient").word(axis).word(operator);
    }

    private static OpText magnitudeText(Operator operator) {
        return OpText.of("gradient-magnitude").word(operator);
    }

    private static OpText withSigma(OpText text, double sigma) {
        return text.number("sigma", sigma, 0.3, 100);
    }

    private static Op readSigned(Arguments arguments) {
        Axis axis = arguments.nextOf("gradient axis", Axis.class);
        return switch (arguments.nextOf("gradient operator", Operator.SOBEL)) {
            case SOBEL -> sobel(axis);
            case PREWITT -> prewitt(axis);
            case GAUSSIAN -> gaussian(axis, arguments.nextDouble("sigma", 1));
        };
    }

    private static Op readMagnitude(Arguments arguments) {
        return switch (arguments.nextOf("gradient operator", Operator.SOBEL)) {
            case SOBEL -> sobelMagnitude();
            case PREWITT -> prewittMagnitude();
            case GAUSSIAN -> gaussianMagnitude(arguments.nextDouble("sigma", 1));
        };
    }
}
