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
import java.nio.ByteOrder;

/** Portable float maps, whose bottom row comes first. The scale's sign is the byte order; its size is only a unit. */
final class Pfm implements Still {
    private final ByteReader in;
    private final PageHeader header;
    private final ByteOrder order;

    Pfm(ByteReader in) throws IOException {
        this.in = in;
        PnmText text = new PnmText(in);
        PixelType type =
                switch (text.word()) {
                    case "PF" -> PixelType.RGBF;
                    case "Pf" -> PixelType.FLOAT;
                    default -> throw new DamagedImageException("it does not start with PF or Pf");
                };
        header = new PageHeader(text.number(), text.number(), type);
        order = text.word().startsWith("-") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    }

    @Override
    public PageHeader header() {
        return header;
    }

    @Override
    public void draw(Rows rows, Codec.Context context) throws IOException {
        for (int y = rows.height - 1; y >= 0; y--) {
            ByteBuffer row = rows.stored(y);
            in.read(row);
            if (order != row.order()) {
                for (int at = 0; at < row.capacity(); at += 4) {
                    row.putInt(at, Integer.reverseBytes(row.getInt(at)));
                }
            }
        }
    }

    static void write(Rows rows, OutputStream out, Encoding encoding, Codec.Context context) throws IOException {
        String magic = rows.type == PixelType.RGBF ? "PF" : "Pf";
        out.write((magic + "\n" + rows.width + " " + rows.height + "\n-1.0\n").getBytes(ISO_8859_1));
        byte[] row = rows.newRow();
        for (int y = rows.height - 1; y >= 0; y--) {
            ByteBuffer.wrap(row)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asIntBuffer()
                    .put(rows.stored(y).asIntBuffer());
            out.write(row);
        }
    }
}
