package dev.fimg.format.internal.classic;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.fimg.format.Codec;
import dev.fimg.format.Encoding;
import dev.fimg.image.Bitmap;
import dev.fimg.image.Colors;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.Argb;
import dev.fimg.image.internal.ArgbRows;
import dev.fimg.ops.Convert;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** Writes X pixmaps, in which a pixel is either opaque or clear. */
final class XpmWriter {
    /** ImageMagick reads no more. */
    private static final int MOST_COLORS = 65_535;

    /** None of these ends a string, or starts an escape, a comment or a trigraph. */
    private static final String SYMBOLS =
            ".+@#$%&=-;>,')!~^(_:<[]|1234567890abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

    private final Rows rows;
    private final ArgbRows source;
    private final int background;
    private final Map<Integer, Integer> indices = new LinkedHashMap<>();

    private XpmWriter(Rows rows, int background) {
        this.rows = rows;
        this.background = background;
        source = rows.argb();
    }

    static void write(Rows rows, OutputStream out, Encoding encoding, Codec.Context context) throws IOException {
        XpmWriter writer = new XpmWriter(rows, encoding.background());
        if (writer.collectColors()) {
            writer.writeTo(out);
            return;
        }
        context.warn("it has too many colours for XPM's readers, so they were reduced to 256");
        try (Bitmap reduced = rows.bitmap.apply(Convert.to(PixelType.INDEXED8))) {
            Rows.lend(reduced, fewer -> write(fewer, out, encoding, context));
        }
    }

    private int[] row(int y) {
        int[] row = new int[rows.width];
        source.read(0, y, row);
        Arrays.setAll(row, x -> Argb.alpha(row[x]) < 128 ? 0 : Argb.over(row[x], background));
        return row;
    }

    /** Returns whether they are few enough. */
    private boolean collectColors() {
        for (int y = 0; y < rows.height && indices.size() <= MOST_COLORS; y++) {
            for (int argb : row(y)) {
                indices.putIfAbsent(argb, indices.size());
            }
        }
        return indices.size() <= MOST_COLORS;
    }

    private void writeTo(OutputStream out) throws IOException {
        int keySize = 1;
        while (Math.pow(SYMBOLS.length(), keySize) < indices.size()) {
            keySize++;
        }
        StringBuilder text = new StringBuilder("/* XPM */\nstatic char *image[] = {\n\"");
        text.append(rows.width + " " + rows.height + " " + indices.size() + " " + keySize);
        for (int argb : indices.keySet()) {
            appendKey(text.append("\",\n\""), argb, keySize);
            text.append(" c ").append(argb == 0 ? "None" : Colors.format(argb));
        }
        for (int y = 0; y < rows.height; y++) {
            text.append("\",\n\"");
            for (int argb : row(y)) {
                appendKey(text, argb, keySize);
            }
            out.write(text.toString().getBytes(ISO_8859_1));
            text.setLength(0);
        }
        out.write("\"\n};\n".getBytes(ISO_8859_1));
    }

    private void appendKey(StringBuilder text, int argb, int keySize) {
        int index = Objects.requireNonNull(indices.get(argb));
        for (int i = 0; i < keySize; i++, index /= SYMBOLS.length()) {
            text.append(SYMBOLS.charAt(index % SYMBOLS.length()));
        }
    }
}
