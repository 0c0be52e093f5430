package dev.fimg.ops;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Colors;
import dev.fimg.image.Op;
import dev.fimg.image.Palette;
import dev.fimg.image.PixelType;
import dev.fimg.ops.internal.Halftones;
import dev.fimg.ops.internal.Quantizer;
import dev.fimg.ops.internal.Remapper;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Makes indexed images. The ops that choose colours work on those that {@link Bitmap#argb} gives. */
public final class Quantize {
    /** How colours that a palette lacks are rendered. */
    public enum Dither {
        /** By the nearest colour. */
        NONE,
        /** By passing each pixel's error on to those right of it and below it. */
        FLOYD_STEINBERG,
        /** By Bayer's regular pattern of scattered pixels. */
        BAYER,
        /** By a regular pattern of round dots, as in print. */
        CLUSTERED
    }

    private static final int USUAL_SIZE = 8;

    static final List<OpSyntax> SYNTAX = List.of(
            new OpSyntax(
                    "dither[=DITHER[,SIZE]]",
                    "Black and white by floyd-steinberg, bayer or clustered dots",
                    "dither=bayer,4",
                    arguments -> dither(
                            arguments.nextOf("dither", Dither.FLOYD_STEINBERG), arguments.nextInt("size", USUAL_SIZE))),
            new OpSyntax(
                    "quantize=COUNT[,DITHER]",
                    "Reduce to the best 2 to 256 colours",
                    "quantize=16,floyd-steinberg",
                    arguments ->
                            toColors(arguments.nextInt("number of colours"), arguments.nextOf("dither", Dither.NONE))),
            new OpSyntax(
                    "remap=COLOR:COLOR...[,DITHER]",
                    "Reduce to the given colours",
                    "remap=black:white:red:teal,bayer",
                    arguments -> remap(readPalette(arguments), arguments.nextOf("dither", Dither.NONE))),
            new OpSyntax(
                    "palette=COLOR:COLOR...",
                    "Replace an indexed image's palette, or colour any other by brightness",
                    "palette=navy:teal:gold:white",
                    arguments -> palette(readPalette(arguments))));

    private Quantize() {}

    /** Black and white, with patterns of 8 by 8 pixels. */
    public static Op dither(Dither dither) {
        return dither(dither, USUAL_SIZE);
    }

    /**
     * Renders the brightness, over white, as {@link PixelType#INDEXED1} with black at 0 and white at 1.
     *
     * @param size the side of a regular pattern, from 2 to 16; Bayer's is a power of two
     */
    public static Op dither(Dither dither, int size) {
        if (dither == Dither.BAYER && Integer.bitCount(size) != 1) {
            throw new IllegalArgumentException("the size of Bayer's pattern must be 2, 4, 8 or 16, was " + size);
        }
        return OpText.of("dither")
                .word(dither)
                .number("size", size, 2, 16)
                .does(source -> Halftones.dither(source, dither, size));
    }

    /** Reduces to at most {@code count} colours, undithered. */
    public static Op toColors(int count) {
        return toColors(count, Dither.NONE);
    }

    /**
     * Reduces to at most {@code count} colours, from 2 to 256, in the smallest indexed type that holds so many. An
     * image that has no more keeps them exactly. Otherwise they are chosen for a small squared error, and applied as by
     * {@link #remap}; transparency takes one of them.
     */
    public static Op toColors(int count, Dither dither) {
        return OpText.of("quantize")
                .number("number of colours", count, 2, 256)
                .word(dither)
                .does(source -> Quantizer.quantize(source, count, dither));
    }

    /**
     * Gives each pixel the palette's nearest colour in RGB, in the smallest indexed type that holds the palette. Pixels
     * that are more than half transparent get such an entry, if there is one; all others are taken over white. A
     * regular pattern is as strong as the palette's colours are far apart.
     */
    public static Op remap(Palette palette, Dither dither) {
        return OpText.of("remap")
                .string(text(palette))
                .word(dither)
                .does(source -> Remapper.remap(source, palette, dither));
    }

    /**
     * Replaces the first entries of an indexed image's palette, as many as fit, and keeps its indices. Any other image
     * becomes {@link PixelType#INDEXED8}, with the colours spread evenly over its brightness, taken over white.
     */
    public static Op palette(Palette palette) {
        return OpText.of("palette").string(text(palette)).does(source -> Remapper.replacePalette(source, palette));
    }

    private static String text(Palette palette) {
        return Arrays.stream(palette.toArray()).mapToObj(Colors::format).collect(Collectors.joining(":"));
    }

    private static Palette readPalette(Arguments arguments) {
        return Palette.of(Pattern.compile("[\\s:;,]+")
                .splitAsStream(arguments.next("list of colours"))
                .mapToInt(Colors::parse)
                .toArray());
    }
}
