package dev.fimg.format.internal.png;

import dev.fimg.format.Codec;
import dev.fimg.format.DamagedImageException;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.image.Bitmap;
import dev.fimg.image.Palette;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.Argb;
import dev.fimg.image.internal.Raster;
import dev.fimg.internal.kernel.Plane;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Decodes IDAT into the nearest pixel type that loses nothing. */
final class PixelReader {
    /** The pixels at {@code left}, {@code top} and every so many from there. */
    private record Pass(int left, int top, int across, int down) {
        int columns(Layout layout) {
            return (layout.width() - left + across - 1) / across;
        }

        int rows(Layout layout) {
            return columns(layout) == 0 ? 0 : (layout.height() - top + down - 1) / down;
        }
    }

    private static final List<Pass> PLAIN = List.of(new Pass(0, 0, 1, 1));
    private static final List<Pass> ADAM7 = List.of(
            new Pass(0, 0, 8, 8),
            new Pass(4, 0, 8, 8),
            new Pass(0, 4, 4, 8),
            new Pass(2, 0, 4, 4),
            new Pass(0, 2, 2, 4),
            new Pass(1, 0, 2, 2),
            new Pass(0, 1, 1, 2));

    private final Layout layout;
    private final byte[] colors;
    private final byte[] transparency;
    private final PixelType type;

    /** Takes the content of PLTE and tRNS, each of which may be empty. */
    PixelReader(Layout layout, byte[] colors, byte[] transparency) {
        this.layout = layout;
        this.colors = colors;
        boolean applies =
                switch (layout.colorType()) {
                    case Layout.GREY, Layout.RGB -> transparency.length == Short.BYTES * layout.channels();
                    default -> layout.colorType() == Layout.INDEXED;
                };
        this.transparency = applies ? transparency : new byte[0];
        type = typeFor(layout, this.transparency.length > 0);
    }

    private static PixelType typeFor(Layout layout, boolean keyed) {
        boolean alpha = keyed || layout.channels() % 2 == 0;
        if (layout.depth() == 16) {
            return alpha ? PixelType.RGBA16 : layout.channels() == 1 ? PixelType.GREY16 : PixelType.RGB16;
        }
        if (layout.channels() > 1) {
            return alpha ? PixelType.RGBA8 : PixelType.RGB8;
        }
        if (layout.depth() == 8) {
            return keyed || layout.colorType() == Layout.INDEXED ? PixelType.INDEXED8 : PixelType.GREY8;
        }
        return layout.depth() == 1 ? PixelType.INDEXED1 : PixelType.INDEXED4;
    }

    PixelType type() {
        return type;
    }

    /** A bitmap with its palette, for {@link #fill}. */
    Bitmap allocate(Codec.Context context) throws IOException {
        if ((long) layout.width() * type.bitsPerPixel() > Integer.MAX_VALUE) {
            throw new UnsupportedFormatException("its rows are longer than 256 MiB");
        }
        Optional<Palette> palette = type.isIndexed() ? Optional.of(palette()) : Optional.empty();
        Bitmap bitmap = context.allocate(layout.width(), layout.height(), type);
        palette.ifPresent(bitmap::setPalette);
        return bitmap;
    }

    private Palette palette() throws DamagedImageException {
        int size = 1 << layout.depth();
        if (layout.colorType() == Layout.GREY) {
            int[] greys = Palette.greys(size).toArray();
            if (transparency.length > 0) {
                greys[transparency[1] & (size - 1)] &= ~Argb.OPAQUE;
            }
            return Palette.of(greys);
        }
        if (colors.length < 3) {
            throw new DamagedImageException("it has no palette");
        }
        int[] argb = new int[Math.min(size, colors.length / 3)];
        Arrays.setAll(
                argb,
                i -> Argb.of(
                        i < transparency.length ? transparency[i] : 0xFF,
                        colors[3 * i],
                        colors[3 * i + 1],
                        colors[3 * i + 2]));
        return Palette.of(argb);
    }

    void fill(Bitmap bitmap, Datastream image) throws IOException {
        List<Pass> passes = layout.interlaced() ? ADAM7 : PLAIN;
        long size = passes.stream()
                .mapToLong(pass -> pass.rows(layout) * (1L + layout.rowSize(pass.columns(layout))))
                .sum();
        try (Inflation lines = Inflation.open(image, size)) {
            bitmap.lend(dib -> {
                Plane plane = new Raster(dib, type).plane();
                for (Pass pass : passes) {
                    fill(plane, pass, lines);
                }
                return dib;
            });
            lines.finish();
        }
    }

    private void fill(Plane plane, Pass pass, Inflation lines) throws IOException {
        int columns = pass.columns(layout);
        int size = layout.rowSize(columns);
        int storedSize = (int) (((long) columns * type.bitsPerPixel() + 7) / 8);
        byte[] line = Scanlines.newLine(size);
        byte[] above = Scanlines.newLine(size);
        byte[] wide = Scanlines.newLine(storedSize);
        byte[] stored = Scanlines.newLine(storedSize);
        ByteBuffer pixels = ByteBuffer.wrap(stored).slice(1, storedSize);
        for (int i = 0; i < pass.rows(layout); i++) {
            lines.read(line, 1 + size);
            Scanlines.unfilter(line, above, size, layout.step());
            Scanlines.reorder(type, widen(line, wide, columns), stored, storedSize);
            ByteBuffer row = plane.row(pass.top() + i * pass.down());
            if (pass.across() == 1) {
                row.put(stored, 1, storedSize);
            } else {
                for (int x = 0; x < columns; x++) {
                    plane.copyPixel(pixels, x, row, pass.left() + x * pass.across());
                }
            }
            byte[] spare = above;
            above = line;
            line = spare;
        }
    }

    /** The line with the bitmap's depth and channels: itself, or else {@code wide}. */
    private byte[] widen(byte[] line, byte[] wide, int columns) {
        if (layout.depth() == 2) {
            for (int i = 0; i < (columns + 1) / 2; i++) {
                int pair = line[1 + i / 2] >> (i % 2 == 0 ? 4 : 0);
                wide[1 + i] = (byte) (((pair & 0b1100) << 2) | (pair & 0b11));
            }
            return wide;
        }
        if (layout.channels() == type.channels()) {
            return line;
        }
        int bytes = layout.depth() / 8;
        int step = layout.step();
        int toNextColor = layout.colorType() == Layout.RGB ? bytes : 0;
        for (int x = 0; x < columns; x++) {
            int from = 1 + x * step;
            byte keyedAlpha = (byte) (transparency.length > 0 && isKey(line, from, bytes) ? 0 : 0xFF);
            for (int i = 0; i < bytes; i++) {
                int to = 1 + x * 4 * bytes + i;
                wide[to] = line[from + i];
                wide[to + bytes] = line[from + i + toNextColor];
                wide[to + 2 * bytes] = line[from + i + 2 * toNextColor];
                wide[to + 3 * bytes] = transparency.length > 0 ? keyedAlpha : line[from + i + bytes];
            }
        }
        return wide;
    }

    /** The transparent colour has 16 bits a sample, whatever the depth. */
    private boolean isKey(byte[] line, int from, int bytes) {
        for (int i = 0; i < layout.step(); i++) {
            if (line[from + i] != transparency[bytes == 1 ? 2 * i + 1 : i]) {
                return false;
            }
        }
        return true;
    }
}
