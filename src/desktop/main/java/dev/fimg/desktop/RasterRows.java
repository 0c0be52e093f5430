package dev.fimg.desktop;

import static dev.fimg.capi.FreeImage.FreeImage_GetBits;
import static java.util.Objects.requireNonNull;

import com.sun.jna.Pointer;
import dev.fimg.image.Bitmap;
import dev.fimg.image.ChannelOrder;
import dev.fimg.image.PixelType;
import java.awt.image.ComponentSampleModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferFloat;
import java.awt.image.DataBufferUShort;
import java.awt.image.MultiPixelPackedSampleModel;
import java.awt.image.Raster;
import java.awt.image.SinglePixelPackedSampleModel;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A raster whose rows are unbroken runs of one array, so that they can be copied in bulk.
 *
 * @param first where the top row starts, which is not at 0 in a sub-image
 * @param stride the entries from one row to the next
 * @param length the entries in a row
 * @param order the order of a pixel's entries; GREY if it has only one
 */
record RasterRows(Object array, int first, int stride, int length, ChannelOrder order) {
    static Optional<RasterRows> of(Raster raster) {
        int x = raster.getMinX() - raster.getSampleModelTranslateX();
        int y = raster.getMinY() - raster.getSampleModelTranslateY();
        int width = raster.getWidth();
        if (raster.getSampleModel() instanceof ComponentSampleModel model) {
            int bands = model.getNumBands();
            int least = IntStream.of(model.getBandOffsets()).min().orElseThrow();
            int stride = model.getScanlineStride();
            return order(model, least)
                    .flatMap(order -> in(raster, y * stride + x * bands + least, stride, width * bands, order));
        }
        if (raster.getSampleModel() instanceof SinglePixelPackedSampleModel model
                && IntStream.of(model.getSampleSize()).sum() <= 16
                && model.getDataType() == DataBuffer.TYPE_USHORT) {
            return in(raster, model.getOffset(x, y), model.getScanlineStride(), width, ChannelOrder.GREY);
        }
        if (raster.getSampleModel() instanceof MultiPixelPackedSampleModel model
                && model.getDataType() == DataBuffer.TYPE_BYTE
                && model.getBitOffset(x) == 0) {
            int length = (int) (((long) width * model.getPixelBitStride() + 7) / 8);
            return in(raster, model.getOffset(x, y), model.getScanlineStride(), length, ChannelOrder.GREY);
        }
        return Optional.empty();
    }

    private static Optional<ChannelOrder> order(ComponentSampleModel model, int least) {
        int bands = model.getNumBands();
        if (model.getPixelStride() != bands
                || IntStream.of(model.getBankIndices()).anyMatch(bank -> bank != 0)) {
            return Optional.empty();
        }
        int[] places =
                IntStream.of(model.getBandOffsets()).map(at -> at - least).toArray();
        return Stream.of(ChannelOrder.values())
                .filter(order -> order.channels() == bands)
                .filter(order -> bands == 1
                        || Arrays.equals(
                                places,
                                "RGBA"
                                        .chars()
                                        .limit(bands)
                                        .map(order.name()::indexOf)
                                        .toArray()))
                .findFirst();
    }

    private static Optional<RasterRows> in(Raster raster, int first, int stride, int length, ChannelOrder order) {
        DataBuffer buffer = raster.getDataBuffer();
        Object array = null;
        if (buffer instanceof DataBufferByte bytes) {
            array = bytes.getData();
        } else if (buffer instanceof DataBufferUShort shorts) {
            array = shorts.getData();
        } else if (buffer instanceof DataBufferFloat floats) {
            array = floats.getData();
        }
        return Optional.ofNullable(array)
                .map(data -> new RasterRows(data, buffer.getOffset() + first, stride, length, order));
    }

    /** For the raster of a new image, which has no gaps. */
    void fillFrom(Bitmap bitmap) {
        if (isCoded(bitmap.type())) {
            eachScanline(bitmap, (bits, offset, at) -> {
                if (array instanceof byte[] bytes) {
                    bits.read(offset, bytes, at, length);
                    bytes[at + length - 1] &= lastByteMask(bitmap);
                } else {
                    bits.read(offset, (short[]) array, at, length);
                }
            });
        } else if (array instanceof byte[] bytes) {
            bitmap.readRows(0, bitmap.height(), order, bytes);
        } else if (array instanceof short[] shorts) {
            bitmap.readRows(0, bitmap.height(), order, shorts);
        } else {
            bitmap.readRows(0, bitmap.height(), order, (float[]) array);
        }
    }

    /** The bitmap has the raster's size and kind of sample. Only ABGR bytes may be premultiplied. */
    void copyTo(Bitmap bitmap, boolean premultiplied) {
        if (isCoded(bitmap.type())) {
            eachScanline(bitmap, (bits, offset, at) -> {
                if (array instanceof byte[] bytes) {
                    bits.write(offset, bytes, at, length);
                    bits.setByte(offset + length - 1, (byte) (bytes[at + length - 1] & lastByteMask(bitmap)));
                } else {
                    bits.write(offset, (short[]) array, at, length);
                }
            });
        } else if (premultiplied) {
            PremultipliedAbgr.fill(bitmap, this);
        } else if (first == 0 && stride == length) {
            write(bitmap, 0, bitmap.height(), array);
        } else {
            Object row = Array.newInstance(array.getClass().getComponentType(), length);
            for (int y = 0; y < bitmap.height(); y++) {
                System.arraycopy(array, first + y * stride, row, 0, length);
                write(bitmap, y, 1, row);
            }
        }
    }

    private void write(Bitmap bitmap, int top, int count, Object samples) {
        if (samples instanceof byte[] bytes) {
            bitmap.writeRows(top, count, order, bytes);
        } else if (samples instanceof short[] shorts) {
            bitmap.writeRows(top, count, order, shorts);
        } else {
            bitmap.writeRows(top, count, order, (float[]) samples);
        }
    }

    /** Whether a pixel is an index or packed bits, which Bitmap's row methods would turn into colours. */
    private static boolean isCoded(PixelType type) {
        return type.isIndexed() || type == PixelType.RGB555 || type == PixelType.RGB565;
    }

    /** The rest of that byte belongs to a neighbour, in a view or a sub-image. */
    private static byte lastByteMask(Bitmap bitmap) {
        return (byte) (0xFF << (-bitmap.width() * bitmap.type().bitsPerPixel() & 7));
    }

    private interface Scanline {
        void move(Pointer bits, long offset, int at);
    }

    /** Not through {@link Bitmap#buffer}, which would keep the memory until the next collection. */
    private void eachScanline(Bitmap bitmap, Scanline scanline) {
        int height = bitmap.height();
        long pitch = bitmap.pitch();
        bitmap.lend(dib -> {
            Pointer bits = requireNonNull(FreeImage_GetBits(dib));
            for (int y = 0; y < height; y++) {
                scanline.move(bits, (height - 1 - y) * pitch, first + y * stride);
            }
            return dib;
        });
    }
}
