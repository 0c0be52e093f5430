package de.goto3d.freeimage;

import static dev.fimg.capi.FreeImage.*;
import static java.nio.ByteOrder.BIG_ENDIAN;

import dev.fimg.capi.FIBITMAP;
import dev.fimg.capi.RGBQUAD;
import dev.fimg.image.Bitmap;
import dev.fimg.plus.FipImage;
import java.io.File;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * An image with FreeImage's own pixels and bottom-up rows. Closing frees it at once; one that is never closed is freed
 * after garbage collection. What FreeImage cannot do throws {@link FreeImageRuntimeException}.
 */
public final class FreeImage implements AutoCloseable {
    private final Bitmap bitmap;

    /** Loads a file, whose content and then extension give the format. */
    public FreeImage(File file) throws FreeImageException {
        try (FipImage image = new FipImage()) {
            if (!image.load(file.getPath())) {
                throw new FreeImageException(String.valueOf(image.getLastError()));
            }
            bitmap = image.toBitmap();
        }
    }

    private FreeImage(Bitmap bitmap) {
        this.bitmap = bitmap;
    }

    /** FreeImage's version. */
    public static String getVersion() {
        return String.valueOf(FreeImage_GetVersion());
    }

    /** FreeImage's copyright line. */
    public static String getCopyrightMessage() {
        return String.valueOf(FreeImage_GetCopyrightMessage());
    }

    /** Whether the processor stores low bytes first. */
    public static boolean isLittleEndian() {
        return FreeImage_IsLittleEndian();
    }

    /** The {@link FREE_IMAGE_FORMAT} that a file's signature gives, or {@code FIF_UNKNOWN}. */
    public static int getFileType(File file) {
        return FreeImage_GetFileType(file.getPath());
    }

    /** Every {@link FREE_IMAGE_FORMAT} with the file's extension: one, or for PNM the text and the binary form. */
    public static int[] getFileFormatsByExtension(File file) throws FreeImageException {
        String extension = file.getName().replaceFirst("(?s).*\\.", "").toLowerCase(Locale.ROOT);
        int[] formats = IntStream.range(0, FreeImage_GetFIFCount())
                .filter(fif -> List.of(String.valueOf(FreeImage_GetFIFExtensionList(fif))
                                .split(","))
                        .contains(extension))
                .toArray();
        if (formats.length == 0) {
            throw new FreeImageException(file + ": no format has this extension; use one such as .png");
        }
        return formats;
    }

    /** Copies raw pixels, which start at the buffer's index 0, into a new image. */
    public static FreeImage convertFromRawBits(
            ByteBuffer buffer,
            int width,
            int height,
            int pitch,
            int bpp,
            int redMask,
            int greenMask,
            int blueMask,
            boolean topDown) {
        byte[] bits = new RawLayout(width, height, pitch, bpp).read(buffer);
        FIBITMAP dib =
                FreeImage_ConvertFromRawBits(bits, width, height, pitch, bpp, redMask, greenMask, blueMask, topDown);
        if (dib == null) {
            throw new FreeImageRuntimeException("no memory for an image of " + width + "x" + height);
        }
        return new FreeImage(Bitmap.adopt(dib));
    }

    /** Copies the pixels into a buffer, from its index 0, in the given layout. */
    public void convertToRawBits(
            ByteBuffer buffer, int pitch, int bpp, int redMask, int greenMask, int blueMask, boolean topDown) {
        byte[] bits = new RawLayout(getWidth(), getHeight(), pitch, bpp).read(buffer);
        require("convertToRawBits", dib -> {
            FreeImage_ConvertToRawBits(bits, dib, pitch, bpp, redMask, greenMask, blueMask, topDown);
            return bpp == getBitsPerPixel() || (bpp >= 8 && FreeImage_GetImageType(dib) == FIT_BITMAP);
        });
        buffer.duplicate().clear().put(bits);
    }

    /** The pixels themselves, bottom row first. The buffer keeps them alive, even after closing. */
    public ByteBuffer getPixelBuffer() {
        return bitmap.buffer().order(BIG_ENDIAN);
    }

    /** Saves in the first format that has the file's extension. */
    public void save(File file) throws FreeImageException {
        save(file, getFileFormatsByExtension(file)[0]);
    }

    /** Saves in a {@link FREE_IMAGE_FORMAT}, which must take this image's depth. */
    public void save(File file, int format) throws FreeImageException {
        try (FipImage image = shared()) {
            if (!image.save(format, file.getPath(), 0)) {
                throw new FreeImageException(String.valueOf(image.getLastError()));
            }
        }
    }

    /** The width in pixels. */
    public int getWidth() {
        return bitmap.width();
    }

    /** The height in pixels. */
    public int getHeight() {
        return bitmap.height();
    }

    /** The bytes from one row to the next. */
    public int getPitch() {
        return bitmap.pitch();
    }

    /** The bits of one pixel. */
    public int getBitsPerPixel() {
        return bitmap.type().bitsPerPixel();
    }

    /** Whether there is a transparency table, or a pixel that is not opaque. */
    public boolean isTransparent() {
        return bitmap.lend(dib -> FreeImage_IsTransparent(dib));
    }

    /** Corrects the gamma in place; above 1 lightens. */
    public boolean adjustGamma(double gamma) {
        return bitmap.lend(dib -> FreeImage_AdjustGamma(dib, gamma));
    }

    /** Changes the brightness in place, by -100 to 100 percent. */
    public boolean adjustBrightness(double percentage) {
        return bitmap.lend(dib -> FreeImage_AdjustBrightness(dib, percentage));
    }

    /** Changes the contrast in place, by -100 to 100 percent. */
    public boolean adjustContrast(double percentage) {
        return bitmap.lend(dib -> FreeImage_AdjustContrast(dib, percentage));
    }

    /** Inverts in place. */
    public boolean invert() {
        return bitmap.lend(dib -> FreeImage_Invert(dib));
    }

    /** Swaps left and right in place. */
    public boolean flipHorizontal() {
        return bitmap.lend(dib -> FreeImage_FlipHorizontal(dib));
    }

    /** Swaps top and bottom in place. */
    public boolean flipVertical() {
        return bitmap.lend(dib -> FreeImage_FlipVertical(dib));
    }

    /** A new image, turned anticlockwise by degrees, and large enough to hold it all. */
    public FreeImage rotateClassic(double angle) {
        return derive("rotateClassic", image -> image.rotate(angle));
    }

    /** A new image of the same size, turned anticlockwise about an origin and shifted. */
    public FreeImage rotateEx(
            double angle, double xShift, double yShift, double xOrigin, double yOrigin, boolean useMask) {
        return derive("rotateEx", image -> image.rotateEx(angle, xShift, yShift, xOrigin, yOrigin, useMask));
    }

    /** A new image of this size, through a {@link FREE_IMAGE_FILTER}. */
    public FreeImage rescale(int dstWidth, int dstHeight, int filter) {
        return derive("rescale", image -> image.rescale(dstWidth, dstHeight, filter));
    }

    /** A new image within a square, and with {@code convertHDR} of a standard type. */
    public FreeImage makeThumbnail(int size, boolean convertHDR) {
        return derive("makeThumbnail", image -> image.makeThumbnail(size, convertHDR));
    }

    /** A new image of 4 bits. */
    public FreeImage convertTo4Bits() {
        return derive("convertTo4Bits", FipImage::convertTo4Bits);
    }

    /** A new image of 8 bits; true colour becomes grey. */
    public FreeImage convertTo8Bits() {
        return derive("convertTo8Bits", FipImage::convertTo8Bits);
    }

    /** A new image of 8-bit grey. */
    public FreeImage convertToGreyscale() {
        return derive("convertToGreyscale", FipImage::convertToGrayscale);
    }

    /** A new image of 16 bits, five for each colour. */
    public FreeImage convertTo16Bits555() {
        return derive("convertTo16Bits555", FipImage::convertTo16Bits555);
    }

    /** A new image of 16 bits, six of them for green. */
    public FreeImage convertTo16Bits565() {
        return derive("convertTo16Bits565", FipImage::convertTo16Bits565);
    }

    /** A new image of 24 bits. */
    public FreeImage convertTo24Bits() {
        return derive("convertTo24Bits", FipImage::convertTo24Bits);
    }

    /** A new image of 32 bits. */
    public FreeImage convertTo32Bits() {
        return derive("convertTo32Bits", FipImage::convertTo32Bits);
    }

    /** A new image of 256 colours, by a {@link FREE_IMAGE_QUANTIZE}. */
    public FreeImage colorQuantize(int quantizeAlgorithm) {
        return derive("colorQuantize", image -> image.colorQuantize(quantizeAlgorithm));
    }

    /** A new image of 1 bit, black below the threshold of 0 to 255. */
    public FreeImage threshold(int threshold) {
        return derive("threshold", image -> threshold >= 0 && threshold <= 255 && image.threshold(threshold));
    }

    /** A new image of 1 bit, by a {@link FREE_IMAGE_DITHER}. */
    public FreeImage dither(int ditherAlgorithm) {
        return derive("dither", image -> image.dither(ditherAlgorithm));
    }

    /** A pixel of 16, 24 or 32 bits as {@code 0xAARRGGBB}, with alpha 0 below 32. Row 0 is the bottom one. */
    public int getPixelColor(int x, int y) {
        RGBQUAD color = new RGBQUAD();
        require("getPixelColor", dib -> FreeImage_GetPixelColor(dib, x, y, color));
        return ByteBuffer.wrap(new byte[] {color.rgbReserved, color.rgbRed, color.rgbGreen, color.rgbBlue})
                .getInt();
    }

    /** Sets a pixel of 16, 24 or 32 bits from {@code 0xAARRGGBB}. */
    public void setPixelColor(int x, int y, int color) {
        RGBQUAD quad = new RGBQUAD();
        quad.rgbReserved = (byte) (color >> 24);
        quad.rgbRed = (byte) (color >> 16);
        quad.rgbGreen = (byte) (color >> 8);
        quad.rgbBlue = (byte) color;
        require("setPixelColor", dib -> FreeImage_SetPixelColor(dib, x, y, quad));
    }

    /** A pixel's index into the palette. Row 0 is the bottom one. */
    public short getPixelIndex(int x, int y) {
        byte[] index = new byte[1];
        require("getPixelIndex", dib -> FreeImage_GetPixelIndex(dib, x, y, index));
        return (short) Byte.toUnsignedInt(index[0]);
    }

    /** Sets a pixel's index into the palette. */
    public void setPixelIndex(int x, int y, short index) {
        require("setPixelIndex", dib -> FreeImage_SetPixelIndex(dib, x, y, new byte[] {(byte) index}));
    }

    /** Frees the image. Closing again does nothing, and any other use throws {@link IllegalStateException}. */
    @Override
    public void close() {
        bitmap.close();
    }

    /** The same pixels, not a copy, behind FipImage's guards. What replaces them there leaves them as they are here. */
    private FipImage shared() {
        return bitmap.lend(dib -> new FipImage().assign(dib));
    }

    private FreeImage derive(String method, Predicate<FipImage> replacement) {
        try (FipImage image = shared()) {
            if (!replacement.test(image)) {
                throw refusal(method);
            }
            return new FreeImage(image.toBitmap());
        }
    }

    private void require(String method, Predicate<FIBITMAP> call) {
        if (!bitmap.lend(call::test)) {
            throw refusal(method);
        }
    }

    private FreeImageRuntimeException refusal(String method) {
        return new FreeImageRuntimeException(method + " failed on a " + getWidth() + "x" + getHeight() + " image of "
                + getBitsPerPixel() + " bits; check its arguments, or convert the image to a depth that it takes");
    }
}
