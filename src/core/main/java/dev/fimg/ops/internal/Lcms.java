package dev.fimg.ops.internal;

import com.sun.jna.Function;
import com.sun.jna.Pointer;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.ColorModel;
import dev.fimg.image.internal.ColorOrder;
import dev.fimg.image.internal.Raster;
import dev.fimg.image.internal.SampleType;
import dev.fimg.internal.natives.Linker;
import org.jspecify.annotations.Nullable;

/** The few functions of Little CMS that we use. FreeImage brings the library, through LibRaw. */
final class Lcms {
    private static final int PERCEPTUAL = 0;
    private static final int COPY_ALPHA = 0x0400_0000;

    // The fields of a pixel format in lcms2.h.
    private static final int CHANNELS_SHIFT = 3;
    private static final int ONE_EXTRA_CHANNEL = 1 << 7;
    private static final int REVERSED = 1 << 10;
    private static final int FIRST_CHANNEL_LAST = 1 << 14;
    private static final int GREY_SPACE = 3 << 16;
    private static final int RGB_SPACE = 4 << 16;
    private static final int CMYK_SPACE = 6 << 16;

    private Lcms() {}

    static boolean isAvailable() {
        return Linker.has("cmsDoTransformLineStride");
    }

    /** Converts plain 8 or 16-bit pixels, and returns false if the profile is of no use. */
    static boolean toSrgb(byte[] profile, Raster from, Raster to) {
        Pointer input = call("cmsOpenProfileFromMem", profile, profile.length);
        if (input == null) {
            return false;
        }
        Pointer srgb = call("cmsCreate_sRGBProfile");
        int flags = from.type().hasAlpha() ? COPY_ALPHA : 0;
        Pointer transform =
                call("cmsCreateTransform", input, format(from.type()), srgb, format(to.type()), PERCEPTUAL, flags);
        call("cmsCloseProfile", input);
        call("cmsCloseProfile", srgb);
        if (transform == null) {
            return false;
        }
        Pointer source = from.plane().address(0, from.height() - 1);
        Pointer target = to.plane().address(0, to.height() - 1);
        // Strides are 32-bit and so are their sums, hence a row at a time beyond 2 GiB.
        int rowsPerCall = Math.max(from.size(), to.size()) > Integer.MAX_VALUE ? 1 : from.height();
        for (long row = 0; row < from.height(); row += rowsPerCall) {
            Pointer in = source.share(row * from.pitch());
            Pointer out = target.share(row * to.pitch());
            call(
                    "cmsDoTransformLineStride",
                    transform,
                    in,
                    out,
                    to.width(),
                    rowsPerCall,
                    from.pitch(),
                    to.pitch(),
                    0,
                    0);
        }
        call("cmsDeleteTransform", transform);
        return true;
    }

    private static int format(PixelType type) {
        boolean shallow = SampleType.of(type) == SampleType.UINT8;
        boolean blueFirst = shallow && ColorOrder.redOffset() != 0;
        int rgb = RGB_SPACE | (3 << CHANNELS_SHIFT) | (blueFirst ? REVERSED : 0);
        int layout =
                switch (ColorModel.of(type)) {
                    case GREY -> GREY_SPACE | (1 << CHANNELS_SHIFT);
                    case RGB -> rgb;
                    case RGBA -> rgb | ONE_EXTRA_CHANNEL | (blueFirst ? FIRST_CHANNEL_LAST : 0);
                    case CMYK -> CMYK_SPACE | (4 << CHANNELS_SHIFT);
                };
        return layout | (shallow ? 1 : 2);
    }

    private static @Nullable Pointer call(String name, @Nullable Object... arguments) {
        Function function = Linker.find(name).orElseThrow();
        return function.invokePointer(arguments);
    }
}
