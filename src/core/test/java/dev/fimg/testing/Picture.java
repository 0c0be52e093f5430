package dev.fimg.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.image.Bitmap;
import dev.fimg.image.ChannelOrder;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Pixels on the heap, as {@code 0xAARRGGBB} from the top left: the form in which tests compare images. */
public record Picture(int width, int height, List<Integer> argb) {
    public static Picture of(int width, int height, IntBinaryOperator pixel) {
        int[] argb = new int[width * height];
        Arrays.setAll(argb, i -> pixel.applyAsInt(i % width, i / width));
        return new Picture(width, height, new AbstractList<>() {
            @Override
            public Integer get(int index) {
                return argb[index];
            }

            @Override
            public int size() {
                return argb.length;
            }
        });
    }

    public static Picture of(Bitmap bitmap) {
        byte[] samples = new byte[bitmap.width() * bitmap.height() * 4];
        bitmap.readRows(0, bitmap.height(), ChannelOrder.ARGB, samples);
        IntBuffer pixels = ByteBuffer.wrap(samples).asIntBuffer();
        int width = bitmap.width();
        return of(width, bitmap.height(), (x, y) -> pixels.get(y * width + x));
    }

    /** Closes the bitmap. */
    public static Picture take(Bitmap bitmap) {
        try (bitmap) {
            return of(bitmap);
        }
    }

    public static Picture of(BufferedImage image) {
        return of(image.getWidth(), image.getHeight(), image::getRGB);
    }

    public int at(int x, int y) {
        return argb.get(y * width + x);
    }

    public Picture map(IntUnaryOperator change) {
        return of(width, height, (x, y) -> change.applyAsInt(at(x, y)));
    }

    /** The picture over an opaque colour. */
    public Picture over(int background) {
        return map(pixel -> {
            int result = 0xFF000000;
            for (int shift = 0; shift < 24; shift += 8) {
                double behind = (background >> shift & 0xFF) * (1 - (pixel >>> 24) / 255.0);
                result |= (int) Math.round(premultiplied(pixel, shift) + behind) << shift;
            }
            return result;
        });
    }

    /** The largest difference of any premultiplied sample, so hidden colours do not count. */
    public double maxDifference(Picture other) {
        return differences(other).max().orElseThrow();
    }

    public double meanDifference(Picture other) {
        return differences(other).average().orElseThrow();
    }

    /** The peak signal-to-noise ratio in dB, over the three colours, with any error in alpha added. */
    public double psnr(Picture other) {
        double meanSquare = differences(other).map(d -> d * d).sum() / (3.0 * argb.size());
        return 10 * Math.log10(255 * 255 / meanSquare);
    }

    private DoubleStream differences(Picture other) {
        assertThat(toString()).as("size").isEqualTo(other.toString());
        return IntStream.range(0, argb.size() * 4)
                .mapToDouble(i -> Math.abs(
                        premultiplied(argb.get(i / 4), i % 4 * 8) - premultiplied(other.argb.get(i / 4), i % 4 * 8)));
    }

    private static double premultiplied(int pixel, int shift) {
        return shift == 24 ? pixel >>> 24 : (pixel >> shift & 0xFF) * (pixel >>> 24) / 255.0;
    }

    @Override
    public String toString() {
        return width + "x" + height;
    }
}
