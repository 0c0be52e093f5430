package dev.fimg.format.internal.photo;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import com.sun.jna.Pointer;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.image.Bitmap;
import dev.fimg.image.Palette;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.ColorModel;
import dev.fimg.image.internal.SampleType;
import java.nio.ByteBuffer;

/**
 * A pixel format of JPEG XR.
 *
 * @param order a letter for each stored sample, where X is padding, P is alpha that has been multiplied in, and I is
 * ink
 */
record JxrPixels(PixelType type, Sample sample, String order) {
    /** How a sample is stored. The packed formats are copied as they are. */
    enum Sample {
        PACKED(0),
        BYTE(8),
        SHORT(16),
        HALF(16),
        FLOAT(32),
        FIXED16(16),
        FIXED32(32);

        final int bits;

        Sample(int bits) {
            this.bits = bits;
        }

        double get(ByteBuffer row, int index) {
            return switch (this) {
                case PACKED, BYTE -> (row.get(index) & 0xFF) / 255.0;
                case SHORT -> row.getChar(index * 2) / 65_535.0;
                case HALF -> Pixels.half(row.getShort(index * 2));
                case FLOAT -> row.getFloat(index * 4);
                case FIXED16 -> row.getShort(index * 2) * 0x1p-13;
                case FIXED32 -> row.getInt(index * 4) * 0x1p-24;
            };
        }
    }

    /** The first word of the GUIDs that differ only in their last byte. */
    private static final int STANDARD = 0x6FDDC324;

    static JxrPixels of(byte[] guid) throws UnsupportedFormatException {
        int family = ByteBuffer.wrap(guid).order(LITTLE_ENDIAN).getInt();
        return switch (family == STANDARD ? guid[15] : family) {
            case 0x05 -> new JxrPixels(PixelType.INDEXED1, Sample.PACKED, "");
            case 0x09 -> new JxrPixels(PixelType.RGB555, Sample.PACKED, "");
            case 0x0A -> new JxrPixels(PixelType.RGB565, Sample.PACKED, "");
            case 0x08 -> of(Sample.BYTE, "Y");
            case 0x0C -> of(Sample.BYTE, "BGR");
            case 0x0D -> of(Sample.BYTE, "RGB");
            case 0x0E -> of(Sample.BYTE, "BGRX");
            case 0x0F -> of(Sample.BYTE, "BGRA");
            case 0x10 -> of(Sample.BYTE, "BGRP");
            case 0xD98C6B95 -> of(Sample.BYTE, "RGBX");
            case 0xF5C7AD2D -> of(Sample.BYTE, "RGBA");
            case 0x3CC4A650 -> of(Sample.BYTE, "RGBP");
            case 0x1C -> of(Sample.BYTE, "IIII");
            case 0x0B -> of(Sample.SHORT, "Y");
            case 0x15 -> of(Sample.SHORT, "RGB");
            case 0x16 -> of(Sample.SHORT, "RGBA");
            case 0x17 -> of(Sample.SHORT, "RGBP");
            case 0x1F -> of(Sample.SHORT, "IIII");
            case 0x3E -> of(Sample.HALF, "Y");
            case 0x3B -> of(Sample.HALF, "RGB");
            case 0x42 -> of(Sample.HALF, "RGBX");
            case 0x3A -> of(Sample.HALF, "RGBA");
            case 0x11 -> of(Sample.FLOAT, "Y");
            case 0xE3FED78F -> of(Sample.FLOAT, "RGB");
            case 0x1B -> of(Sample.FLOAT, "RGBX");
            case 0x19 -> of(Sample.FLOAT, "RGBA");
            case 0x1A -> of(Sample.FLOAT, "RGBP");
            case 0x13 -> of(Sample.FIXED16, "Y");
            case 0x12 -> of(Sample.FIXED16, "RGB");
            case 0x40 -> of(Sample.FIXED16, "RGBX");
            case 0x1D -> of(Sample.FIXED16, "RGBA");
            case 0x3F -> of(Sample.FIXED32, "Y");
            case 0x18 -> of(Sample.FIXED32, "RGB");
            case 0x41 -> of(Sample.FIXED32, "RGBX");
            case 0x1E -> of(Sample.FIXED32, "RGBA");
            default ->
                throw new UnsupportedFormatException(
                        "its pixels are 10-bit, RGBE, YCC, CMYK with alpha, or channels with no meaning");
        };
    }

    private static JxrPixels of(Sample sample, String order) {
        ColorModel model =
                switch (order.charAt(order.length() - 1)) {
                    case 'Y' -> ColorModel.GREY;
                    case 'I' -> ColorModel.CMYK;
                    case 'A', 'P' -> ColorModel.RGBA;
                    default -> ColorModel.RGB;
                };
        SampleType depth = sample == Sample.BYTE
                ? SampleType.UINT8
                : sample == Sample.SHORT ? SampleType.UINT16 : SampleType.FLOAT;
        return new JxrPixels(model.at(depth), sample, order);
    }

    int bitsPerPixel() {
        return sample == Sample.PACKED ? type.bitsPerPixel() : sample.bits * order.length();
    }

    /** Converts rows that run from the top. */
    void draw(Pointer rows, int stride, Bitmap bitmap) {
        Pixels target = new Pixels(bitmap);
        int width = bitmap.width();
        boolean blueFirst = order.startsWith("B");
        for (int y = 0; y < bitmap.height(); y++) {
            ByteBuffer from = rows.getByteBuffer((long) y * stride, stride);
            ByteBuffer to = target.row(y);
            if (sample == Sample.PACKED) {
                to.put(from.limit(to.capacity()));
                continue;
            }
            for (int c = 0; c < type.channels(); c++) {
                int position = blueFirst && c % 2 == 0 ? c ^ 2 : c;
                for (int x = 0; x < width; x++) {
                    target.set(to, x, c, sample.get(from, x * order.length() + position));
                }
            }
        }
        if (type.isIndexed()) {
            bitmap.setPalette(Palette.greys(2));
        }
        if (order.endsWith("P")) {
            target.unpremultiply();
        }
    }
}
