package dev.fimg.gl;

import static org.lwjgl.opengl.GL33C.*;

import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.image.Rect;
import dev.fimg.ops.Convert;

/**
 * Reads what has been drawn, from the framebuffer that is bound for reading. Read a window before you swap its buffers.
 *
 * <p>As in a bitmap, a framebuffer's floats count as linear light and its integers as gamma-encoded, so reading one as
 * the other applies the sRGB curve. A type without alpha ignores the framebuffer's. OpenGL's state is left as it was.
 */
public final class Framebuffer {
    private Framebuffer() {}

    /**
     * The whole viewport as a new bitmap, which the caller closes.
     *
     * @throws IllegalStateException if no context is current, or its framebuffer cannot be read
     */
    public static Bitmap read(PixelType type) {
        Context.require();
        Viewport viewport = Viewport.current();
        if (viewport.width() == 0 || viewport.height() == 0) {
            throw new IllegalStateException("the viewport is empty, so there is nothing to read; call glViewport");
        }
        return read(new Rect(0, 0, viewport.width(), viewport.height()), type);
    }

    /**
     * A rectangle, counted from the viewport's top left, as a new bitmap, which the caller closes.
     *
     * @throws IndexOutOfBoundsException if it is not inside the viewport
     * @throws IllegalStateException if no context is current, or its framebuffer cannot be read
     */
    public static Bitmap read(Rect area, PixelType type) {
        Context.require();
        Viewport viewport = Viewport.current();
        if (area.left() < 0 || area.top() < 0 || area.right() > viewport.width() || area.bottom() > viewport.height()) {
            throw new IndexOutOfBoundsException(area.width() + "x" + area.height() + " at (" + area.left() + ", "
                    + area.top() + ") is not inside the " + viewport.width() + "x" + viewport.height() + " viewport");
        }
        Layout layout = layout(Surface.forReading(), type);
        Bitmap pixels = Bitmap.allocate(area.width(), area.height(), layout.type);
        try (BorrowedState state = new BorrowedState()) {
            state.disable(GL_FRAMEBUFFER_SRGB);
            state.set(GL_CLAMP_READ_COLOR, GL_FIXED_ONLY, each -> glClampColor(GL_CLAMP_READ_COLOR, each));
            int x = viewport.left() + area.left();
            int y = viewport.belowTop(area.bottom());
            Rows.pack(
                    pixels,
                    address -> glReadPixels(
                            x, y, area.width(), area.height(), layout.format(), layout.sampleType, address));
        }
        if (layout.type == type) {
            return pixels;
        }
        try (pixels) {
            return pixels.apply(Convert.to(type));
        }
    }

    /** Always colour, and floats only from floats: OpenGL takes red for grey, and knows nothing of the curve. */
    private static Layout layout(Surface surface, PixelType wanted) {
        if (surface == Surface.LINEAR) {
            return wanted.hasAlpha() ? Layout.RGBAF : Layout.RGBF;
        }
        if (Layout.nearest(wanted).sampleType == GL_UNSIGNED_BYTE) {
            return wanted.hasAlpha() ? Layout.RGBA8 : Layout.RGB8;
        }
        return wanted.hasAlpha() ? Layout.RGBA16 : Layout.RGB16;
    }
}
