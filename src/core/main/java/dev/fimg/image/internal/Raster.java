package dev.fimg.image.internal;

import static dev.fimg.capi.FreeImage.FreeImage_GetBits;
import static dev.fimg.capi.FreeImage.FreeImage_GetHeight;
import static dev.fimg.capi.FreeImage.FreeImage_GetPitch;
import static dev.fimg.capi.FreeImage.FreeImage_GetWidth;

import dev.fimg.capi.FIBITMAP;
import dev.fimg.image.PixelType;
import dev.fimg.internal.kernel.Plane;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;

/** The typed pixels of a FIBITMAP. It holds nothing alive: use it only while the bitmap is held or lent. */
public final class Raster {
    private final FIBITMAP dib;
    private final PixelType type;
    private final Plane plane;

    public Raster(FIBITMAP dib, PixelType type) {
        this.dib = dib;
        this.type = type;
        plane = new Plane(
                Objects.requireNonNull(FreeImage_GetBits(dib)),
                FreeImage_GetPitch(dib),
                FreeImage_GetWidth(dib),
                FreeImage_GetHeight(dib),
                type.bitsPerPixel());
    }

    public FIBITMAP dib() {
        return dib;
    }

    public PixelType type() {
        return type;
    }

    public Plane plane() {
        return plane;
    }

    public int width() {
        return plane.width();
    }

    public int height() {
        return plane.height();
    }

    public int pitch() {
        return (int) -plane.stride();
    }

    /** The bytes from the first pixel to the last. A view's last row is shorter than its pitch. */
    public long size() {
        return (height() - 1L) * pitch() + plane.row(0).capacity();
    }

    public ByteBuffer newBuffer() {
        if (size() > Integer.MAX_VALUE) {
            throw new UnsupportedOperationException("a buffer ends at 2 GiB; take the buffers of smaller views");
        }
        return plane.address(0, height() - 1).getByteBuffer(0, size()).order(ByteOrder.nativeOrder());
    }

    public void requireInside(int left, int top, int width, int height) {
        if (left < 0 || top < 0 || width < 1 || height < 1 || width > width() - left || height > height() - top) {
            throw new IndexOutOfBoundsException(width + "x" + height + " at (" + left + ", " + top
                    + ") is not inside the " + width() + "x" + height() + " image");
        }
    }

    public double sample(int x, int y, int channel) {
        Objects.checkIndex(channel, type.channels());
        ByteBuffer row = plane.row(y);
        if (type.isIndexed()) {
            return plane.index(row, x);
        }
        if (isPacked()) {
            return (row.getShort(x * 2) >> packedShift(channel)) & packedMax(channel);
        }
        return SampleType.of(type).get(row, x * type.channels() + position(channel));
    }

    public void setSample(int x, int y, int channel, double value) {
        Objects.checkIndex(channel, type.channels());
        ByteBuffer row = plane.row(y);
        if (type.isIndexed()) {
            plane.setIndex(row, x, nearest(value, (1 << type.bitsPerPixel()) - 1));
        } else if (isPacked()) {
            int others = row.getShort(x * 2) & ~(packedMax(channel) << packedShift(channel));
            row.putShort(x * 2, (short) (others | (nearest(value, packedMax(channel)) << packedShift(channel))));
        } else {
            SampleType.of(type).put(row, x * type.channels() + position(channel), value);
        }
    }

    /** Where in a pixel the channel is stored. */
    public int position(int channel) {
        boolean followsBuild = type == PixelType.RGB8 || type == PixelType.RGBA8;
        return followsBuild && channel % 2 == 0 ? channel ^ ColorOrder.redOffset() : channel;
    }

    int packedShift(int channel) {
        return channel == 2 ? 0 : channel == 1 ? 5 : type == PixelType.RGB565 ? 11 : 10;
    }

    int packedMax(int channel) {
        return channel == 1 && type == PixelType.RGB565 ? 63 : 31;
    }

    private boolean isPacked() {
        return type == PixelType.RGB555 || type == PixelType.RGB565;
    }

    private static int nearest(double value, int max) {
        return (int) Math.max(0, Math.min(max, Math.round(value)));
    }
}
