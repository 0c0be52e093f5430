package dev.fimg.gl;

import static org.lwjgl.opengl.GL33C.*;

import dev.fimg.image.Anchor;
import dev.fimg.image.Bitmap;
import java.util.Objects;
import java.util.OptionalDouble;

/**
 * A bitmap's pixels as a {@code GL_TEXTURE_2D}. It does not need the bitmap afterwards.
 *
 * <p>Use it on one thread at a time, on which its context, or one that shares objects with it, is current. Otherwise,
 * or after closing, it throws {@link IllegalStateException}. Close it before the context goes; no garbage collection
 * can free it. Only {@link #bind} and {@link #unbind} change OpenGL's state.
 *
 * <p>It is drawn in pixels from the viewport's top left, and a negative size mirrors it. As in a bitmap, floats count
 * as linear light and integers as gamma-encoded, so drawing one into a framebuffer of the other applies the sRGB curve.
 */
public final class Texture implements AutoCloseable {
    private final ShareGroup group = ShareGroup.join();
    private final int id = glGenTextures();
    private Storage storage;
    private Anchor anchor = Anchor.TOP_LEFT;
    private boolean smooth = true;
    private boolean blending = true;
    private volatile boolean closed;

    private Texture(Storage storage) {
        this.storage = storage;
    }

    /**
     * Uploads a bitmap into the current context. Grey, RGB and RGBA of bytes, shorts or floats go straight from its
     * memory; any other type is first converted to the nearest of these.
     *
     * @throws IllegalArgumentException if it is larger than the driver allows
     */
    public static Texture of(Bitmap bitmap) {
        return of(bitmap, Compression.NONE);
    }

    /** Uploads a bitmap, and has the driver compress it and every update. */
    public static Texture of(Bitmap bitmap, Compression compression) {
        Storage storage = Storage.of(bitmap, Objects.requireNonNull(compression, "compression"));
        Context.require();
        Texture texture = new Texture(storage);
        try (BorrowedState state = new BorrowedState()) {
            state.texture(texture.id);
            glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
            glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
            glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
            storage.fill(bitmap, null);
            return texture;
        } catch (RuntimeException | Error e) {
            texture.close();
            throw e;
        }
    }

    /**
     * Replaces the pixels. Uncompressed storage is reused if the size and type are the same; {@link #id} always stays.
     *
     * @throws IllegalArgumentException if the bitmap is larger than the driver allows, in which case nothing changes
     */
    public void update(Bitmap bitmap) {
        requireUsable();
        Storage needed = Storage.of(bitmap, storage.compression());
        try (BorrowedState state = new BorrowedState()) {
            state.texture(id);
            needed.fill(bitmap, storage);
            storage = needed;
        }
    }

    /** The width in pixels. */
    public int width() {
        requireOpen();
        return storage.width();
    }

    /** The height in pixels. */
    public int height() {
        requireOpen();
        return storage.height();
    }

    /** OpenGL's name for it, for calls of your own. Its (0, 0) is the picture's bottom left. Do not delete it. */
    public int id() {
        requireOpen();
        return id;
    }

    /** Binds it to texture unit 0. */
    public void bind() {
        bind(0);
    }

    /** Binds it to a texture unit, counted from 0, for drawing of your own. The active unit stays as it is. */
    public void bind(int unit) {
        onUnit(unit, () -> glBindTexture(GL_TEXTURE_2D, id));
    }

    /** Takes it off texture unit 0. */
    public void unbind() {
        unbind(0);
    }

    /** Takes it off a texture unit, if it is there. */
    public void unbind(int unit) {
        onUnit(unit, () -> {
            if (glGetInteger(GL_TEXTURE_BINDING_2D) == id) {
                glBindTexture(GL_TEXTURE_2D, 0);
            }
        });
    }

    /** Sets the point of each later drawing that lands on its x and y. At first it is the top left. */
    public void setAnchor(Anchor anchor) {
        requireOpen();
        this.anchor = Objects.requireNonNull(anchor, "anchor");
    }

    /** Sets whether a scaled drawing is filtered, as it is at first, or shows the nearest pixels. */
    public void setSmooth(boolean smooth) {
        requireOpen();
        this.smooth = smooth;
    }

    /** Sets whether a drawing is laid over the framebuffer by its alpha, as it is at first, or replaces it. */
    public void setBlending(boolean blending) {
        requireOpen();
        this.blending = blending;
    }

    /** Draws it at its own size. Like all drawing without a z, this ignores the depth buffer. */
    public void draw(double x, double y) {
        draw(x, y, width(), height());
    }

    /** Draws it at its own size, under your depth test. {@code z} is from -10,000 to 10,000, which is nearest. */
    public void draw(double x, double y, double z) {
        draw(x, y, z, width(), height());
    }

    /** Draws it scaled to a size. */
    public void draw(double x, double y, double width, double height) {
        drawSubsection(x, y, width, height, 0, 0, width(), height());
    }

    /** Draws it scaled to a size, at a depth. */
    public void draw(double x, double y, double z, double width, double height) {
        drawSubsection(x, y, z, width, height, 0, 0, width(), height());
    }

    /** Draws the part whose top left is the source point, unscaled. Nothing is drawn where it leaves the texture. */
    public void drawSubsection(double x, double y, double width, double height, double sourceX, double sourceY) {
        drawSubsection(x, y, width, height, sourceX, sourceY, Math.abs(width), Math.abs(height));
    }

    /** Draws a part unscaled, at a depth. */
    public void drawSubsection(
            double x, double y, double z, double width, double height, double sourceX, double sourceY) {
        drawSubsection(x, y, z, width, height, sourceX, sourceY, Math.abs(width), Math.abs(height));
    }

    /** Draws a part scaled to a size. */
    public void drawSubsection(
            double x,
            double y,
            double width,
            double height,
            double sourceX,
            double sourceY,
            double sourceWidth,
            double sourceHeight) {
        paint(
                new Span(x - anchor.x(width), width, sourceX, sourceWidth),
                new Span(y - anchor.y(height), height, sourceY, sourceHeight),
                OptionalDouble.empty());
    }

    /** Draws a part scaled to a size, at a depth. */
    public void drawSubsection(
            double x,
            double y,
            double z,
            double width,
            double height,
            double sourceX,
            double sourceY,
            double sourceWidth,
            double sourceHeight) {
        paint(
                new Span(x - anchor.x(width), width, sourceX, sourceWidth),
                new Span(y - anchor.y(height), height, sourceY, sourceHeight),
                OptionalDouble.of(z));
    }

    /** Whether it has been closed. */
    public boolean isClosed() {
        return closed;
    }

    /**
     * Deletes it. Closing again does nothing.
     *
     * @throws IllegalStateException if its context is not current, in which case it stays open
     */
    @Override
    public void close() {
        if (!closed) {
            group.requireCurrent();
            closed = true;
            glDeleteTextures(id);
            group.leave();
        }
    }

    @Override
    public String toString() {
        return "Texture[" + storage.width() + "x" + storage.height() + " " + storage.layout()
                + (closed ? ", closed]" : "]");
    }

    private void paint(Span across, Span down, OptionalDouble z) {
        requireUsable();
        group.draw(new Quad(id, storage, across, down, z, smooth, blending));
    }

    private void onUnit(int unit, Runnable action) {
        requireUsable();
        int units = glGetInteger(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS);
        if (unit < 0 || unit >= units) {
            throw new IllegalArgumentException("the texture unit must be 0 to " + (units - 1) + ", was " + unit
                    + (unit >= GL_TEXTURE0 ? "; give the number, not a constant such as GL_TEXTURE0" : ""));
        }
        try (BorrowedState state = new BorrowedState()) {
            state.activeUnit(unit);
            action.run();
        }
    }

    private void requireUsable() {
        requireOpen();
        group.requireCurrent();
    }

    private void requireOpen() {
        if (closed) {
            throw new IllegalStateException("the texture is closed; make another with Texture.of");
        }
    }
}
