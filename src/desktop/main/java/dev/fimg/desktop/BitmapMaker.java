package dev.fimg.desktop;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Palette;
import dev.fimg.image.PixelType;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DirectColorModel;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** From a BufferedImage to a new bitmap: in bulk if its rows allow, else by samples, and as a last resort by getRGB. */
final class BitmapMaker {
    private BitmapMaker() {}

    static Bitmap copy(BufferedImage image) {
        ColorModel model = image.getColorModel();
        PixelType plain = model.hasAlpha() ? PixelType.RGBA8 : PixelType.RGB8;
        if (IntPixels.holds(image)) {
            return make(image, plain, bitmap -> IntPixels.fill(bitmap, image));
        }
        Optional<PixelType> type = typeOfSamples(image);
        if (type.isEmpty()) {
            return make(image, plain, bitmap -> copyColors(image, bitmap));
        }
        return make(image, type.get(), bitmap -> {
            if (model instanceof IndexColorModel colors) {
                int[] argb = new int[colors.getMapSize()];
                colors.getRGBs(argb);
                int most = 1 << bitmap.type().bitsPerPixel();
                bitmap.setPalette(Palette.of(Arrays.copyOf(argb, Math.min(argb.length, most))));
            } else if (!SampleCopy.isFloating(model)) {
                profile(model).ifPresent(bitmap.metadata()::setIccProfile);
            }
            RasterRows.of(image.getRaster())
                    .filter(rows -> storesAlike(image, bitmap.type()))
                    .ifPresentOrElse(
                            rows -> rows.copyTo(bitmap, model.isAlphaPremultiplied()),
                            () -> SampleCopy.copy(image, bitmap));
        });
    }

    private static Bitmap make(BufferedImage image, PixelType type, Consumer<Bitmap> fill) {
        Bitmap bitmap = Bitmap.allocate(image.getWidth(), image.getHeight(), type);
        try {
            fill.accept(bitmap);
            return bitmap;
        } catch (RuntimeException | Error e) {
            bitmap.close();
            throw e;
        }
    }

    /** The type that holds the image's samples with their meaning, if one does. */
    private static Optional<PixelType> typeOfSamples(BufferedImage image) {
        ColorModel model = image.getColorModel();
        if (model instanceof IndexColorModel) {
            int bits = image.getSampleModel().getSampleSize(0);
            return Optional.of(bits == 1 ? PixelType.INDEXED1 : bits <= 4 ? PixelType.INDEXED4 : PixelType.INDEXED8)
                    .filter(type -> bits <= 8);
        }
        return switch (image.getType()) {
            case BufferedImage.TYPE_USHORT_555_RGB -> Optional.of(PixelType.RGB555);
            case BufferedImage.TYPE_USHORT_565_RGB -> Optional.of(PixelType.RGB565);
            default ->
                model instanceof ComponentColorModel || model instanceof DirectColorModel
                        ? typeOfComponents(model)
                        : Optional.empty();
        };
    }

    private static Optional<PixelType> typeOfComponents(ColorModel model) {
        ColorSpace space = model.getColorSpace();
        boolean alpha = model.hasAlpha();
        boolean grey = space.getType() == ColorSpace.TYPE_GRAY;
        boolean deep = IntStream.of(model.getComponentSize()).anyMatch(bits -> bits > 8);
        if (space.getType() == ColorSpace.TYPE_CMYK && !alpha && !SampleCopy.isFloating(model)) {
            return Optional.of(deep ? PixelType.CMYK16 : PixelType.CMYK8);
        }
        boolean usual = space.isCS_sRGB() || is(space, ColorSpace.CS_GRAY) || is(space, ColorSpace.CS_LINEAR_RGB);
        // A profile travels only with integers, and a grey one cannot describe RGBA.
        boolean profileTravels = space instanceof ICC_ColorSpace
                && !SampleCopy.isFloating(model)
                && (grey ? !alpha : space.getType() == ColorSpace.TYPE_RGB);
        if (!usual && !profileTravels) {
            return Optional.empty();
        }
        if (grey && !alpha) {
            return Optional.of(
                    switch (model.getTransferType()) {
                        case DataBuffer.TYPE_DOUBLE -> PixelType.DOUBLE;
                        case DataBuffer.TYPE_FLOAT -> PixelType.FLOAT;
                        case DataBuffer.TYPE_SHORT -> PixelType.INT16;
                        default ->
                            model.getPixelSize() > 16 ? PixelType.UINT32 : deep ? PixelType.GREY16 : PixelType.GREY8;
                    });
        }
        if (SampleCopy.isFloating(model)) {
            return Optional.of(alpha ? PixelType.RGBAF : PixelType.RGBF);
        }
        return Optional.of(
                deep ? (alpha ? PixelType.RGBA16 : PixelType.RGB16) : (alpha ? PixelType.RGBA8 : PixelType.RGB8));
    }

    /** Whether each of the raster's entries is what the bitmap is to store. */
    private static boolean storesAlike(BufferedImage image, PixelType type) {
        ColorModel model = image.getColorModel();
        if (type.isIndexed()) {
            return image.getSampleModel().getSampleSize(0) == type.bitsPerPixel();
        }
        if (image.getType() != BufferedImage.TYPE_CUSTOM) {
            return true;
        }
        int bits = type.bitsPerPixel() / type.channels();
        return model instanceof ComponentColorModel
                && !model.isAlphaPremultiplied()
                && model.getNumComponents() == type.channels()
                && model.getColorSpace().getType() != ColorSpace.TYPE_CMYK
                && !(SampleCopy.isFloating(model) && model.getColorSpace().isCS_sRGB())
                && DataBuffer.getDataTypeSize(model.getTransferType()) == bits
                && IntStream.of(model.getComponentSize()).allMatch(size -> size == bits);
    }

    /** Java's own grey is called linear, but holds ordinary samples wherever it is used. */
    private static Optional<byte[]> profile(ColorModel model) {
        return model.getColorSpace() instanceof ICC_ColorSpace space
                        && !space.isCS_sRGB()
                        && !is(space, ColorSpace.CS_GRAY)
                ? Optional.of(space.getProfile().getData())
                : Optional.empty();
    }

    private static boolean is(ColorSpace space, int builtIn) {
        return space.equals(ColorSpace.getInstance(builtIn));
    }

    private static void copyColors(BufferedImage image, Bitmap bitmap) {
        int[] row = new int[image.getWidth()];
        for (int y = 0; y < image.getHeight(); y++) {
            bitmap.writeRows(y, 1, image.getRGB(0, y, row.length, 1, row, 0, row.length));
        }
    }
}
