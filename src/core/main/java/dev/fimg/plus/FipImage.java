package dev.fimg.plus;

import static dev.fimg.capi.FreeImage.FIF_UNKNOWN;
import static dev.fimg.capi.FreeImage.FIT_BITMAP;
import static dev.fimg.capi.FreeImage.FreeImage_Clone;
import static dev.fimg.capi.FreeImage.FreeImage_GetColorsUsed;
import static dev.fimg.capi.FreeImage.FreeImage_GetFileTypeFromMemory;
import static dev.fimg.capi.FreeImage.FreeImage_GetPalette;

import com.sun.jna.Pointer;
import dev.fimg.capi.FIBITMAP;
import dev.fimg.capi.FIMEMORY;
import dev.fimg.capi.FreeImage;
import dev.fimg.capi.FreeImageIO;
import dev.fimg.capi.RGBQUAD;
import dev.fimg.faithful.internal.Codecs;
import dev.fimg.faithful.internal.Guarded;
import dev.fimg.faithful.internal.HandleChannel;
import dev.fimg.image.Bitmap;
import dev.fimg.io.Source;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * FreeImagePlus's {@code fipImage}: one bitmap that is changed in place. Formats, flags, types and filters are the
 * constants of {@link FreeImage}. After a false, {@link #getLastError()} says why.
 *
 * <p>Close it when you are done; one that is forgotten is freed after garbage collection. A closed image is an empty
 * one. Calls from several threads run one at a time.
 */
@SuppressWarnings("exports")
public class FipImage extends ImageFiles implements AutoCloseable {
    /** An empty image. */
    public FipImage() {}

    /** A black standard bitmap, as in FreeImagePlus 3.0. It is empty if that cannot be allocated. */
    public FipImage(int width, int height, int bpp) {
        this(FIT_BITMAP, width, height, bpp);
    }

    /** A black image of a FIT type. It is empty if that cannot be allocated, or if a number is 0. */
    public FipImage(int imageType, int width, int height, int bpp) {
        if (width != 0 && height != 0 && bpp != 0) {
            setSize(imageType, width, height, bpp, 0, 0, 0);
        }
    }

    /** A deep copy. */
    public FipImage(FipImage source) {
        assign(source);
    }

    /** A deep copy of a raw bitmap, which stays yours. */
    public FipImage(@Nullable FIBITMAP dib) {
        adopt(FreeImage_Clone(dib));
    }

    /** Takes over a bitmap's memory without a copy. The bitmap is closed afterwards. */
    public static FipImage from(Bitmap bitmap) {
        FipImage image = new FipImage();
        image.owner.take(bitmap);
        return image;
    }

    /**
     * Gives the memory to a new bitmap without a copy. The caller closes that, and this image is empty afterwards.
     *
     * @throws IllegalStateException if there are no pixels
     */
    public Bitmap toBitmap() {
        Bitmap bitmap = owner.toBitmap();
        modified = true;
        return bitmap;
    }

    /** A file's FIF format, by its content and then its extension, or FIF_UNKNOWN. */
    public static int identifyFIF(String fileName) {
        int format = identify(() -> Source.of(Codecs.path(fileName)));
        return format == FIF_UNKNOWN ? Codecs.formatOfName(fileName) : format;
    }

    /** The same as {@link #identifyFIF}, on every platform. */
    public static int identifyFIFU(String fileName) {
        return identifyFIF(fileName);
    }

    /** The FIF format of what follows in a handle, which is left where it stood, or FIF_UNKNOWN. */
    public static int identifyFIFFromHandle(@Nullable FreeImageIO io, @Nullable Pointer handle) {
        return identify(() -> HandleChannel.source(io, handle));
    }

    /** The FIF format of what follows in a raw memory stream, or FIF_UNKNOWN. */
    public static int identifyFIFFromMemory(@Nullable FIMEMORY memory) {
        return FreeImage_GetFileTypeFromMemory(memory);
    }

    /** The FIF format of what follows in a memory stream, or FIF_UNKNOWN. */
    public static int identifyFIFFromMemory(FipMemoryIO memory) {
        return memory.getFileType();
    }

    /** Becomes a black standard bitmap, as in FreeImagePlus 3.0. */
    public boolean setSize(int width, int height, int bpp) {
        return setSize(FIT_BITMAP, width, height, bpp);
    }

    /** With masks 0. */
    public boolean setSize(int imageType, int width, int height, int bpp) {
        return setSize(imageType, width, height, bpp, 0);
    }

    /** With the other masks 0. */
    public boolean setSize(int imageType, int width, int height, int bpp, int redMask) {
        return setSize(imageType, width, height, bpp, redMask, 0);
    }

    /** With the blue mask 0. */
    public boolean setSize(int imageType, int width, int height, int bpp, int redMask, int greenMask) {
        return setSize(imageType, width, height, bpp, redMask, greenMask, 0);
    }

    /** Becomes a black image of a FIT type, or empty if that fails. Colour {@code i} of a palette is grey {@code i}. */
    public final boolean setSize(
            int imageType, int width, int height, int bpp, int redMask, int greenMask, int blueMask) {
        owner.clear();
        FIBITMAP dib = Guarded.allocate(imageType, width, height, bpp, redMask, greenMask, blueMask);
        RGBQUAD palette = FreeImage_GetPalette(dib);
        for (int i = 0; palette != null && i < FreeImage_GetColorsUsed(dib); i++) {
            palette.getPointer().setMemory(4L * i, 3, (byte) i);
        }
        modified |= dib != null;
        return require(
                owner.replace(dib),
                "a " + width + "x" + height + " image of type " + imageType + " at " + bpp
                        + " bits cannot be allocated");
    }

    /** C++'s {@code operator=}: becomes a deep copy. As there, an empty source leaves the pixels as they were. */
    public final FipImage assign(FipImage source) {
        if (source.owner != owner) {
            modified |= owner.replace(source.owner.find(FreeImage::FreeImage_Clone));
            fif = source.fif;
        }
        return this;
    }

    /**
     * C++'s {@code operator=}: takes ownership of a raw bitmap, which you must not unload. One that another object
     * owns, such as a locked page, is shared with it. Null leaves the pixels as they were.
     */
    public FipImage assign(@Nullable FIBITMAP dib) {
        adopt(dib);
        origin = dib == null ? origin : dib;
        return this;
    }

    /** Frees the bitmap, as soon as no call, view or buffer uses it. */
    public void clear() {
        owner.clear();
        origin = null;
        modified = true;
    }

    /** The same as {@link #clear()}. */
    @Override
    public void close() {
        clear();
    }

    /** For subclasses: takes ownership of an operation's result, unless it is null, and keeps the format. */
    protected boolean replace(@Nullable FIBITMAP dib) {
        modified |= dib != null;
        return require(owner.replace(dib), "the new bitmap is null");
    }

    /** For subclasses: the same with a deep copy of {@code image}. */
    protected boolean replace(FipImage image) {
        return replace(image.owner.find(FreeImage::FreeImage_Clone));
    }

    static int identify(Call<Source> opener) {
        try {
            return Codecs.identify(opener.run());
        } catch (IOException unreadable) {
            return FIF_UNKNOWN;
        }
    }
}
