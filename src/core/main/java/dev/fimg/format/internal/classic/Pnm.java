package dev.fimg.format.internal.classic;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.fimg.format.Codec;
import dev.fimg.format.DamagedImageException;
import dev.fimg.format.Encoding;
import dev.fimg.format.PageHeader;
import dev.fimg.format.internal.ByteReader;
import dev.fimg.image.PixelType;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** PBM, PGM and PPM, as text or binary, and PAM. Of several pictures in a file, the first. */
final class Pnm implements Still {
    private final ByteReader in;
    private final PnmText text;
    private final boolean plain;
    private final PixelType type;
    private int width;
    private int height;
    private int channels;
    private int maxval;

    Pnm(ByteReader in) throws IOException {
        this.in = in;
        text = new PnmText(in);
        String magic = in.text(2);
        if (!magic.matches("P[1-7]")) {
            throw new DamagedImageException("it does not start with P1 to P7");
        }
        int kind = magic.charAt(1) - '0';
        boolean bilevel = kind == 1 || kind == 4;
        boolean inks = false;
        plain = kind <= 3;
        if (kind == 7) {
            inks = readPamHeader().startsWith("CMYK") && channels == 4;
        } else {
            width = text.number();
            height = text.number();
            maxval = bilevel ? 1 : text.number();
            channels = kind % 3 == 0 ? 3 : 1;
        }
        if (maxval < 1 || maxval > 0xFFFF) {
            throw new DamagedImageException("its samples go up to " + maxval);
        }
        if (inks) {
            type = isDeep() ? PixelType.CMYK16 : PixelType.CMYK8;
        } else {
            type = bilevel ? PixelType.INDEXED1 : Rows.typeFor(channels, isDeep());
        }
    }

    /** Returns the tuple type. */
    private String readPamHeader() throws IOException {
        String tupleType = "";
        for (String word = text.word(); !word.equals("ENDHDR"); word = text.word()) {
            switch (word) {
                case "WIDTH" -> width = text.number();
                case "HEIGHT" -> height = text.number();
                case "DEPTH" -> channels = text.number();
                case "MAXVAL" -> maxval = text.number();
                default -> tupleType = word;
            }
        }
        return tupleType;
    }

    private boolean isDeep() {
        return maxval > 0xFF;
    }

    @Override
    public PageHeader header() {
        return new PageHeader(width, height, type);
    }

    @Override
    public void draw(Rows rows, Codec.Context context) throws IOException {
        boolean bilevel = type == PixelType.INDEXED1;
        if (bilevel) {
            rows.setPalette(Rows.WHITE_AND_BLACK);
        }
        if (!plain && (bilevel || (channels != 2 && (maxval == 0xFF || maxval == 0xFFFF)))) {
            rows.readAll(in);
            return;
        }
        byte[] row = rows.newRow();
        for (int y = 0; y < height; y++) {
            if (bilevel) {
                readDigits(row);
            } else {
                readSamples(ByteBuffer.wrap(row));
            }
            rows.put(y, row);
        }
    }

    private void readDigits(byte[] row) throws IOException {
        Arrays.fill(row, (byte) 0);
        for (int x = 0; x < width; x++) {
            int bit = text.visible() - '0';
            if (bit != 0 && bit != 1) {
                throw new DamagedImageException("it has a pixel that is neither 0 nor 1");
            }
            row[x >> 3] |= (byte) (bit << (7 - (x & 7)));
        }
    }

    /** Stretches the samples to the full range, and spreads grey that has alpha over three channels. */
    private void readSamples(ByteBuffer row) throws IOException {
        long white = isDeep() ? 0xFFFF : 0xFF;
        for (int i = 0; i < width * channels; i++) {
            int sample = plain ? text.number(maxval) : isDeep() ? in.u16() : in.u8();
            long value = (Math.min(sample, maxval) * white + maxval / 2) / maxval;
            for (int copies = channels == 2 && i % 2 == 0 ? 3 : 1; copies > 0; copies--) {
                if (isDeep()) {
                    row.putShort((short) value);
                } else {
                    row.put((byte) value);
                }
            }
        }
    }

    static void write(Rows rows, OutputStream out, Encoding encoding, Codec.Context context) throws IOException {
        String header =
                switch (rows.type) {
                    case INDEXED1 -> "P4\n%s\n";
                    case GREY8 -> "P5\n%s\n255\n";
                    case GREY16 -> "P5\n%s\n65535\n";
                    case RGB8 -> "P6\n%s\n255\n";
                    default -> "P6\n%s\n65535\n";
                };
        out.write(header.formatted(rows.width + " " + rows.height).getBytes(ISO_8859_1));
        rows.writeAll(out);
    }
}
