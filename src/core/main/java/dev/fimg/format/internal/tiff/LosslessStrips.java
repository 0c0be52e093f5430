package dev.fimg.format.internal.tiff;

import dev.fimg.format.Encoding.Compression;
import dev.fimg.image.Bitmap;
import dev.fimg.image.Colors;
import dev.fimg.image.Palette;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.ColorModel;
import dev.fimg.image.internal.IfdEntry;
import dev.fimg.image.internal.SampleType;
import dev.fimg.internal.kernel.Plane;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** The strips of any pixel type, in the machine's byte order: plain, or with PackBits, LZW or deflate. */
final class LosslessStrips implements Strips {
    private static final int STRIP_SIZE = 128 * 1024;
    private static final int NO_PREDICTOR = 1;
    private static final int DIFFERENCES = 2;
    private static final int FLOAT_DIFFERENCES = 3;
    private static final int LONGEST_RUN = 128;

    private final Bitmap page;
    private final PixelType type;
    private final Plane plane;
    private final Compression compression;
    private final int level;
    private final int predictor;
    private final int rowSize;

    LosslessStrips(Bitmap page, Compression compression, int effort) {
        this.page = page;
        this.compression = compression;
        type = page.type();
        plane = Painter.planeOf(page);
        level = Math.max(1, effort);
        rowSize = plane.row(0).capacity();
        boolean predicts = (compression == Compression.LZW || compression == Compression.DEFLATE)
                && !type.isIndexed()
                && type != PixelType.COMPLEX;
        predictor = !predicts ? NO_PREDICTOR : SampleType.of(type).isLinear() ? FLOAT_DIFFERENCES : DIFFERENCES;
    }

    @Override
    public int rows() {
        return Math.max(1, STRIP_SIZE / rowSize);
    }

    @Override
    public List<IfdEntry> fields() {
        List<IfdEntry> fields = new ArrayList<>();
        fields.add(Strips.shorts(
                Tag.COMPRESSION,
                switch (compression) {
                    case PACKBITS -> Tag.PACKBITS;
                    case LZW -> Tag.LZW;
                    case DEFLATE -> Tag.DEFLATE;
                    default -> Tag.UNCOMPRESSED;
                }));
        if (predictor != NO_PREDICTOR) {
            fields.add(Strips.shorts(Tag.PREDICTOR, predictor));
        }
        int photometric = photometric();
        fields.add(Strips.shorts(Tag.PHOTOMETRIC, photometric));
        if (photometric == Tag.PALETTE) {
            int[] colors = page.palette().orElseThrow().toArray();
            fields.add(Strips.shorts(
                    Tag.COLOR_MAP,
                    IntStream.of(16, 8, 0)
                            .flatMap(shift -> IntStream.of(colors).map(argb -> ((argb >> shift) & 0xFF) * 257))
                            .asLongStream()
                            .toArray()));
        }
        return fields;
    }

    private int photometric() {
        if (!type.isIndexed()) {
            return ColorModel.of(type) == ColorModel.GREY ? Tag.MIN_IS_BLACK : Tag.RGB;
        }
        Palette palette = page.palette().orElseThrow();
        // An indexed bitmap's profile is an RGB one, which only a palette can have.
        if (page.metadata().iccProfile().isPresent()) {
            return Tag.PALETTE;
        }
        return palette.equals(Palette.greys(2))
                ? Tag.MIN_IS_BLACK
                : palette.equals(Palette.of(Colors.WHITE, Colors.BLACK)) ? Tag.MIN_IS_WHITE : Tag.PALETTE;
    }

    @Override
    public byte[] pack(int strip) throws IOException {
        int top = strip * rows();
        int count = Math.min(rows(), plane.height() - top);
        ByteArrayOutputStream out = new ByteArrayOutputStream(count * rowSize);
        for (int y = top; y < top + count; y++) {
            if (compression == Compression.PACKBITS) {
                packBits(row(y), out);
            } else {
                out.writeBytes(row(y));
            }
        }
        return switch (compression) {
            case LZW -> Lzw.pack(out.toByteArray());
            case DEFLATE -> deflate(out.toByteArray());
            default -> out.toByteArray();
        };
    }

    private byte[] row(int y) {
        byte[] row = new byte[rowSize];
        Painter.copyBytes(plane.row(y), ByteBuffer.wrap(row), rowSize, type);
        // The last byte of a view's row can hold pixels from outside it.
        row[rowSize - 1] &= (byte) (0xFF << (-plane.width() * type.bitsPerPixel() & 7));
        int size = Coding.of(type).bits() / 8;
        if (predictor == FLOAT_DIFFERENCES) {
            return differences(byteplanes(row, size), 1);
        }
        return predictor == DIFFERENCES ? differences(row, size) : row;
    }

    /** Replaces each sample of this size by its difference from that of the pixel before. */
    private byte[] differences(byte[] row, int size) {
        int step = size * type.channels();
        ByteBuffer samples = ByteBuffer.wrap(row).order(ByteOrder.nativeOrder());
        for (int at = row.length - size; at >= step; at -= size) {
            switch (size) {
                case 1 -> row[at] = (byte) (row[at] - row[at - step]);
                case 2 -> samples.putShort(at, (short) (samples.getShort(at) - samples.getShort(at - step)));
                default -> samples.putInt(at, samples.getInt(at) - samples.getInt(at - step));
            }
        }
        return row;
    }

    /** The highest byte of every sample, then the next of every sample, and so on. */
    private static byte[] byteplanes(byte[] row, int size) {
        byte[] planes = new byte[row.length];
        int count = row.length / size;
        int flip = ByteOrder.nativeOrder() == ByteOrder.BIG_ENDIAN ? 0 : size - 1;
        for (int part = 0; part < size; part++) {
            for (int i = 0; i < count; i++) {
                planes[part * count + i] = row[i * size + (part ^ flip)];
            }
        }
        return planes;
    }

    private static void packBits(byte[] row, ByteArrayOutputStream out) {
        int start = 0;
        while (start < row.length) {
            int limit = Math.min(row.length, start + LONGEST_RUN);
            int end = start + 1;
            if (startsRun(row, start)) {
                while (end < limit && row[end] == row[start]) {
                    end++;
                }
                out.write(start + 1 - end);
                out.write(row[start]);
            } else {
                while (end < limit && !startsRun(row, end)) {
                    end++;
                }
                out.write(end - start - 1);
                out.write(row, start, end - start);
            }
            start = end;
        }
    }

    private static boolean startsRun(byte[] row, int at) {
        return at + 2 < row.length && row[at] == row[at + 1] && row[at] == row[at + 2];
    }

    private byte[] deflate(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(level);
        try (OutputStream out = new DeflaterOutputStream(packed, deflater, STRIP_SIZE)) {
            out.write(bytes);
        } finally {
            deflater.end();
        }
        return packed.toByteArray();
    }
}
