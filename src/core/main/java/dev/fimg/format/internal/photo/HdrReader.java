package dev.fimg.format.internal.photo;

import static java.nio.ByteOrder.BIG_ENDIAN;

import dev.fimg.format.Codec;
import dev.fimg.format.DamagedImageException;
import dev.fimg.format.PageHeader;
import dev.fimg.format.internal.ByteReader;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Radiance pictures. FreeImage's plugin knows only one of their orientations, packings and colour spaces. */
final class HdrReader implements Codec.Reader {
    private static final Pattern SIZE = Pattern.compile("\\s*([-+][XY]) +(\\d{1,9}) +([-+][XY]) +(\\d{1,9})\\s*");
    /** The axes of rows and of columns, in the order of EXIF's orientations. */
    private static final List<String> AXES = List.of("-Y+X", "-Y-X", "+Y-X", "+Y+X", "+X-Y", "-X-Y", "-X+Y", "+X+Y");

    private static final int LONGEST_LINE = 256;
    private static final int LONGEST_RUN = 128;
    private static final int EXPONENT_BIAS = 136;

    private final ByteReader in;
    private final Codec.Context context;
    private final PageHeader header;
    private final long pixelsOffset;
    private boolean xyz;

    HdrReader(SeekableByteChannel channel, Codec.Context context) throws IOException {
        this.context = context;
        in = new ByteReader(channel, BIG_ENDIAN);
        for (String line = line(); !line.isBlank(); line = line()) {
            xyz |= line.startsWith("FORMAT=") && line.contains("xyze");
        }
        Matcher size = SIZE.matcher(line());
        int orientation = size.matches() ? AXES.indexOf(size.group(1) + size.group(3)) + 1 : 0;
        if (orientation == 0) {
            throw new DamagedImageException("its header gives no size");
        }
        header = new PageHeader(
                Integer.parseInt(size.group(4)), Integer.parseInt(size.group(2)), PixelType.RGBF, orientation);
        pixelsOffset = in.position();
    }

    @Override
    public PageHeader header(int page) {
        return header;
    }

    @Override
    public Bitmap read(int page) throws IOException {
        int width = header.width();
        Bitmap bitmap = context.allocate(width, header.height(), PixelType.RGBF);
        Pixels target = new Pixels(bitmap);
        float[] scales = new float[256];
        for (int exponent = 1; exponent < scales.length; exponent++) {
            scales[exponent] = Math.scalb(1f, exponent - EXPONENT_BIAS);
        }
        byte[][] planes = new byte[4][width];
        float[] rgb = new float[3 * width];
        in.seek(pixelsOffset);
        for (int y = 0; y < header.height(); y++) {
            readRow(planes);
            for (int c = 0; c < 3; c++) {
                byte[] mantissas = planes[c];
                byte[] exponents = planes[3];
                for (int x = 0; x < width; x++) {
                    rgb[3 * x + c] = (mantissas[x] & 0xFF) * scales[exponents[x] & 0xFF];
                }
            }
            if (xyz) {
                fromXyz(rgb);
            }
            target.row(y).asFloatBuffer().put(rgb);
        }
        return bitmap;
    }

    private void readRow(byte[][] planes) throws IOException {
        int width = header.width();
        int first = in.i32();
        if (width < 8 || width > Short.MAX_VALUE || first >>> 15 != 0x0202 << 1) {
            readPixels(first, planes);
            return;
        }
        if ((first & 0xFFFF) != width) {
            throw wrongLength();
        }
        for (byte[] plane : planes) {
            for (int x = 0; x < width; ) {
                int code = in.u8();
                int count = code > LONGEST_RUN ? code - LONGEST_RUN : code;
                if (count > width - x) {
                    throw wrongLength();
                }
                if (code > LONGEST_RUN) {
                    Arrays.fill(plane, x, x + count, (byte) in.u8());
                } else {
                    in.read(plane, x, count);
                }
                x += count;
            }
        }
    }

    /**
     * The older packing: a pixel of 1, 1, 1 repeats the one before, and each further one gives a higher byte of the
     * count.
     */
    private void readPixels(int first, byte[][] planes) throws IOException {
        int previous = 0;
        int shift = 0;
        for (int x = 0, pixel = first; ; pixel = in.i32()) {
            boolean repeats = x > 0 && pixel >>> 8 == 0x010101;
            long count = repeats ? (long) (pixel & 0xFF) << shift : 1;
            if (count > header.width() - x || shift > 24) {
                throw wrongLength();
            }
            previous = repeats ? previous : pixel;
            shift = repeats ? shift + 8 : 0;
            for (int c = 0; c < planes.length; c++) {
                Arrays.fill(planes[c], x, x + (int) count, (byte) (previous >> (24 - 8 * c)));
            }
            x += (int) count;
            if (x == header.width()) {
                return;
            }
        }
    }

    /** To sRGB's primaries. Radiance's white has equal X, Y and Z. */
    private static void fromXyz(float[] samples) {
        for (int i = 0; i < samples.length; i += 3) {
            float x = samples[i];
            float y = samples[i + 1];
            float z = samples[i + 2];
            samples[i] = 2.6897f * x - 1.2759f * y - 0.4138f * z;
            samples[i + 1] = -1.0221f * x + 1.9783f * y + 0.0438f * z;
            samples[i + 2] = 0.0612f * x - 0.2245f * y + 1.1633f * z;
        }
    }

    /** The start of the next line. */
    private String line() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int letter = in.u8(); letter != '\n'; letter = in.u8()) {
            if (line.length() < LONGEST_LINE) {
                line.append((char) letter);
            }
        }
        return line.toString();
    }

    private static DamagedImageException wrongLength() {
        return new DamagedImageException("a packed row has the wrong length");
    }
}
