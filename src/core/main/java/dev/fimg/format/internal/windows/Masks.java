package dev.fimg.format.internal.windows;

import dev.fimg.format.DamagedImageException;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.ColorModel;
import dev.fimg.image.internal.ColorOrder;
import dev.fimg.image.internal.SampleType;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Little-endian pixels whose channels lie under bit masks. Grey has one mask for all three colours. */
record Masks(int bits, long red, long green, long blue, long alpha) implements Packing {
    static final Masks RGB555 = new Masks(16, 0x7C00, 0x3E0, 0x1F, 0);
    static final Masks RGB565 = new Masks(16, 0xF800, 0x7E0, 0x1F, 0);
    static final Masks ARGB1555 = RGB555.withAlpha(0x8000);
    static final Masks BGR = new Masks(24, 0xFF0000, 0xFF00, 0xFF, 0);
    static final Masks BGRX = new Masks(32, 0xFF0000, 0xFF00, 0xFF, 0);
    static final Masks BGRA = BGRX.withAlpha(0xFF000000L);
    static final Masks RGBA = new Masks(32, 0xFF, 0xFF00, 0xFF0000, 0xFF000000L);

    static Masks grey(int bits, long grey, long alpha) {
        return new Masks(bits, grey, grey, grey, alpha);
    }

    Masks withAlpha(long mask) {
        return new Masks(bits, red, green, blue, mask);
    }

    /** These masks, if each is one run of bits inside the pixel. */
    Masks checked() throws DamagedImageException {
        for (long mask : new long[] {red, green, blue, alpha}) {
            long max = mask >>> Long.numberOfTrailingZeros(mask);
            if ((max & (max + 1)) != 0 || mask >>> bits != 0 || (red | green | blue | alpha) == 0) {
                throw new DamagedImageException("its colour masks are impossible");
            }
        }
        return this;
    }

    @Override
    public PixelType type() {
        if (isPacked()) {
            return green == RGB555.green ? PixelType.RGB555 : PixelType.RGB565;
        }
        ColorModel model =
                alpha != 0 ? ColorModel.RGBA : red == green && red == blue ? ColorModel.GREY : ColorModel.RGB;
        return model.at(isDeep() ? SampleType.UINT16 : SampleType.UINT8);
    }

    private boolean isPacked() {
        return bits == 16 && (equals(RGB555) || equals(RGB565));
    }

    private boolean isDeep() {
        return Long.bitCount(red) > 8
                || Long.bitCount(green) > 8
                || Long.bitCount(blue) > 8
                || Long.bitCount(alpha) > 8;
    }

    /** The masks in the order of the bitmap's samples. */
    private long[] samples() {
        boolean blueFirst = !isDeep() && ColorOrder.redOffset() == 2;
        return Arrays.copyOf(
                new long[] {blueFirst ? blue : red, green, blueFirst ? red : blue, alpha}, type().channels());
    }

    @Override
    public boolean isVerbatim() {
        long[] samples = samples();
        int size = isDeep() ? 16 : 8;
        boolean inPlace = bits == samples.length * size;
        for (int i = 0; i < samples.length; i++) {
            inPlace &= samples[i] == ((1L << size) - 1) << (i * size);
        }
        return inPlace || isPacked();
    }

    @Override
    public void unpack(byte[] line, ByteBuffer row) {
        if (isVerbatim()) {
            row.put(0, line, 0, row.capacity());
            return;
        }
        long[] samples = samples();
        int size = isDeep() ? 2 : 1;
        byte[] unpacked = new byte[row.capacity()];
        for (int i = 0; i < samples.length; i++) {
            if (samples[i] != 0) {
                unpackChannel(line, samples[i], unpacked, i * size, samples.length * size);
            }
        }
        row.put(0, unpacked);
    }

    private void unpackChannel(byte[] line, long mask, byte[] unpacked, int first, int step) {
        int shift = Long.numberOfTrailingZeros(mask);
        long max = mask >>> shift;
        int pixelSize = bits / 8;
        boolean deep = isDeep();
        if (!deep && max == 0xFF && shift % 8 == 0) {
            for (int from = shift / 8, to = first; to < unpacked.length; from += pixelSize, to += step) {
                unpacked[to] = line[from];
            }
            return;
        }
        long scale = ((deep ? 0xFFFFL : 0xFFL) << 32) / max;
        for (int from = 0, to = first; to < unpacked.length; from += pixelSize, to += step) {
            long pixel = 0;
            for (int i = 0; i < pixelSize; i++) {
                pixel |= (line[from + i] & 0xFFL) << (8 * i);
            }
            long sample = (((pixel >>> shift) & max) * scale + (1L << 31)) >> 32;
            unpacked[to] = (byte) sample;
            if (deep) {
                unpacked[to + 1] = (byte) (sample >> 8);
            }
        }
    }
}
