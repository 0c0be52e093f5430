package dev.fimg.dotnet;

import static dev.fimg.capi.FreeImage.FreeImage_GetColorsUsed;
import static dev.fimg.capi.FreeImage.FreeImage_GetPalette;
import static java.util.Objects.requireNonNull;

import com.sun.jna.Memory;
import dev.fimg.capi.FIBITMAP;
import dev.fimg.capi.RGBQUAD;
import dev.fimg.image.internal.Argb;
import dev.fimg.io.Sink;
import dev.fimg.io.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Objects;
import java.util.function.IntUnaryOperator;

/** A table of colours: a bitmap's own, so that writing to it changes the bitmap, or a free one. */
public final class Palette extends MemoryArray<RGBQUAD> {
    /** The palette of a FIBITMAP, which the caller keeps alive. */
    public Palette(FIBITMAP dib) {
        this(DibAccess.raw(dib));
    }

    /** A free palette of black entries. */
    public Palette(int size) {
        super(RGBQUAD.class, new Memory(4L * size), size);
        setBytes(new byte[4 * size]);
    }

    /** A free palette with these colours. */
    public Palette(RGBQUAD[] colors) {
        this(colors.length);
        setData(colors);
    }

    Palette(DibAccess bitmap) {
        super(
                RGBQUAD.class,
                bitmap.use(Palette::size),
                action -> bitmap.use(dib ->
                        action.apply(requireNonNull(FreeImage_GetPalette(dib)).getPointer())));
    }

    private static int size(FIBITMAP dib) {
        if (FreeImage_GetPalette(dib) == null) {
            throw new IllegalStateException("the bitmap has no palette; convert it to 8 bits or fewer");
        }
        return FreeImage_GetColorsUsed(dib);
    }

    /** All colours. */
    public RGBQUAD[] toArray() {
        return getData();
    }

    /** Ramps from black to {@code 0xRRGGBB} in the middle, and on towards white. */
    public void colorize(int color) {
        colorize(color, 0.5);
    }

    /** Ramps with the colour at this fraction of the length. */
    public void colorize(int color, double splitSize) {
        colorize(color, (int) (getLength() * splitSize));
    }

    /** Ramps with the colour at the index {@code splitSize}. */
    public void colorize(int color, int splitSize) {
        int length = getLength();
        Objects.checkIndex(splitSize, length);
        RGBQUAD[] ramp = new RGBQUAD[length];
        Arrays.setAll(ramp, i -> {
            IntUnaryOperator level = peak -> (int)
                    (i > splitSize
                            ? peak + (i - splitSize) * ((255.0 - peak) / (length - splitSize))
                            : i * ((double) peak / Math.max(1, splitSize)));
            return Quads.of(Argb.of(
                    0,
                    level.applyAsInt(Argb.red(color)),
                    level.applyAsInt(Argb.green(color)),
                    level.applyAsInt(Argb.blue(color))));
        });
        setData(ramp);
    }

    /** Ramps from black to white. */
    public void createGrayscalePalette() {
        createGrayscalePalette(false);
    }

    /** Ramps from black to white, or back. */
    public void createGrayscalePalette(boolean inverse) {
        createGrayscalePalette(0xFFFFFF, inverse);
    }

    /** Ramps from black to {@code 0xRRGGBB}, or back. */
    public void createGrayscalePalette(int color, boolean inverse) {
        colorize(color, getLength() - 1);
        if (inverse) {
            reverse();
        }
    }

    /** Reverses the order of the colours. */
    public void reverse() {
        RGBQUAD[] colors = getData();
        Collections.reverse(Arrays.asList(colors));
        setData(colors);
    }

    /** Takes as many of another palette's colours as fit. */
    public void copyFrom(Palette palette) {
        copyFrom(palette, 0);
    }

    /** Takes as many of another palette's colours as fit from {@code offset} on. */
    public void copyFrom(Palette palette, int offset) {
        copyFrom(palette.getData(), 0, offset, Math.min(palette.getLength(), getLength() - offset));
    }

    /** Writes four bytes an entry. */
    public void save(OutputStream stream) throws IOException {
        stream.write(toByteArray());
    }

    /** Writes a file of four bytes an entry. */
    public void save(String filename) throws IOException {
        Sink.of(Path.of(filename)).write(channel -> save(Channels.newOutputStream(channel)));
    }

    /** Reads what {@link #save(OutputStream)} wrote. Entries beyond a short stream stay as they are. */
    public void load(InputStream stream) throws IOException {
        setBytes(stream.readNBytes(4 * getLength()));
    }

    /** Reads what {@link #save(String)} wrote. */
    public void load(String filename) throws IOException {
        try (InputStream in =
                Channels.newInputStream(Source.of(Path.of(filename)).open())) {
            load(in);
        }
    }
}
