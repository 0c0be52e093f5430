package dev.fimg.plus;

import static dev.fimg.capi.FreeImage.*;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import com.sun.jna.Structure;
import dev.fimg.capi.FIBITMAP;
import dev.fimg.capi.FIRGBAF;
import dev.fimg.capi.FreeImage;
import dev.fimg.faithful.internal.DibOwner;
import dev.fimg.faithful.internal.Hazards;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The part of {@link FipImage} that cuts, pastes, turns and scales it. */
@SuppressWarnings("exports")
abstract class ImageGeometry extends ImageColors {
    private static final int OPAQUE_PASTE = 256;

    /** FreeImage does not check that its tables of weights for a longer side could be allocated. */
    private static final int LONGEST_SIDE = 1 << 24;

    /** FreeImage reduces an angle by subtracting 360 in a loop. */
    private static final double LARGEST_NUMBER = 1e9;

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
        return areOrdinary(angle, shiftX, shiftY, originX, originY)
                && transform(
                        "rotateEx", dib -> FreeImage_RotateEx(dib, angle, shiftX, shiftY, originX, originY, useMask));
    }

    /** Swaps left and right. */
    public boolean flipHorizontal() {
        return edit("flipHorizontal", FreeImage::FreeImage_FlipHorizontal);
    }

    /** Swaps top and bottom. */
    public boolean flipVertical() {
        return edit("flipVertical", dib -> Hazards.isView(dib) ? flipView(dib) : FreeImage_FlipVertical(dib));
    }

    /** Scales to a size with a FILTER constant. */
    public boolean rescale(int width, int height, int filter) {
        return require(Math.max(width, height) <= LONGEST_SIDE, "a side can be at most " + LONGEST_SIDE)
                && resample("rescale", dib -> FreeImage_Rescale(dib, width, height, filter));
    }

    /** Shrinks into a square, and converts to a standard bitmap. */
    public boolean makeThumbnail(int maxSize) {
        return makeThumbnail(maxSize, true);
    }

    /** Shrinks into a square, and converts to a standard bitmap if asked. */
    public boolean makeThumbnail(int maxSize, boolean convert) {
        return resample("makeThumbnail", dib -> FreeImage_MakeThumbnail(dib, maxSize, convert));
    }

    private boolean rotateOn(double angle, @Nullable Pointer background) {
        return areOrdinary(angle)
                && resample("rotate", dib -> isTurnable(dib) ? FreeImage_Rotate(dib, angle, background) : null);
    }

    private static boolean isTurnable(@Nullable FIBITMAP dib) {
        return FreeImage_GetImageType(dib) != FIT_BITMAP || (FreeImage_GetBPP(dib) != 4 && FreeImage_GetBPP(dib) != 16);
    }

    private boolean resample(String method, DibOwner.Finder<FIBITMAP> function) {
        return transform(
                method, dib -> RESAMPLED_TYPES.contains(FreeImage_GetImageType(dib)) ? function.find(dib) : null);
    }

    private boolean areOrdinary(double... numbers) {
        return require(
                DoubleStream.of(numbers).allMatch(number -> Math.abs(number) <= LARGEST_NUMBER),
                "angles and distances must be numbers of at most a billion");
    }

    /** FreeImage swaps whole pitches, which reach outside a view and past the end of its parent. */
    private static boolean flipView(@Nullable FIBITMAP view) {
        FIBITMAP copy = FreeImage_Clone(view);
        try {
            return FreeImage_FlipVertical(copy) && FreeImage_Paste(view, copy, 0, 0, OPAQUE_PASTE);
        } finally {
            FreeImage_Unload(copy);
        }
    }
}
