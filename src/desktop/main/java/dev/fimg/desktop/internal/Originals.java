package dev.fimg.desktop.internal;

import java.awt.Rectangle;
import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.RenderedImage;
import java.awt.image.WritableRaster;
import java.util.stream.IntStream;
import javax.imageio.ImageWriteParam;
import org.jspecify.annotations.Nullable;

/** The part of a RenderedImage that an ImageWriteParam wants written. It may be tiled, and need not start at 0, 0. */
final class Originals {
    private Originals() {}

    static BufferedImage buffered(RenderedImage image, int @Nullable [] bands) {
        BufferedImage whole = image instanceof BufferedImage buffered ? buffered : copy(image);
        return bands == null ? whole : ofBands(whole, bands);
    }

    /** From the image's own corner. */
    static Rectangle region(RenderedImage image, ImageWriteParam param) {
        Rectangle region = new Rectangle(image.getMinX(), image.getMinY(), image.getWidth(), image.getHeight());
        if (param.getSourceRegion() != null) {
            region = region.intersection(param.getSourceRegion());
        }
        return new Rectangle(
                region.x - image.getMinX() + param.getSubsamplingXOffset(),
                region.y - image.getMinY() + param.getSubsamplingYOffset(),
                region.width - param.getSubsamplingXOffset(),
                region.height - param.getSubsamplingYOffset());
    }

    private static BufferedImage copy(RenderedImage image) {
        ColorModel model = image.getColorModel();
        WritableRaster raster = model.createCompatibleWritableRaster(image.getWidth(), image.getHeight());
        image.copyData(raster.createWritableTranslatedChild(image.getMinX(), image.getMinY()));
        return new BufferedImage(model, raster, model.isAlphaPremultiplied(), null);
    }

    /** One band is grey and three are RGB; a second or a fourth is alpha. */
    private static BufferedImage ofBands(BufferedImage image, int[] bands) {
        WritableRaster chosen = Destinations.bands(image.getRaster(), bands);
        ColorModel model = image.getColorModel();
        if (bands.length != image.getRaster().getNumBands()) {
            int[] bits = chosen.getSampleModel().getSampleSize();
            int most = IntStream.of(bits).max().orElseThrow();
            boolean alpha = bands.length % 2 == 0;
            model = new ComponentColorModel(
                    ColorSpace.getInstance(bands.length < 3 ? ColorSpace.CS_GRAY : ColorSpace.CS_sRGB),
                    bits,
                    alpha,
                    false,
                    alpha ? Transparency.TRANSLUCENT : Transparency.OPAQUE,
                    most <= 8 ? DataBuffer.TYPE_BYTE : most <= 16 ? DataBuffer.TYPE_USHORT : chosen.getTransferType());
        }
        int width = image.getWidth();
        WritableRaster raster = model.createCompatibleWritableRaster(width, image.getHeight());
        double[] row = new double[width * bands.length];
        for (int y = 0; y < image.getHeight(); y++) {
            raster.setPixels(0, y, width, 1, chosen.getPixels(0, y, width, 1, row));
        }
        return new BufferedImage(model, raster, model.isAlphaPremultiplied(), null);
    }
}
