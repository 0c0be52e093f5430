package dev.fimg.ops.internal;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Colors;
import dev.fimg.image.Palette;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.Argb;
import dev.fimg.image.internal.ArgbRows;
import dev.fimg.image.internal.Raster;
import dev.fimg.ops.Quantize.Dither;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Gives each pixel an entry of a palette. Pixels and entries count as transparent below one half, or else over white.
 */
public final class Remapper implements IndexedImages.IndexRows {
    private static final int SCREEN_SIZE = 8;

    private final ArgbRows rows;
    private final int[] argb;
    private final int[] colors;
    /** The index for transparent pixels, or -1. */
    private final int transparent;

    private final NearestColors nearest;
    private final boolean diffuses;
    /** What an ordered dither adds to each channel. */
    private final int[][] offsets;
    /** Sixteenths of a level of red, green and blue owed to this row and the next, with a spare pixel at each end. */
    private final int[][] errors;

    private Remapper(Raster raster, Palette palette, Dither dither) {
        rows = new ArgbRows(raster);
        argb = new int[raster.width()];
        colors = Arrays.stream(palette.toArray()).map(Quantizer::cut).toArray();
        transparent = IntStream.range(0, colors.length)
                .boxed()
                .filter(i -> colors[i] == 0)
                .min(Comparator.comparingInt(i -> Argb.alpha(palette.argb(i))))
                .orElse(-1);
        int[] opaque =
                IntStream.range(0, colors.length).filter(i -> colors[i] != 0).toArray();
        nearest = new NearestColors(colors, opaque.length > 0 ? opaque : new int[] {transparent});
        diffuses = dither == Dither.FLOYD_STEINBERG;
        double spacing = nearest.spacing();
        offsets = Arrays.stream(Halftones.screen(dither, SCREEN_SIZE))
                .map(row -> Arrays.stream(row)
                        .mapToInt(threshold -> (int) Math.round((0.5 - threshold) * spacing))
                        .toArray())
                .toArray(int[][]::new);
        errors = new int[2][diffuses ? (argb.length + 2) * 3 : 0];
    }

    public static Bitmap remap(Bitmap source, Palette palette, Dither dither) {
        return Plain.colors(source, plain -> remap(plain, IndexedImages.typeFor(palette.size()), palette, dither));
    }

    static Bitmap remap(Bitmap source, PixelType type, Palette palette, Dither dither) {
        return IndexedImages.derive(source, type, palette, from -> new Remapper(from, palette, dither));
    }

    /** An image that is not indexed gets indices from its brightness. */
    public static Bitmap replacePalette(Bitmap source, Palette palette) {
        if (source.type().isIndexed()) {
            int[] colors = source.palette().orElseThrow().toArray();
            System.arraycopy(palette.toArray(), 0, colors, 0, Math.min(colors.length, palette.size()));
            return Recoloring.withPalette(source, Palette.of(colors));
        }
        int size = palette.size();
        return Plain.colors(
                source,
                plain -> IndexedImages.derive(plain, PixelType.INDEXED8, palette, from -> {
                    LevelRows brightness = LevelRows.brightness(from, 255);
                    int[] levels = new int[from.width()];
                    return (y, indices) -> {
                        brightness.read(y, levels);
                        for (int x = 0; x < levels.length; x++) {
                            indices[x] = (byte)
                                    ((clamp((levels[x] + LevelRows.ONE / 2) >> LevelRows.FRACTION_BITS) * size) >> 8);
                        }
                    };
                }));
    }

    @Override
    public void read(int y, byte[] indices) {
        rows.read(y, argb);
        for (int x = 0; x < argb.length; x++) {
            if (Argb.alpha(argb[x]) < 255) {
                argb[x] = transparent < 0 ? Argb.over(argb[x], Colors.WHITE) : Quantizer.cut(argb[x]);
            }
        }
        if (diffuses) {
            diffuse(errors[y & 1], errors[~y & 1], indices);
        } else {
            screen(offsets[y % offsets.length], indices);
        }
    }

    private void screen(int[] pattern, byte[] indices) {
        for (int x = 0; x < argb.length; x++) {
            int color = argb[x];
            int offset = pattern[x & (pattern.length - 1)];
            indices[x] = (byte)
                    (color == 0
                            ? transparent
                            : nearest.indexOf(
                                    clamp(Argb.red(color) + offset),
                                    clamp(Argb.green(color) + offset),
                                    clamp(Argb.blue(color) + offset)));
        }
    }

    private void diffuse(int[] here, int[] below, byte[] indices) {
        Arrays.fill(below, 0);
        for (int x = 0, at = 3; x < argb.length; x++, at += 3) {
            int color = argb[x];
            if (color == 0) {
                indices[x] = (byte) transparent;
                continue;
            }
            int red = clamp(Argb.red(color) + ((here[at] + 8) >> 4));
            int green = clamp(Argb.green(color) + ((here[at + 1] + 8) >> 4));
            int blue = clamp(Argb.blue(color) + ((here[at + 2] + 8) >> 4));
            int index = nearest.indexOf(red, green, blue);
            indices[x] = (byte) index;
            spread(red - Argb.red(colors[index]), here, below, at);
            spread(green - Argb.green(colors[index]), here, below, at + 1);
            spread(blue - Argb.blue(colors[index]), here, below, at + 2);
        }
    }

    private static void spread(int error, int[] here, int[] below, int at) {
        here[at + 3] += 7 * error;
        below[at - 3] += 3 * error;
        below[at] += 5 * error;
        below[at + 3] += error;
    }

    private static int clamp(int level) {
        return level < 0 ? 0 : level > 255 ? 255 : level;
    }
}
