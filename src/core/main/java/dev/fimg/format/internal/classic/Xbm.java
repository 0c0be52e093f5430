package dev.fimg.format.internal.classic;

import dev.fimg.format.Codec;
import dev.fimg.format.PageHeader;
import dev.fimg.format.internal.ByteReader;
import dev.fimg.image.PixelType;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** X bitmaps: a C array of bytes (X11) or shorts (X10), lowest bit leftmost, in which a set pixel is black. */
final class Xbm implements Still {
    static final String SIGNATURE =
            "(?=[\\s/#])(?>[^\\x00]*?#\\s*+define\\s++\\S*(width|height)\\s++\\d)[^\\x00{]*?bits\\s*+\\[";

    private static final Pattern DEFINE = Pattern.compile("define\\s++\\S*(width|height)\\s++(\\d{1,9})\\b");
    private static final Pattern SHORTS = Pattern.compile("\\bshort\\s");

    private final CSource source;
    private final int wordSize;
    private int width;
    private int height;

    Xbm(ByteReader in) throws IOException {
        source = new CSource(in);
        String declarations = source.codeUntil('{');
        Matcher define = DEFINE.matcher(declarations);
        while (define.find()) {
            int value = Integer.parseInt(define.group(2));
            if (define.group(1).equals("width")) {
                width = value;
            } else {
                height = value;
            }
        }
        wordSize = SHORTS.matcher(declarations).find() ? 2 : 1;
    }

    @Override
    public PageHeader header() {
        return new PageHeader(width, height, PixelType.INDEXED1);
    }

    @Override
    public void draw(Rows rows, Codec.Context context) throws IOException {
        rows.setPalette(Rows.WHITE_AND_BLACK);
        byte[] row = rows.newRow();
        for (int y = 0; y < height; y++) {
            int word = 0;
            for (int at = 0; at < row.length; at++) {
                word = at % wordSize == 0 ? Integer.reverse(source.number()) : word << 8;
                row[at] = (byte) (word >>> 24);
            }
            rows.put(y, row);
        }
    }
}
