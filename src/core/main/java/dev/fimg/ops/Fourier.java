package dev.fimg.ops;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Op;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.ColorModel;
import dev.fimg.ops.internal.fourier.ComplexPlanes;
import dev.fimg.ops.internal.fourier.FourierTransform;
import java.util.List;

/**
 * The two-dimensional discrete Fourier transform, in O(n log n) for any size, and the planes of complex images.
 *
 * <p>A spectrum has {@link PixelType#COMPLEX} pixels, with frequency 0 at the top left. Any other image counts as real
 * numbers: its stored Rec. 709 luma, over white if it has alpha, with black at 0 and white at 1. No curve is applied or
 * undone on the way in or out.
 */
public final class Fourier {
    /** One of the two numbers that make a complex one. The first two are partners, and so are the last two. */
    public enum Part {
        /** The real part. */
        REAL,
        /** The imaginary part. */
        IMAGINARY,
        /** The distance from 0. */
        MAGNITUDE,
        /** The angle in radians, from -pi to pi. */
        PHASE
    }

    static final List<OpSyntax> SYNTAX = List.of(
            new OpSyntax("fft", "The Fourier transform of the luma, as complex pixels", "fft", arguments -> forward()),
            new OpSyntax(
                    "ifft[=TYPE]",
                    "The inverse transform, as grey16, another grey type such as float, or complex",
                    "ifft",
                    arguments -> inverse(arguments.nextOf("pixel type", PixelType.GREY16))),
            new OpSyntax(
                    "spectrum",
                    "Show the frequencies: centred, on a logarithmic scale",
                    "spectrum",
                    arguments -> spectrum()),
            new OpSyntax(
                    "complex-part=PART",
                    "One plane of complex pixels: real, imaginary, magnitude or phase",
                    "complex-part=magnitude",
                    arguments -> part(arguments.nextOf("part", Part.class))),
            new OpSyntax(
                    "complex=PART[,IMAGE]",
                    "Make complex pixels of this image as one part, and another as its partner",
                    "complex=magnitude,phase.tif",
                    arguments -> {
                        Part part = arguments.nextOf("part", Part.class);
                        return arguments.isGiven() ? combine(part, arguments.nextImage("second plane")) : combine(part);
                    }));

    private Fourier() {}

    /**
     * F(u, v) is the mean of f(x, y) exp(-2 pi i (ux / width + vy / height)), so F(0, 0) is the image's mean. A side
     * may have up to 2^20 pixels.
     */
    public static Op forward() {
        return OpText.of("fft").makes(PixelType.COMPLEX).does(FourierTransform::forward);
    }

    /**
     * Undoes {@link #forward} into {@link PixelType#GREY16}, which gives back a picture of 8 or 16 bits. For one of
     * floating-point samples, which are linear light, ask for {@link PixelType#FLOAT}.
     */
    public static Op inverse() {
        return inverse(PixelType.GREY16);
    }

    /**
     * Undoes {@link #forward} into complex pixels, or into a grey type, which keeps the real part. Integers are
     * clamped.
     */
    public static Op inverse(PixelType type) {
        if (ColorModel.of(type) != ColorModel.GREY) {
            throw new IllegalArgumentException(
                    "the type must be grey8, grey16, int16, uint32, int32, float, double or complex, was "
                            + Arguments.word(type));
        }
        return OpText.of("ifft")
                .makes(PixelType.COMPLEX)
                .word(type)
                .does(source -> type == PixelType.COMPLEX
                        ? FourierTransform.inverse(source)
                        : source.apply(
                                FourierTransform::inverse, numbers -> ComplexPlanes.part(numbers, Part.REAL, type)));
    }

    /**
     * A picture of a spectrum, or of any other image's spectrum, with frequency 0 at (width / 2, height / 2). Its
     * {@link PixelType#FLOAT} pixels show as greys in proportion to log(1 + width * height * magnitude), up to white.
     */
    public static Op spectrum() {
        return OpText.of("spectrum")
                .makes(PixelType.COMPLEX)
                .does(source -> source.type() == PixelType.COMPLEX
                        ? ComplexPlanes.logMagnitudes(source)
                        : source.apply(FourierTransform::forward, ComplexPlanes::logMagnitudes));
    }

    /** One part of each pixel, as {@link PixelType#DOUBLE}. */
    public static Op part(Part part) {
        return OpText.of("complex-part").word(part).does(source -> ComplexPlanes.part(source, part, PixelType.DOUBLE));
    }

    /** Makes complex pixels of which the image is one part. The partner is 0, except that a magnitude is 1. */
    public static Op combine(Part part) {
        return OpText.of("complex")
                .makes(PixelType.COMPLEX)
                .word(part)
                .does(source -> ComplexPlanes.combine(source, part));
    }

    /** Makes complex pixels of which the image is one part, and a second image of the same size is its partner. */
    public static Op combine(Part part, Operand partner) {
        return OpText.of("complex")
                .makes(PixelType.COMPLEX)
                .word(part)
                .image(partner)
                .does(source -> {
                    try (Bitmap other = partner.open()) {
                        return ComplexPlanes.combine(source, part, other);
                    }
                });
    }
}
