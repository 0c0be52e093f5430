package dev.fimg.ops.internal.paint;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Colors;
import dev.fimg.image.PixelType;
import dev.fimg.image.Rect;
import dev.fimg.image.internal.ColorModel;
import dev.fimg.image.internal.Raster;
import dev.fimg.image.internal.SampleType;
import dev.fimg.ops.Blend.AlphaRule;
import dev.fimg.ops.Blend.Mode;
import java.nio.ByteBuffer;
import java.util.function.BiConsumer;

/** A second image at a place on the first. Only the pixels that it covers cost more than a copy. */
public final class Overlay {
    private final Bitmap source;
    private final Bitmap second;
    private final int x;
    private final int y;

    /** The covered part of the source, which may have no width or no height. */
    private final int left;

    private final int top;
    private final int width;
    private final int height;

    public Overlay(Bitmap source, Bitmap second, int x, int y) {
        this(source, second, x, y, Rect.of(source));
    }

    /** The second image counts only inside {@code clip}, a rectangle of the first. */
    Overlay(Bitmap source, Bitmap second, int x, int y, Rect clip) {
        this.source = source;
        this.second = second;
        this.x = x;
        this.y = y;
        left = Math.max(0, Math.max(x, clip.left()));
        top = Math.max(0, Math.max(y, clip.top()));
        width = (int) Math.max(0, Math.min(Math.min(source.width(), clip.right()), (long) x + second.width()) - left);
        height = width == 0
                ? 0
                : (int) Math.max(
                        0, Math.min(Math.min(source.height(), clip.bottom()), (long) y + second.height()) - top);
    }

    public Bitmap paste() {
        if (Canvas.storedAlike(source, second)) {
            return paint(source.type(), source.type(), this::copy);
        }
        PixelType type = Canvas.typeFor(source, ColorModel.of(second));
        return keepingBinary(true, paint(type, type, this::copy));
    }

    public Bitmap composite(double opacity) {
        PixelType type = Canvas.typeFor(source, secondColors());
        PixelType secondType = secondType(type);
        if (opacity == 1 && !type.hasAlpha() && secondType == type) {
            return keepingBinary(true, paint(type, type, this::copy));
        }
        Fade fade = new Fade(type, secondType, width);
        return paint(type, secondType, byRuns((run, others) -> fade.cover(run, others, opacity)));
    }

    public Bitmap mix(Mode mode, AlphaRule alpha, int background) {
        Ink ink = new Ink.Color(background, 1);
        boolean mixesAlpha = alpha == AlphaRule.MIX && ColorModel.of(second) == ColorModel.RGBA;
        ColorModel painted = mode == Mode.MASK || mode == Mode.SRC_BLEND ? ink.model() : ColorModel.GREY;
        PixelType type = Canvas.typeFor(source, mixesAlpha ? ColorModel.RGBA : Canvas.union(secondColors(), painted));
        PixelType secondType = secondType(type);
        Mixer mixer = new Mixer(mode, mixesAlpha, ink, type, secondType, width);
        boolean makesGreys = mode == Mode.AVERAGE || (background != Colors.BLACK && background != Colors.WHITE);
        return keepingBinary(!makesGreys, paint(type, secondType, byRuns(mixer::mix)));
    }

    private ColorModel secondColors() {
        return ColorModel.of(second) == ColorModel.GREY ? ColorModel.GREY : ColorModel.RGB;
    }

    /** The canvas's samples and colours, and the second image's own alpha. */
    private PixelType secondType(PixelType canvas) {
        ColorModel model = ColorModel.of(second) == ColorModel.RGBA ? ColorModel.RGBA : ColorModel.RGB;
        return canvas.channels() == 1 ? canvas : model.at(SampleType.of(canvas));
    }

    private Bitmap keepingBinary(boolean onlyBlackAndWhite, Bitmap result) {
        return onlyBlackAndWhite && Binary.is(source) && Binary.is(second) ? Binary.repack(result) : result;
    }

    private Bitmap paint(PixelType type, PixelType secondType, BiConsumer<Raster, Raster> work) {
        return Canvas.read(
                second, secondType, others -> Canvas.paint(source, type, target -> work.accept(target, others)));
    }

    private BiConsumer<Raster, Raster> byRuns(BiConsumer<ByteBuffer, ByteBuffer> work) {
        return (target, others) -> {
            for (int row = top; row < top + height; row++) {
                work.accept(Canvas.span(target, row, left, width), Canvas.span(others, row - y, left - x, width));
            }
        };
    }

    private void copy(Raster target, Raster others) {
        if (target.type().bitsPerPixel() >= 8) {
            byRuns(ByteBuffer::put).accept(target, others);
            return;
        }
        for (int row = top; row < top + height; row++) {
            ByteBuffer from = others.plane().row(row - y);
            ByteBuffer to = target.plane().row(row);
            for (int column = left; column < left + width; column++) {
                target.plane().copyPixel(from, column - x, to, column);
            }
        }
    }
}
