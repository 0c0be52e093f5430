package dev.fimg.image;

import static dev.fimg.capi.FreeImage.FreeImage_GetDotsPerMeterX;
import static dev.fimg.capi.FreeImage.FreeImage_GetDotsPerMeterY;
import static dev.fimg.capi.FreeImage.FreeImage_SetDotsPerMeterX;
import static dev.fimg.capi.FreeImage.FreeImage_SetDotsPerMeterY;

import dev.fimg.image.internal.IccProfiles;
import dev.fimg.image.internal.Tags;
import java.util.Optional;

/** What a {@link Bitmap} carries beside its pixels. This is a live view, which works while the bitmap is open. */
public final class Metadata {
    private static final double METRES_PER_INCH = 0.0254;

    private final Guard guard;

    Metadata(Guard guard) {
        this.guard = guard;
    }

    /** A copy of the ICC profile. Without one, colours are taken as sRGB. */
    public Optional<byte[]> iccProfile() {
        return guard.read(IccProfiles::get);
    }

    /** Attaches a copy of an ICC profile, and leaves the pixels as they are. */
    public void setIccProfile(byte[] profile) {
        guard.edit(dib -> IccProfiles.set(dib, profile));
    }

    /** Removes the ICC profile, and leaves the pixels as they are. */
    public void removeIccProfile() {
        guard.edit(IccProfiles::remove);
    }

    /** Pixels per inch across. It is stored in whole pixels per metre. */
    public double dpiX() {
        return guard.read(dib -> FreeImage_GetDotsPerMeterX(dib) * METRES_PER_INCH);
    }

    /** Pixels per inch down. */
    public double dpiY() {
        return guard.read(dib -> FreeImage_GetDotsPerMeterY(dib) * METRES_PER_INCH);
    }

    /** Sets the pixels per inch, across and down, each from 1 to 65,535. */
    public void setDpi(double x, double y) {
        if (!(Math.min(x, y) >= 1 && Math.max(x, y) <= 65_535)) {
            throw new IllegalArgumentException("dpi must be 1 to 65535, was " + x + " by " + y);
        }
        guard.edit(dib -> {
            FreeImage_SetDotsPerMeterX(dib, (int) Math.round(x / METRES_PER_INCH));
            FreeImage_SetDotsPerMeterY(dib, (int) Math.round(y / METRES_PER_INCH));
        });
    }

    /** Removes EXIF, XMP, IPTC, comments, the thumbnail and the ICC profile. The resolution stays. */
    public void clear() {
        guard.edit(dib -> {
            Tags.clear(dib);
            IccProfiles.remove(dib);
        });
    }
}
