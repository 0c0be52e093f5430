package dev.fimg.docs;

import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.ops.Convert;
import dev.fimg.ops.Resize;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;

/** The gallery's pictures, painted from formulas. */
final class Scene {
    static final int WIDTH = 160;
    static final int HEIGHT = 120;

    private interface Paint {
        int at(double x, double y);
    }

    private Scene() {}

    /** A house with a fence, under a low sun. Its tones stop short of black and white, so that stretching shows. */
    static Bitmap landscape() {
        return paint(WIDTH, HEIGHT, PixelType.RGB8, (x, y) -> {
            if (y > 96 && y < 112 && x > 6 && x < 84 && (x % 6 < 2 || Math.abs(y - 103) < 1)) {
                return 0xFFE2DCCB;
            }
            if (x > 102 && x < 140 && y > 74 && y < 102) {
                boolean window =
                        x > 107 && x < 119 && y > 81 && y < 93 && Math.abs(x - 113) > 0.6 && Math.abs(y - 87) > 0.6;
                return window ? 0xFF5FA8D3 : x > 125 && x < 134 && y > 84 ? 0xFF5A3A2C : 0xFFD9C49A;
            }
            if (y <= 74 && y > 55 + Math.abs(x - 121) * 0.8) {
                return (int) y % 4 == 0 ? 0xFF8C3028 : 0xFFBF4538;
            }
            if (y > 88 + 6 * Math.sin(x / 27)) {
                return mix(0xFF69A64B, 0xFF2F5E34, (y - 82) / 38);
            }
            if (y > 60 + 13 * Math.sin(x / 19 + 2) + 3 * Math.sin(x / 5)) {
                return mix(0xFF6B6590, 0xFF3C4A66, (y - 44) / 50);
            }
            return Math.hypot(x - 38, y - 27) < 14 ? 0xFFE8CD4E : mix(0xFF3F7CC4, 0xFFE3B08E, y / 78);
        });
    }

    static Bitmap rings() {
        return paint(
                WIDTH,
                HEIGHT,
                PixelType.RGB8,
                (x, y) -> (int) (Math.hypot(x - 80, y - 60) / 14) % 2 == 0
                        ? 0xFF202838
                        : mix(0xFFE04070, 0xFF30C0B0, x / WIDTH));
    }

    static Bitmap disc() {
        return paint(
                WIDTH,
                HEIGHT,
                PixelType.GREY8,
                (x, y) -> mix(0xFFFFFFFF, 0xFF000000, (Math.hypot(x - 80, y - 60) - 38) / 16));
    }

    static Bitmap star() {
        return paint(
                48,
                48,
                PixelType.RGBA8,
                (x, y) -> Math.hypot(x - 24, y - 24) < 17 + 6 * Math.sin(5 * Math.atan2(24 - y, x - 24))
                        ? 0xFFFFFFFF
                        : 0x00FFFFFF);
    }

    private static int mix(int from, int to, double share) {
        double clamped = Math.max(0, Math.min(1, share));
        int mixed = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            mixed |= (int) Math.round((from >>> shift & 0xFF) * (1 - clamped) + (to >>> shift & 0xFF) * clamped)
                    << shift;
        }
        return mixed;
    }

    private static Bitmap paint(int width, int height, PixelType type, Paint paint) {
        try (Bitmap large =
                Samples.of(Picture.of(width * 3, height * 3, (x, y) -> paint.at((x + 0.5) / 3, (y + 0.5) / 3)))) {
            return large.apply(Resize.exact(width, height).withKernel(Resize.Kernel.BOX), Convert.to(type));
        }
    }
}
