package dev.fimg.format.internal;

import dev.fimg.image.PixelType;
import java.util.Set;

/**
 * What a writer really takes. FreeImage's own claims are wrong for several plugins, and none checks what it is given.
 *
 * @param types the types that come back right from the file
 * @param palettes what the palette of an indexed type may hold
 * @param profiles whether an ICC profile travels; if not, the pixels become sRGB first
 * @param alwaysLossy whether it refuses to be lossless
 */
public record Output(Set<PixelType> types, Palettes palettes, Sizes sizes, boolean profiles, boolean alwaysLossy) {
    public enum Palettes {
        BLACK_AND_WHITE,
        WHITE_AND_BLACK,
        OPAQUE,
        ONE_TRANSPARENT,
        ANY
    }

    public record Sizes(int least, int most) {
        boolean allow(int width, int height) {
            return Math.min(width, height) >= least && Math.max(width, height) <= most;
        }

        @Override
        public String toString() {
            return "sides of " + (most == Integer.MAX_VALUE ? "at least " + least : least + " to " + most) + " pixels";
        }
    }

    public static Output of(PixelType... types) {
        return new Output(Set.of(types), Palettes.OPAQUE, new Sizes(1, Integer.MAX_VALUE), false, false);
    }

    public Output with(Palettes palettes) {
        return new Output(types, palettes, sizes, profiles, alwaysLossy);
    }

    public Output withSides(int least, int most) {
        return new Output(types, palettes, new Sizes(least, most), profiles, alwaysLossy);
    }

    public Output withProfiles() {
        return new Output(types, palettes, sizes, true, alwaysLossy);
    }

    public Output lossy() {
        return new Output(types, palettes, sizes, profiles, true);
    }
}
