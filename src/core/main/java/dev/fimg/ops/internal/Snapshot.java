package dev.fimg.ops.internal;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Palette;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.Dibs;
import dev.fimg.image.internal.OpLimit;
import dev.fimg.image.internal.Raster;
import dev.fimg.internal.kernel.Plane;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * A bitmap's pixels and palette on the heap. Its text is {@code WIDTHxHEIGHT-TYPE:DATA}, where the data is unpadded
 * URL-safe Base64 of a zlib stream: for an indexed type its full palette as big-endian ARGB, then the unpadded rows
 * from the top, as a little-endian FreeImage stores them.
 */
public final class Snapshot {
    private static final Pattern HEADER = Pattern.compile("(\\d{1,9})x(\\d{1,9})-(\\w+):");

    private final int width;
    private final PixelType type;
    private final int[] palette;
    private final byte[][] rows;

    private Snapshot(Bitmap bitmap, Plane plane) {
        width = bitmap.width();
        type = bitmap.type();
        palette = Arrays.copyOf(bitmap.palette().map(Palette::toArray).orElse(new int[0]), paletteSize(type));
        rows = new byte[plane.height()][plane.row(0).capacity()];
        int spareBits = (int) (rows[0].length * 8L - (long) width * type.bitsPerPixel());
        for (int y = 0; y < rows.length; y++) {
            plane.row(y).get(rows[y]);
            rows[y][rows[y].length - 1] &= (byte) (0xFF << spareBits);
        }
    }

    public static Snapshot of(Bitmap bitmap) {
        return bitmap.lend(dib -> new Snapshot(bitmap, new Raster(dib, bitmap.type()).plane()));
    }

    public Bitmap toBitmap() {
        Bitmap bitmap = Bitmap.allocate(width, rows.length, type);
        if (type.isIndexed()) {
            bitmap.setPalette(Palette.of(palette));
        }
        return bitmap.lend(dib -> {
            Plane plane = new Raster(dib, type).plane();
            for (int y = 0; y < rows.length; y++) {
                plane.row(y).put(rows[y]);
            }
            return bitmap;
        });
    }

    public String encode() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(new DeflaterOutputStream(bytes))) {
            for (int color : palette) {
                out.writeInt(color);
            }
            for (byte[] row : rows) {
                out.write(row);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return width + "x" + rows.length + "-" + type.name().toLowerCase(Locale.ROOT) + ":"
                + Base64.getUrlEncoder().withoutPadding().encodeToString(bytes.toByteArray());
    }

    /** Checks the header alone: the pixels are unpacked only where the op runs, under its limit. */
    public static MatchResult check(String text) {
        Matcher header = HEADER.matcher(text);
        if (!header.lookingAt()
                || Stream.of(PixelType.values()).noneMatch(type -> type.name().equalsIgnoreCase(header.group(3)))) {
            throw new IllegalArgumentException("inline pixels start with WIDTHxHEIGHT-TYPE and a colon");
        }
        return header;
    }

    public static Bitmap decode(String text) {
        MatchResult header = check(text);
        int width = Integer.parseInt(header.group(1));
        int height = Integer.parseInt(header.group(2));
        OpLimit.require(width, height, 0);
        byte[] data = Base64.getUrlDecoder().decode(text.substring(header.end()));
        Bitmap bitmap =
                Bitmap.allocate(width, height, PixelType.valueOf(header.group(3).toUpperCase(Locale.ROOT)));
        try (DataInputStream in = new DataInputStream(new InflaterInputStream(new ByteArrayInputStream(data)))) {
            return bitmap.lend(dib -> read(in, bitmap, new Raster(dib, bitmap.type())));
        } catch (IOException e) {
            bitmap.close();
            throw new IllegalArgumentException(
                    "the inline pixels are damaged or cut short; write the op's text again", e);
        }
    }

    private static Bitmap read(DataInputStream in, Bitmap bitmap, Raster raster) throws IOException {
        int[] palette = new int[paletteSize(bitmap.type())];
        for (int i = 0; i < palette.length; i++) {
            palette[i] = in.readInt();
        }
        if (palette.length > 0) {
            Dibs.setPalette(raster.dib(), Palette.of(palette));
        }
        Plane plane = raster.plane();
        byte[] row = new byte[plane.row(0).capacity()];
        for (int y = 0; y < plane.height(); y++) {
            in.readFully(row);
            plane.row(y).put(row);
        }
        return bitmap;
    }

    private static int paletteSize(PixelType type) {
        return type.isIndexed() ? 1 << type.bitsPerPixel() : 0;
    }
}
