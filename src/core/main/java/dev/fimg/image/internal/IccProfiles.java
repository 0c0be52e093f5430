package dev.fimg.image.internal;

import static dev.fimg.capi.FreeImage.FIICC_COLOR_IS_CMYK;
import static dev.fimg.capi.FreeImage.FreeImage_CreateICCProfile;
import static dev.fimg.capi.FreeImage.FreeImage_DestroyICCProfile;
import static dev.fimg.capi.FreeImage.FreeImage_GetICCProfile;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.fimg.capi.FIBITMAP;
import dev.fimg.capi.FIICCPROFILE;
import dev.fimg.image.PixelType;
import java.util.Objects;
import java.util.Optional;

/** The ICC profile of a FIBITMAP, and the CMYK mark that FreeImage keeps beside it. */
public final class IccProfiles {
    private static final int HEADER_SIZE = 128;
    private static final int COLOR_SPACE_OFFSET = 16;
    private static final int SIGNATURE_OFFSET = 36;

    private IccProfiles() {}

    public static Optional<byte[]> get(FIBITMAP dib) {
        FIICCPROFILE profile = struct(dib);
        return profile.data == null || profile.size <= 0
                ? Optional.empty()
                : Optional.of(profile.data.getByteArray(0, profile.size));
    }

    public static void set(FIBITMAP dib, byte[] profile) {
        FreeImage_CreateICCProfile(dib, profile, profile.length);
    }

    public static void remove(FIBITMAP dib) {
        FreeImage_DestroyICCProfile(dib);
    }

    /** Whether this is a profile at all, and one for pixels of this type. */
    public static boolean fits(byte[] profile, PixelType type) {
        if (profile.length < HEADER_SIZE || !new String(profile, SIGNATURE_OFFSET, 4, ISO_8859_1).equals("acsp")) {
            return false;
        }
        String space = new String(profile, COLOR_SPACE_OFFSET, 4, ISO_8859_1);
        return switch (ColorModel.of(type)) {
            case GREY -> space.equals("GRAY");
            case RGB, RGBA -> space.equals("RGB ");
            case CMYK -> space.equals("CMYK");
        };
    }

    static boolean isCmyk(FIBITMAP dib) {
        return (struct(dib).flags & FIICC_COLOR_IS_CMYK) != 0;
    }

    static void markCmyk(FIBITMAP dib) {
        struct(dib).writeField("flags", (short) FIICC_COLOR_IS_CMYK);
    }

    private static FIICCPROFILE struct(FIBITMAP dib) {
        return Objects.requireNonNull(FreeImage_GetICCProfile(dib));
    }
}
