package dev.fimg.format.internal;

import dev.fimg.format.Encoding;
import dev.fimg.image.PixelType;
import java.util.Set;
import java.util.function.ToIntFunction;

/**
 * What a saver really takes. FreeImage's own claims are wrong for several plugins, and none checks what it is given.
 *
 * @param types the types that come back right from the file
 * @param palettes what the palette of an indexed type may hold
 */
record Output(Set<PixelType> types, Palettes palettes, Sizes sizes, ToIntFunction<Encoding> flags) {
    enum Palettes {
        BLACK_AND_WHITE,
        WHITE_AND_BLACK,
        OPAQUE,
        ONE_TRANSPARENT,
        ANY
    }

    record Sizes(int least, int most, boolean square) {
        static final Sizes ANY = upTo(Integer.MAX_VALUE);

        static Sizes upTo(int most) {
            return new Sizes(1, most, false);
        }

        boolean allow(int width, int height) {
            return Math.min(width, height) >= least && Math.max(width, height) <= most && (!square || width == height);
        }

        @Override
        public String toString() {
            String range = most == Integer.MAX_VALUE ? "at least " + least : least + " to " + most;
            return (square ? "squares with sides of " : "sides of ") + range + " pixels";
        }
    }

    static Output of(PixelType... types) {
        return new Output(Set.of(types), Palettes.OPAQUE, Sizes.ANY, encoding -> 0);
    }

    Output with(Palettes palettes) {
        return new Output(types, palettes, sizes, flags);
    }

    Output with(Sizes sizes) {
        return new Output(types, palettes, sizes, flags);
    }

    Output with(ToIntFunction<Encoding> flags) {
        return new Output(types, palettes, sizes, flags);
    }
}
