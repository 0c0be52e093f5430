package dev.fimg.plus;

import static dev.fimg.capi.FreeImage.*;

import com.sun.jna.Structure;
import dev.fimg.capi.BITMAPINFO;
import dev.fimg.capi.BITMAPINFOHEADER;
import dev.fimg.capi.FIBITMAP;
import dev.fimg.capi.FreeImage;
import dev.fimg.faithful.internal.DibOwner;
import dev.fimg.format.ImageException;
import dev.fimg.format.internal.Messages;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The part of {@link FipImage} that owns the bitmap and describes it. */
@SuppressWarnings("exports")
abstract class ImageState extends FipObject {
    final DibOwner owner = new DibOwner();
    volatile int fif = FIF_UNKNOWN;
    volatile boolean modified;

    /** The raw bitmap that was last assigned. It tells which locked page this is, even after a conversion. */
    volatile @Nullable FIBITMAP origin;

    @Override
    public boolean isValid() {
        return !owner.isEmpty();
    }

    /** The raw bitmap for the C API, or null. It stays this image's, and lasts until that is replaced or closed. */
    public @Nullable FIBITMAP getFIBITMAP() {
        return owner.find(dib -> dib);
    }

    /** The FIT constant. */
    public int getImageType() {
        return read(FreeImage::FreeImage_GetImageType);
    }

    /** The format that was last loaded or saved, or FIF_UNKNOWN. */
    public int getFIF() {
        return fif;
    }

    /** In pixels. */
    public int getWidth() {
        return read(FreeImage::FreeImage_GetWidth);
    }

    /** In pixels. */
    public int getHeight() {
        return read(FreeImage::FreeImage_GetHeight);
    }

    /** The pitch: the bytes from one row to the next. */
    public int getScanWidth() {
        return read(FreeImage::FreeImage_GetPitch);
    }

    /** The bytes of a row, without padding. */
    public int getLine() {
        return read(FreeImage::FreeImage_GetLine);
    }

    /** The depth. */
    public int getBitsPerPixel() {
        return read(FreeImage::FreeImage_GetBPP);
    }

    /** The bytes of the header, palette and pixels. */
    public int getImageSize() {
        return read(FreeImage::FreeImage_GetDIBSize);
    }

    /** The bytes in use, metadata included. */
    public int getImageMemorySize() {
        return read(FreeImage::FreeImage_GetMemorySize);
    }

    /** A copy of the header and the first colour, or null. */
    public @Nullable BITMAPINFO getInfo() {
        return owner.find(dib -> copy(FreeImage_GetInfo(dib), new BITMAPINFO()));
    }

    /** A copy of the header, or null. */
    public @Nullable BITMAPINFOHEADER getInfoHeader() {
        return owner.find(dib -> copy(FreeImage_GetInfoHeader(dib), new BITMAPINFOHEADER()));
    }

    /** In pixels per centimetre. */
    public double getHorizontalResolution() {
        return Integer.toUnsignedLong(read(FreeImage::FreeImage_GetDotsPerMeterX)) / 100.0;
    }

    /** In pixels per centimetre. */
    public double getVerticalResolution() {
        return Integer.toUnsignedLong(read(FreeImage::FreeImage_GetDotsPerMeterY)) / 100.0;
    }

    /** In pixels per centimetre. */
    public void setHorizontalResolution(double value) {
        run(dib -> FreeImage_SetDotsPerMeterX(dib, perMetre(value)));
    }

    /** In pixels per centimetre. */
    public void setVerticalResolution(double value) {
        run(dib -> FreeImage_SetDotsPerMeterY(dib, perMetre(value)));
    }

    /** The FIC constant. It scans the pixels of a 32-bit image. */
    public int getColorType() {
        return read(FreeImage::FreeImage_GetColorType);
    }

    /** Whether this has 8 bits and a ramp of greys. */
    public boolean isGrayscale() {
        return read(dib -> FreeImage_GetBPP(dib) == 8 && FreeImage_GetColorType(dib) != FIC_PALETTE);
    }

    /** Whether the image has changed since {@code setModified(false)}. Writes through a buffer do not count. */
    public boolean isModified() {
        return modified;
    }

    /** Marks the image as changed. */
    public void setModified() {
        setModified(true);
    }

    /** Marks the image as changed or not. */
    public void setModified(boolean status) {
        modified = status;
    }

    final <T extends @Nullable Object> T read(DibOwner.User<T, RuntimeException> getter) {
        return owner.use(getter);
    }

    final void run(Consumer<@Nullable FIBITMAP> action) {
        read(dib -> {
            action.accept(dib);
            return true;
        });
    }

    /** Calls FreeImage, and explains a false. */
    final boolean call(String method, DibOwner.User<Boolean, RuntimeException> function) {
        return explained(method, () -> read(function));
    }

    /** The same for a change in place, which counts as one even if it fails. */
    final boolean edit(String method, DibOwner.User<Boolean, RuntimeException> function) {
        modified |= isValid();
        return call(method, function);
    }

    /** Replaces the bitmap with what FreeImage makes of it, or keeps it and explains why. */
    final boolean transform(String method, DibOwner.Finder<FIBITMAP> function) {
        boolean replaced = explained(method, () -> isValid() && owner.transform(function));
        modified |= replaced;
        return replaced;
    }

    /** Gives {@code target} what FreeImage makes of this. As in C++, the result is whether it holds an image then. */
    final boolean derive(String method, ImageState target, DibOwner.Finder<FIBITMAP> function) {
        return explained(method, () -> {
            target.adopt(owner.find(function));
            return target.isValid();
        });
    }

    final void adopt(@Nullable FIBITMAP dib) {
        if (!Objects.equals(dib, getFIBITMAP())) {
            modified |= owner.replace(dib);
            fif = FIF_UNKNOWN;
        }
    }

    final boolean explained(String method, BooleanSupplier function) {
        return attempt(() -> {
            try (Messages messages = new Messages()) {
                if (!function.getAsBoolean()) {
                    throw new ImageException(
                            method + " failed" + messages.quoted() + ": " + read(ImageState::obstacle));
                }
            }
        });
    }

    private static String obstacle(@Nullable FIBITMAP dib) {
        if (dib == null) {
            return "the image is empty; load or allocate one first";
        }
        if (!FreeImage_HasPixels(dib)) {
            return "the image has no pixels; load it without FIF_LOAD_NOPIXELS";
        }
        return "FreeImage does not do that, with these arguments, to a " + FreeImage_GetWidth(dib) + "x"
                + FreeImage_GetHeight(dib) + " image of type " + FreeImage_GetImageType(dib) + " at "
                + FreeImage_GetBPP(dib) + " bits; check them, or convert it";
    }

    private static int perMetre(double perCentimetre) {
        return (int) (long) (perCentimetre * 100 + 0.5);
    }

    private static <T extends Structure> @Nullable T copy(@Nullable T original, T copy) {
        if (original == null) {
            return null;
        }
        copy.getPointer().write(0, original.getPointer().getByteArray(0, copy.size()), 0, copy.size());
        copy.read();
        return copy;
    }
}
