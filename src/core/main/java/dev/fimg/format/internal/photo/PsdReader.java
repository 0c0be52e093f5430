package dev.fimg.format.internal.photo;

import static java.nio.ByteOrder.BIG_ENDIAN;

import dev.fimg.format.Codec;
import dev.fimg.format.PageHeader;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.ColorModel;
import dev.fimg.ops.Convert;
import dev.fimg.ops.internal.ColorManagement;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.util.List;
import java.util.Objects;

/** Makes a bitmap of a PSD's merged image. */
final class PsdReader implements Codec.Reader {
    /** How much darker than the matte allows rounding can make a sample. */
    private static final double MATTE_TOLERANCE = 3 / 255.0;

    private final SeekableByteChannel channel;
    private final PsdFile file;
    private final Codec.Context context;

    PsdReader(SeekableByteChannel channel, PsdFile file, Codec.Context context) {
        this.channel = channel;
        this.file = file;
        this.context = context;
    }

    @Override
    public PageHeader header(int page) {
        return new PageHeader(
                file.width,
                file.height,
                file.hasTransparency() ? ColorModel.RGBA.at(file.sampleType()) : file.colourType());
    }

    @Override
    public Bitmap read(int page) throws IOException {
        if (!file.hasMergedImage()) {
            context.warn("it was saved without Maximize Compatibility, so this is"
                    + " Photoshop's placeholder and not its layers");
        }
        if (file.mode == PsdFile.Mode.LAB && !ColorManagement.isAvailable()) {
            throw new UnsupportedFormatException("Lab colour needs lcms2");
        }
        int count = file.colourType().channels();
        List<PsdRows> rows = PsdRows.open(channel, file, file.hasTransparency() ? count + 1 : count);
        Bitmap colour = context.allocate(file.width, file.height, file.colourType());
        describe(colour);
        interleave(rows.subList(0, count), colour, file.mode == PsdFile.Mode.CMYK);
        if (!file.hasTransparency()) {
            return file.mode == PsdFile.Mode.LAB ? ColorManagement.labToSrgb(colour) : colour;
        }
        Bitmap alpha = context.allocate(file.width, file.height, ColorModel.GREY.at(file.sampleType()));
        interleave(rows.subList(count, count + 1), alpha, false);
        if (isMatted(new Pixels(colour), new Pixels(alpha))) {
            removeMatte(new Pixels(colour), new Pixels(alpha));
        }
        try (Bitmap fromLab = file.mode == PsdFile.Mode.LAB ? ColorManagement.labToSrgb(colour) : null) {
            return withAlpha(Objects.requireNonNullElse(fromLab, colour), new Pixels(alpha));
        }
    }

    private void describe(Bitmap bitmap) {
        if (bitmap.type().isIndexed()) {
            bitmap.setPalette(file.palette());
        }
        // Floats are linear, whichever curve the profile has.
        if (!file.sampleType().isLinear()) {
            file.resource(PsdFile.PROFILE)
                    .ifPresent(profile -> bitmap.metadata().setIccProfile(profile));
        }
        file.resource(PsdFile.RESOLUTION, 12)
                .ifPresent(
                        fixed -> Descriptions.setDpi(bitmap, fixed.getInt(0) / 65_536.0, fixed.getInt(8) / 65_536.0));
        PsdFile.BLOCKS.forEach((block, id) -> file.resource(id).ifPresent(bytes -> block.set(bitmap, bytes)));
        Descriptions.markUpright(bitmap);
    }

    /** Inks are stored inverted. */
    private void interleave(List<PsdRows> sources, Bitmap bitmap, boolean inverts) throws IOException {
        Pixels target = new Pixels(bitmap);
        byte[][] planes = new byte[sources.size()][];
        byte[] line = new byte[target.row(0).capacity()];
        for (int y = 0; y < file.height; y++) {
            for (int c = 0; c < planes.length; c++) {
                planes[target.position(c)] = sources.get(c).next();
            }
            if (bitmap.type() == PixelType.RGB8) {
                weave(planes[0], planes[1], planes[2], line);
            } else {
                weave(planes, Math.max(1, file.depth / 8), inverts ? 0xFF : 0, line);
            }
            target.row(y).put(line);
        }
    }

    /** The commonest case, in one pass. */
    private static void weave(byte[] first, byte[] second, byte[] third, byte[] line) {
        for (int x = 0; x < first.length; x++) {
            line[3 * x] = first[x];
            line[3 * x + 1] = second[x];
            line[3 * x + 2] = third[x];
        }
    }

    private static void weave(byte[][] planes, int size, int flip, byte[] line) {
        int step = size * planes.length;
        for (int c = 0; c < planes.length; c++) {
            byte[] samples = planes[c];
            for (int part = 0; part < size; part++) {
                int to = c * size + (ByteOrder.nativeOrder() == BIG_ENDIAN ? part : size - 1 - part);
                for (int from = part; from < samples.length; from += size, to += step) {
                    line[to] = (byte) (samples[from] ^ flip);
                }
            }
        }
    }

    /** Photoshop blends the merged colours with white. Some programs do not, which shows in colours too far from it. */
    private boolean isMatted(Pixels colour, Pixels alpha) {
        double[] white = white();
        for (int y = 0; y < file.height; y++) {
            ByteBuffer colours = colour.row(y);
            ByteBuffer alphas = alpha.row(y);
            for (int x = 0; x < file.width; x++) {
                double opacity = alpha.get(alphas, x, 0);
                for (int c = 0; opacity < 1 && c < white.length; c++) {
                    double value = colour.get(colours, x, c);
                    boolean brighterThanWhite = value > 1;
                    if (!brighterThanWhite && Math.abs(value - white[c]) > opacity + MATTE_TOLERANCE) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private void removeMatte(Pixels colour, Pixels alpha) {
        double[] white = white();
        for (int y = 0; y < file.height; y++) {
            ByteBuffer colours = colour.row(y);
            ByteBuffer alphas = alpha.row(y);
            for (int x = 0; x < file.width; x++) {
                double opacity = alpha.get(alphas, x, 0);
                for (int c = 0; opacity > 0 && opacity < 1 && c < white.length; c++) {
                    colour.set(colours, x, c, white[c] + (colour.get(colours, x, c) - white[c]) / opacity);
                }
            }
        }
    }

    private double[] white() {
        double neutral = (file.sampleType().white + 1) / 2 / file.sampleType().white;
        return switch (file.mode) {
            case CMYK -> new double[4];
            case LAB -> new double[] {1, neutral, neutral};
            case RGB -> new double[] {1, 1, 1};
            default -> new double[] {1};
        };
    }

    private Bitmap withAlpha(Bitmap colour, Pixels alpha) {
        Bitmap result = colour.apply(Convert.to(header(0).type()));
        Pixels target = new Pixels(result);
        for (int y = 0; y < file.height; y++) {
            ByteBuffer row = target.row(y);
            ByteBuffer alphas = alpha.row(y);
            for (int x = 0; x < file.width; x++) {
                target.set(row, x, Pixels.ALPHA, alpha.get(alphas, x, 0));
            }
        }
        return result;
    }
}
