package dev.fimg.ops.internal;

import com.sun.jna.Function;
import com.sun.jna.Pointer;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.ColorModel;
import dev.fimg.image.internal.ColorOrder;
import dev.fimg.image.internal.IccProfiles;
import dev.fimg.image.internal.NativeMemory;
import dev.fimg.image.internal.Raster;
import dev.fimg.image.internal.SampleType;
import dev.fimg.internal.natives.Linker;
import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A transform to sRGB by Little CMS, which FreeImage brings through LibRaw. Threads may share one. */
final class Lcms {
    private static final int PERCEPTUAL = 0;
    private static final int RELATIVE_COLORIMETRIC = 1;
    private static final int COPY_ALPHA = 0x0400_0000;
    private static final int NO_OPTIMIZE = 0x0100;
    // The fields of a pixel format in lcms2.h.
    private static final int CHANNELS_SHIFT = 3;
    private static final int ONE_EXTRA_CHANNEL = 1 << 7;
    private static final int REVERSED = 1 << 10;
    private static final int FIRST_CHANNEL_LAST = 1 << 14;
    private static final int FLOATING = 1 << 22;
    private static final int SPACE_MASK = 31 << 16;
    private static final int GREY_SPACE = 3 << 16;
    private static final int RGB_SPACE = 4 << 16;
    private static final int CMYK_SPACE = 6 << 16;
    private static final int LAB_SPACE = 10 << 16;

    private static final int MOST_CACHED = 8;
    /** The least recently used first. Making a transform costs more than running it on a small image. */
    private static final Map<Key, Optional<Lcms>> CACHE = new LinkedHashMap<>(16, 0.75f, true);

    /** No profile stands for Lab. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Key(byte[] profile, PixelType from, PixelType to) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && from == key.from && to == key.to && Arrays.equals(profile, key.profile);
        }

        @Override
        public int hashCode() {
            return profile.length;
        }
    }

    private final Pointer transform;
    private final boolean changesNothing;

    private Lcms(Pointer transform, PixelType from) {
        this.transform = transform;
        changesNothing = from == PixelType.RGB8 && keepsColors(transform);
        NativeMemory.CLEANER.register(this, () -> call("cmsDeleteTransform", transform));
    }

    static boolean isAvailable() {
        return Linker.has("cmsDoTransformLineStride");
    }

    /** For plain 8-bit, 16-bit or single-precision pixels. Empty if the profile is of no use. */
    static Optional<Lcms> fromProfile(byte[] profile, PixelType from, PixelType to) {
        Key key = new Key(profile, from, to);
        synchronized (CACHE) {
            Optional<Lcms> found = CACHE.computeIfAbsent(key, Lcms::create);
            if (CACHE.size() > MOST_CACHED) {
                CACHE.remove(CACHE.keySet().iterator().next());
            }
            return found;
        }
    }

    /** For colour pixels that hold L, a and b under D50, as version 4 of ICC encodes them. */
    static Lcms fromLab(PixelType type) {
        return fromProfile(new byte[0], type, type).orElseThrow();
    }

    /** Whether an RGB profile is sRGB by any name. */
    static boolean isSrgb(byte[] profile) {
        return fromProfile(profile, PixelType.RGB8, PixelType.RGB8)
                .filter(lcms -> lcms.changesNothing)
                .isPresent();
    }

    /** Whether a grey or RGB profile has no curve, so that it shows half of white as sRGB's 188. */
    static boolean isLinear(byte[] profile) {
        PixelType type = IccProfiles.fits(profile, PixelType.GREY8) ? PixelType.GREY8 : PixelType.RGB8;
        return fromProfile(profile, type, PixelType.RGB8)
                .filter(lcms -> Math.abs(lcms.shown(128) - 188) < 4)
                .isPresent();
    }

    private int shown(int grey) {
        byte[] converted = new byte[3];
        try {
            call("cmsDoTransform", transform, new byte[] {(byte) grey, (byte) grey, (byte) grey}, converted, 1);
        } finally {
            Reference.reachabilityFence(this);
        }
        return converted[1] & 0xFF;
    }

    private static Optional<Lcms> create(Key key) {
        byte[] profile = key.profile();
        boolean lab = profile.length == 0;
        Pointer input = lab
                ? call("cmsCreateLab4Profile", Pointer.NULL)
                : call("cmsOpenProfileFromMem", profile, profile.length);
        if (input == null) {
            return Optional.empty();
        }
        Pointer srgb = call("cmsCreate_sRGBProfile");
        // A table for Lab is far off near the edge of the gamut.
        int flags = (key.from().hasAlpha() ? COPY_ALPHA : 0) | (lab ? NO_OPTIMIZE : 0);
        int from = lab ? (format(key.from()) & ~SPACE_MASK) | LAB_SPACE : format(key.from());
        // Inks keep the colours that they print as, which is also libvips's default.
        int intent = lab || ColorModel.of(key.from()) == ColorModel.CMYK ? RELATIVE_COLORIMETRIC : PERCEPTUAL;
        Pointer transform = call("cmsCreateTransform", input, from, srgb, format(key.to()), intent, flags);
        call("cmsCloseProfile", input);
        call("cmsCloseProfile", srgb);
        return transform == null ? Optional.empty() : Optional.of(new Lcms(transform, key.from()));
    }

    /** Whether every grey, and a lattice of colours, come out within what the common sRGB profiles differ by. */
    private static boolean keepsColors(Pointer transform) {
        int lattice = 6 * 6 * 6;
        byte[] colors = new byte[(lattice + 256) * 3];
        for (int i = 0; i < lattice; i++) {
            colors[i * 3] = (byte) (i % 6 * 51);
            colors[i * 3 + 1] = (byte) (i / 6 % 6 * 51);
            colors[i * 3 + 2] = (byte) (i / 36 * 51);
        }
        for (int i = 0; i < 256 * 3; i++) {
            colors[lattice * 3 + i] = (byte) (i / 3);
        }
        byte[] converted = new byte[colors.length];
        call("cmsDoTransform", transform, colors, converted, colors.length / 3);
        int total = 0;
        for (int i = 0; i < colors.length; i++) {
            int difference = Math.abs((colors[i] & 0xFF) - (converted[i] & 0xFF));
            // Rounding in a matrix shows most in the zero channel of a saturated colour, where no eye can see it.
            if (difference > (i < lattice * 3 && colors[i] == 0 ? 6 : 1)) {
                return false;
            }
            total += difference;
        }
        return total < colors.length / 2;
    }

    void run(Raster from, Raster to) {
        Pointer source = from.plane().address(0, from.height() - 1);
        Pointer target = to.plane().address(0, to.height() - 1);
        // Strides are 32-bit and so are their sums, hence a row at a time beyond 2 GiB.
        int rowsPerCall = Math.max(from.size(), to.size()) > Integer.MAX_VALUE ? 1 : from.height();
        try {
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
        } finally {
            Reference.reachabilityFence(this);
        }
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
        return layout | (SampleType.of(type).isLinear() ? FLOATING | 4 : shallow ? 1 : 2);
    }

    private static @Nullable Pointer call(String name, @Nullable Object... arguments) {
        Function function = Linker.find(name).orElseThrow();
        return function.invokePointer(arguments);
    }
}
