package dev.fimg.plus;

import static dev.fimg.capi.FreeImage.*;

import dev.fimg.capi.FreeImage;
import dev.fimg.faithful.internal.Guarded;
import org.jspecify.annotations.Nullable;

/** The part of {@link FipImage} that converts, adjusts, splits and joins its colours. */
@SuppressWarnings("exports")
abstract class ImageColors extends ImageContents {
    /** Converts to a FIT type, scaling linearly. */
    public boolean convertToType(int imageType) {
        return convertToType(imageType, true);
    }

    /** Converts to a FIT type. On the way to 8 bits, values are scaled or else rounded. */
    public boolean convertToType(int imageType, boolean scaleLinear) {
        return transform("convertToType", dib -> FreeImage_ConvertToType(dib, imageType, scaleLinear));
    }

    /** Converts to 1 bit at a level from 0 to 255. */
    public boolean threshold(int level) {
        return transform("threshold", dib -> FreeImage_Threshold(dib, (byte) level));
    }

    /** Converts to 1 bit with a FID algorithm. */
    public boolean dither(int algorithm) {
        return transform("dither", dib -> Guarded.dither(dib, algorithm));
    }

    /** Converts to a palette of 256 colours with a FIQ algorithm. */
    public boolean colorQuantize(int algorithm) {
        return transform("colorQuantize", dib -> FreeImage_ColorQuantize(dib, algorithm));
    }

    /** Converts to 4 bits; true colour becomes grey. */
    public boolean convertTo4Bits() {
        return transform("convertTo4Bits", FreeImage::FreeImage_ConvertTo4Bits);
    }

    /** Converts to 8 bits; true colour becomes grey. */
    public boolean convertTo8Bits() {
        return transform("convertTo8Bits", FreeImage::FreeImage_ConvertTo8Bits);
    }

    /** Converts to 8-bit grey. */
    public boolean convertToGrayscale() {
        return transform("convertToGrayscale", FreeImage::FreeImage_ConvertToGreyscale);
    }

    /** Converts to 16 bits, five for each channel. */
    public boolean convertTo16Bits555() {
        return transform("convertTo16Bits555", FreeImage::FreeImage_ConvertTo16Bits555);
    }

    /** Converts to 16 bits, six of them for green. */
    public boolean convertTo16Bits565() {
        return transform("convertTo16Bits565", FreeImage::FreeImage_ConvertTo16Bits565);
    }

    /** Converts to 24 bits, dropping alpha. */
    public boolean convertTo24Bits() {
        return transform("convertTo24Bits", FreeImage::FreeImage_ConvertTo24Bits);
    }

    /** Converts to 32 bits. */
    public boolean convertTo32Bits() {
        return transform("convertTo32Bits", FreeImage::FreeImage_ConvertTo32Bits);
    }

    /** Converts to FIT_FLOAT. */
    public boolean convertToFloat() {
        return transform("convertToFloat", FreeImage::FreeImage_ConvertToFloat);
    }

    /** Converts to FIT_RGBF. */
    public boolean convertToRGBF() {
        return transform("convertToRGBF", FreeImage::FreeImage_ConvertToRGBF);
    }

    /** Converts to FIT_RGBAF. */
    public boolean convertToRGBAF() {
        return transform("convertToRGBAF", FreeImage::FreeImage_ConvertToRGBAF);
    }

    /** Converts to FIT_UINT16. */
    public boolean convertToUINT16() {
        return transform("convertToUINT16", FreeImage::FreeImage_ConvertToUINT16);
    }

    /** Converts to FIT_RGB16. */
    public boolean convertToRGB16() {
        return transform("convertToRGB16", FreeImage::FreeImage_ConvertToRGB16);
    }

    /** Converts to FIT_RGBA16. */
    public boolean convertToRGBA16() {
        return transform("convertToRGBA16", FreeImage::FreeImage_ConvertToRGBA16);
    }

    /** With the parameters 0, 0, 1 and 0. */
    public boolean toneMapping(int tmo) {
        return toneMapping(tmo, 0);
    }

    /** With the other parameters 0, 1 and 0. */
    public boolean toneMapping(int tmo, double first) {
        return toneMapping(tmo, first, 0);
    }

    /** With the other parameters 1 and 0. */
    public boolean toneMapping(int tmo, double first, double second) {
        return toneMapping(tmo, first, second, 1);
    }

    /** With the last parameter 0. */
    public boolean toneMapping(int tmo, double first, double second, double third) {
        return toneMapping(tmo, first, second, third, 0);
    }

    /**
     * Converts to 24 bits with a FITMO operator. Only FITMO_REINHARD05 uses the last two parameters, and FITMO_FATTAL02
     * needs at least 32x32 pixels.
     */
    public boolean toneMapping(int tmo, double first, double second, double third, double fourth) {
        return transform("toneMapping", dib -> {
            if (!Guarded.canToneMap(dib, tmo)) {
                return null;
            }
            return tmo == FITMO_REINHARD05
                    ? FreeImage_TmoReinhard05Ex(dib, first, second, third, fourth)
                    : FreeImage_ToneMapping(dib, tmo, first, second);
        });
    }

    /** Copies a FICC channel into {@code image}, as grey. */
    public boolean getChannel(FipImage image, int channel) {
        return require(isValid(), "the image is empty")
                && derive("getChannel", image, dib -> FreeImage_GetChannel(dib, channel));
    }

    /** Replaces a FICC channel with a grey image of the same size. */
    public boolean setChannel(FipImage image, int channel) {
        modified |= isValid();
        return explained(
                "setChannel",
                () -> owner.useWith(image.owner, (dib, grey) -> FreeImage_SetChannel(dib, grey, channel)));
    }

    /** {@link #getChannel} for red. */
    public boolean getRedChannel(FipImage red) {
        return getChannel(red, FICC_RED);
    }

    /** {@link #getChannel} for green. */
    public boolean getGreenChannel(FipImage green) {
        return getChannel(green, FICC_GREEN);
    }

    /** {@link #getChannel} for blue. */
    public boolean getBlueChannel(FipImage blue) {
        return getChannel(blue, FICC_BLUE);
    }

    /** {@link #getChannel} for alpha. */
    public boolean getAlphaChannel(FipImage alpha) {
        return getChannel(alpha, FICC_ALPHA);
    }

    /** {@link #setChannel} for alpha. */
    public boolean setAlphaChannel(FipImage alpha) {
        return setChannel(alpha, FICC_ALPHA);
    }

    /** Copies the three colour channels into grey images. */
    public boolean splitChannels(FipImage red, FipImage green, FipImage blue) {
        return all("splitChannels", getRedChannel(red), getGreenChannel(green), getBlueChannel(blue));
    }

    /** Replaces the three colour channels. An empty image first becomes a 24-bit one of {@code red}'s size. */
    public boolean combineChannels(FipImage red, FipImage green, FipImage blue) {
        if (!isValid()) {
            owner.replace(FreeImage_Allocate(
                    red.getWidth(), red.getHeight(), 24, FI_RGBA_RED_MASK, FI_RGBA_GREEN_MASK, FI_RGBA_BLUE_MASK));
        }
        return all(
                "combineChannels",
                setChannel(red, FICC_RED),
                setChannel(green, FICC_GREEN),
                setChannel(blue, FICC_BLUE));
    }

    /** Makes a negative. */
    public boolean invert() {
        return edit("invert", FreeImage::FreeImage_Invert);
    }

    /** Maps a FICC channel through a table of 256 values. */
    public boolean adjustCurve(byte @Nullable [] table, int channel) {
        return hasRoom(table, TABLE_SIZE) && edit("adjustCurve", dib -> FreeImage_AdjustCurve(dib, table, channel));
    }

    /** Above 1 lightens, and below 1 darkens. */
    public boolean adjustGamma(double gamma) {
        return edit("adjustGamma", dib -> FreeImage_AdjustGamma(dib, gamma));
    }

    /** From -100 to 100. */
    public boolean adjustBrightness(double percentage) {
        return edit("adjustBrightness", dib -> FreeImage_AdjustBrightness(dib, percentage));
    }

    /** From -100 to 100. */
    public boolean adjustContrast(double percentage) {
        return edit("adjustContrast", dib -> FreeImage_AdjustContrast(dib, percentage));
    }

    /** All three in one pass. */
    public boolean adjustBrightnessContrastGamma(double brightness, double contrast, double gamma) {
        return edit(
                "adjustBrightnessContrastGamma",
                dib -> FreeImage_AdjustColors(dib, brightness, contrast, gamma, false));
    }

    /** Counts the pixels at each of 256 levels of brightness. */
    public boolean getHistogram(int @Nullable [] histogram) {
        return getHistogram(histogram, FICC_BLACK);
    }

    /** Counts the pixels at each of 256 levels of a FICC channel. */
    public boolean getHistogram(int @Nullable [] histogram, int channel) {
        return require(histogram != null && histogram.length >= TABLE_SIZE, "a histogram needs room for 256 counts")
                && call("getHistogram", dib -> FreeImage_GetHistogram(dib, histogram, channel));
    }

    private boolean all(String method, boolean red, boolean green, boolean blue) {
        return explained(method, () -> red && green && blue);
    }
}
