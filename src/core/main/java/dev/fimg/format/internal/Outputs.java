package dev.fimg.format.internal;

import static dev.fimg.capi.FreeImage.*;
import static dev.fimg.image.PixelType.*;

import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.format.internal.Output.Palettes;
import dev.fimg.format.internal.Output.Sizes;
import java.util.Map;

/** The {@link Output} of each format that FreeImage can write. */
final class Outputs {
    private static final int DEFAULT_EFFORT = 6;

    private static final Output JPEG_2000 = Output.of(GREY8, RGB8, RGBA8, GREY16, RGB16, RGBA16)
            .with(new Sizes(32, Integer.MAX_VALUE, false))
            .with(Outputs::jpeg2000Ratio);

    static final Map<Format, Output> ALL = Map.ofEntries(
            Map.entry(Format.BMP, Output.of(INDEXED1, INDEXED4, INDEXED8, GREY8, RGB555, RGB565, RGB8, RGBA8)),
            Map.entry(Format.ICO, Output.of(RGB8, RGBA8).with(new Sizes(16, 256, true))),
            Map.entry(
                    Format.JPEG, Output.of(GREY8, RGB8).with(Sizes.upTo(65_500)).with(Outputs::jpegFlags)),
            Map.entry(
                    Format.JNG,
                    Output.of(GREY8, RGB8, RGBA8).with(Sizes.upTo(65_500)).with(Outputs::jpegFlags)),
            Map.entry(
                    Format.PNG,
                    Output.of(INDEXED1, INDEXED4, INDEXED8, GREY8, RGB8, RGBA8, GREY16, RGB16, RGBA16)
                            .with(Palettes.ANY)
                            .with(Sizes.upTo(1_000_000))
                            .with(Outputs::pngFlags)),
            Map.entry(
                    Format.WEBP, Output.of(RGB8, RGBA8).with(Sizes.upTo(16_383)).with(Outputs::webpFlags)),
            Map.entry(
                    Format.GIF,
                    Output.of(INDEXED1, INDEXED4, INDEXED8, GREY8)
                            .with(Palettes.ONE_TRANSPARENT)
                            .with(Sizes.upTo(65_535))),
            Map.entry(
                    Format.TIFF,
                    Output.of(
                                    INDEXED1, INDEXED4, INDEXED8, GREY8, RGB8, RGBA8, GREY16, RGB16, RGBA16, INT16,
                                    UINT32, INT32, FLOAT, DOUBLE, COMPLEX, RGBF, RGBAF)
                            .with(Outputs::tiffFlags)),
            Map.entry(Format.TGA, Output.of(INDEXED8, GREY8, RGB8, RGBA8).with(Sizes.upTo(65_535))),
            Map.entry(
                    Format.PSD,
                    // Its saver writes alpha as a spare channel, which readers do not show as transparency.
                    Output.of(RGB8, GREY16, RGB16, RGBF).with(Sizes.upTo(30_000))),
            Map.entry(Format.JP2, JPEG_2000),
            Map.entry(Format.J2K, JPEG_2000),
            Map.entry(
                    Format.JXR,
                    Output.of(GREY8, RGB8, RGBA8, GREY16, RGB16, RGBA16).with(Outputs::jxrFlags)),
            // Half floats, the default, turn 100000 into infinity.
            Map.entry(Format.EXR, Output.of(FLOAT, RGBF, RGBAF).with(encoding -> EXR_FLOAT | EXR_PIZ)),
            Map.entry(Format.HDR, Output.of(RGBF)),
            Map.entry(Format.PFM, Output.of(FLOAT, RGBF)),
            // In PBM a 1 is black, and the saver writes the bits as they are.
            Map.entry(Format.PBM, Output.of(INDEXED1).with(Palettes.WHITE_AND_BLACK)),
            Map.entry(Format.PGM, Output.of(GREY8, GREY16)),
            Map.entry(Format.PPM, Output.of(RGB8, RGB16)),
            Map.entry(
                    Format.WBMP,
                    Output.of(INDEXED1).with(Palettes.BLACK_AND_WHITE).with(Sizes.upTo(65_535))),
            Map.entry(Format.XPM, Output.of(INDEXED8, GREY8, RGB8)));

    private Outputs() {}

    private static int jpegFlags(Encoding encoding) {
        int quality = encoding.quality().orElse(85);
        return quality
                | (quality >= 90 ? JPEG_SUBSAMPLING_444 : JPEG_SUBSAMPLING_420)
                | (effort(encoding) > DEFAULT_EFFORT ? JPEG_OPTIMIZE : 0);
    }

    private static int pngFlags(Encoding encoding) {
        return effort(encoding) == 0 ? PNG_Z_NO_COMPRESSION : effort(encoding);
    }

    private static int webpFlags(Encoding encoding) {
        return encoding.isLossless() ? WEBP_LOSSLESS : encoding.quality().orElse(80);
    }

    private static int tiffFlags(Encoding encoding) {
        return effort(encoding) == 0 ? TIFF_NONE : effort(encoding) > DEFAULT_EFFORT ? TIFF_ADOBE_DEFLATE : TIFF_LZW;
    }

    private static int jxrFlags(Encoding encoding) {
        return encoding.isLossless() ? JXR_LOSSLESS : encoding.quality().orElse(80);
    }

    /** The flags are a compression ratio, where 1 is lossless: quality 80 gives 9, and 50 gives 51. */
    private static int jpeg2000Ratio(Encoding encoding) {
        int loss = encoding.isLossless() ? 0 : 100 - encoding.quality().orElse(100);
        return 1 + (loss * loss + 49) / 50;
    }

    private static int effort(Encoding encoding) {
        return encoding.effort().orElse(DEFAULT_EFFORT);
    }
}
