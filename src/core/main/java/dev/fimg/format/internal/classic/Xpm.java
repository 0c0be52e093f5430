package dev.fimg.format.internal.classic;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.fimg.format.Codec;
import dev.fimg.format.DamagedImageException;
import dev.fimg.format.ImageException;
import dev.fimg.format.PageHeader;
import dev.fimg.format.internal.ByteReader;
import dev.fimg.format.internal.LimitChecks;
import dev.fimg.image.Palette;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.Argb;
import dev.fimg.image.internal.ArgbRows;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** X pixmaps: the strings of a C array, or in version 2 plain lines. */
final class Xpm implements Still {
    private static final Pattern VALUES =
            Pattern.compile("\\s*+(\\d{1,9})\\s++(\\d{1,9})\\s++(\\d{1,9})\\s++(\\d{1,2})\\b");

    private final ByteReader in;
    private final CSource source;
    private final boolean quoted;
    private final int colorCount;
    private final int keySize;
    private final PageHeader header;

    Xpm(ByteReader in) throws IOException {
        this.in = in;
        source = new CSource(in);
        quoted = in.u8() != '!';
        if (quoted) {
            in.seek(0);
            source.skipPast('{');
        } else {
            source.skipLine();
        }
        Matcher values = VALUES.matcher(nextString());
        if (!values.lookingAt()) {
            throw new DamagedImageException("it does not give its size and colours");
        }
        colorCount = Integer.parseInt(values.group(3));
        keySize = Integer.parseInt(values.group(4));
        if (colorCount < 1 || keySize < 1) {
            throw new DamagedImageException("its palette is empty");
        }
        header = new PageHeader(
                Integer.parseInt(values.group(1)),
                Integer.parseInt(values.group(2)),
                colorCount <= 256 ? PixelType.INDEXED8 : hasAlpha() ? PixelType.RGBA8 : PixelType.RGB8);
    }

    private String nextString() throws IOException {
        if (quoted) {
            source.skipPast('"');
        }
        return source.textUntil(quoted ? '"' : '\n');
    }

    /** Looks through the colours without keeping them, since no limit has been checked yet. */
    private boolean hasAlpha() throws IOException {
        long start = in.position();
        boolean found = false;
        for (int i = 0; i < colorCount && !found; i++) {
            found = Argb.alpha(colorOf(nextString())) != 0xFF;
        }
        in.seek(start);
        return found;
    }

    private int colorOf(String definition) throws ImageException {
        return XpmColors.parse(definition.substring(Math.min(keySize, definition.length())));
    }

    @Override
    public PageHeader header() {
        return header;
    }

    @Override
    public void draw(Rows rows, Codec.Context context) throws IOException {
        Map<String, Integer> values = readColors(rows, context);
        ArgbRows target = rows.argb();
        int[] row = new int[rows.width];
        for (int y = 0; y < rows.height; y++) {
            readRow(values, row);
            if (rows.type.isIndexed()) {
                ByteBuffer indices = rows.stored(y);
                for (int index : row) {
                    indices.put((byte) index);
                }
            } else {
                target.write(0, y, row);
            }
        }
    }

    /** What each key stands for: an index if the bitmap has a palette, and otherwise a colour. */
    private Map<String, Integer> readColors(Rows rows, Codec.Context context) throws IOException {
        LimitChecks.requireMetadata(context.limits(), (long) colorCount * (keySize + "c #rrggbb".length()));
        Map<String, Integer> values = new HashMap<>();
        int[] palette = new int[rows.type.isIndexed() ? colorCount : 0];
        for (int i = 0; i < colorCount; i++) {
            String definition = nextString();
            int argb = colorOf(definition);
            values.put(definition.substring(0, keySize), palette.length > 0 ? i : argb);
            if (palette.length > 0) {
                palette[i] = argb;
            }
        }
        if (palette.length > 0) {
            rows.setPalette(Palette.of(palette));
        }
        return values;
    }

    private void readRow(Map<String, Integer> values, int[] row) throws IOException {
        if (quoted) {
            source.skipPast('"');
        }
        byte[] key = new byte[keySize];
        for (int x = 0; x < row.length; x++) {
            for (int i = 0; i < keySize; i++) {
                key[i] = (byte) in.u8();
            }
            Integer value = values.get(new String(key, ISO_8859_1));
            if (value == null) {
                throw new DamagedImageException("it has a pixel that is not among its colours");
            }
            row[x] = value;
        }
        if (in.hasMore()) {
            source.textUntil(quoted ? '"' : '\n');
        }
    }
}
