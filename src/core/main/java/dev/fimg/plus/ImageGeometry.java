package dev.fimg.plus;

import static dev.fimg.capi.FreeImage.*;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import com.sun.jna.Structure;
import dev.fimg.capi.FIBITMAP;
import dev.fimg.capi.FIRGBAF;
import dev.fimg.capi.FreeImage;
import dev.fimg.faithful.internal.DibOwner;
import dev.fimg.faithful.internal.Guarded;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The part of {@link FipImage} that cuts, pastes, turns and scales it. */
@SuppressWarnings("exports")
abstract class ImageGeometry extends ImageColors {
    private static final int OPAQUE_PASTE = 256;

    /** FreeImage would turn the others black. */
    private static final Set<Integer> RESAMPLED_TYPES =
            Set.of(FIT_BITMAP, FIT_UINT16, FIT_RGB16, FIT_RGBA16, FIT_FLOAT, FIT_RGBF, FIT_RGBAF);

    /** Copies a rectangle into {@code target}. Rows count from the top; right and bottom are outside it. */
    public boolean copySubImage(FipImage target, int left, int top, int right, int bottom) {
        return require(isValid(), "the image is empty")
                && derive("copySubImage", target, dib -> FreeImage_Copy(dib, left, top, right, bottom));
    }

    /** Keeps only a rectangle. Rows count from the top; right and bottom are outside it. */
    public boolean crop(int left, int top, int right, int bottom) {
        return transform("crop", dib -> FreeImage_Copy(dib, left, top, right, bottom));
    }

    /** Makes {@code view} a rectangle that shares these pixels, and keeps them alive. */
    public boolean createView(FipImage view, int left, int top, int right, int bottom) {
        return explained("createView", () -> {
            view.modified |= view.owner.view(owner, left, top, right, bottom);
            if (view.isValid()) {
                view.fif = FIF_UNKNOWN;
            }
            return view.isValid();
        });
    }

    /** Copies {@code source} into this image. */
    public boolean pasteSubImage(FipImage source, int left, int top) {
        return pasteSubImage(source, left, top, OPAQUE_PASTE);
    }

    /** Blends {@code source} into this image with an alpha of up to 255, or above that copies it. */
    public boolean pasteSubImage(FipImage source, int left, int top, int alpha) {
        modified |= isValid();
        return explained(
                "pasteSubImage",
                () -> owner.useWith(source.owner, (dib, patch) -> FreeImage_Paste(dib, patch, left, top, alpha)));
    }

    /** Turns counter-clockwise by degrees, growing the canvas with black. */
    public boolean rotate(double angle) {
        return rotateOn(angle, null);
    }

    /** The same on a background of the image's type, such as an RGBQUAD or a FIRGBF. */
    public boolean rotate(double angle, @Nullable Structure background) {
        if (background == null) {
            return rotate(angle);
        }
        background.write();
        return rotate(angle, background.getPointer().getByteArray(0, background.size()));
    }

    /** The same on a background given as the bytes of one pixel. */
    public boolean rotate(double angle, byte[] background) {
        try (Memory color = new Memory(Math.max(background.length, new FIRGBAF().size()))) {
            color.write(0, background, 0, background.length);
            return hasRoom(background, getBitsPerPixel() / 8) && rotateOn(angle, color);
        }
    }

    /** Turns about an origin and shifts, with B-splines, keeping the size. With no mask the edges are mirrored. */
    public boolean rotateEx(
            double angle, double shiftX, double shiftY, double originX, double originY, boolean useMask) {
        return transform("rotateEx", dib -> Guarded.rotateEx(dib, angle, shiftX, shiftY, originX, originY, useMask));
    }

    /** Swaps left and right. */
    public boolean flipHorizontal() {
        return edit("flipHorizontal", FreeImage::FreeImage_FlipHorizontal);
    }

    /** Swaps top and bottom. */
    public boolean flipVertical() {
        return edit("flipVertical", Guarded::flipVertical);
    }

    /** Scales to a size with a FILTER constant. */
    public boolean rescale(int width, int height, int filter) {
        return resample("rescale", dib -> Guarded.rescale(dib, width, height, filter));
    }

    /** Shrinks into a square, and converts to a standard bitmap. */
    public boolean makeThumbnail(int maxSize) {
        return makeThumbnail(maxSize, true);
    }

    /** Shrinks into a square, and converts to a standard bitmap if asked. */
    public boolean makeThumbnail(int maxSize, boolean convert) {
        return resample("makeThumbnail", dib -> Guarded.makeThumbnail(dib, maxSize, convert));
    }

    private boolean rotateOn(double angle, @Nullable Pointer background) {
        return transform("rotate", dib -> Guarded.rotate(dib, angle, background));
    }

    private boolean resample(String method, DibOwner.Finder<FIBITMAP> function) {
        return transform(
                method, dib -> RESAMPLED_TYPES.contains(FreeImage_GetImageType(dib)) ? function.find(dib) : null);
    }
}
