package dev.fimg.format.internal.photo;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import dev.fimg.format.DamagedImageException;
import dev.fimg.format.ImageException;
import dev.fimg.image.Bitmap;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.stream.IntStream;

/** The OpenJPEG that FreeImage brings. It applies a JP2's palette and order of channels itself. */
final class OpenJpeg {
    private static final Foreign C = Foreign.BUNDLED;
    private static final int CODESTREAM = 0;
    private static final int JP2 = 2;
    private static final int SRGB = 1;
    private static final int GREY = 2;
    private static final int HEADERS_SIZE = 4096;
    /** More than an opj_dparameters_t or an opj_cparameters_t takes. */
    private static final int PARAMETERS_SIZE = 32 * 1024;
    // Offsets in opj_cparameters_t, opj_image_t and opj_image_comp_t, with pointers of 64 bits.
    private static final int RESOLUTIONS = 5600;
    private static final int COMPONENT_COUNT = 16;
    private static final int COMPONENTS = 24;
    private static final int COMPONENT_SIZE = 64;
    private static final int SAMPLES = 48;
    private static final int IS_ALPHA = 56;

    private record Component(int stepX, int stepY, int width, int height, int depth, boolean signed, Pointer samples) {
        static Component at(Pointer struct) throws DamagedImageException {
            int[] fields = struct.getIntArray(0, 9);
            Pointer samples = struct.getPointer(SAMPLES);
            if (samples == null || fields[2] < 1 || fields[3] < 1) {
                throw new DamagedImageException("one of its components is empty");
            }
            return new Component(fields[0], fields[1], fields[2], fields[3], fields[6], fields[8] != 0, samples);
        }

        /** A row at the resolution of {@code full}, from 0 to 1. */
        void read(Component full, int y, double[] row) {
            long line = Math.min(height - 1, (long) y * full.stepY / stepY);
            int[] values = samples.getIntArray(line * width * Integer.BYTES, width);
            double most = (1 << depth) - 1;
            for (int x = 0; x < row.length; x++) {
                int column = (int) Math.min(width - 1, (long) x * full.stepX / stepX);
                row[x] = (values[column] + (signed ? 1 << (depth - 1) : 0)) / most;
            }
        }

        double middle() {
            return (1 << (depth - 1)) / (double) ((1 << depth) - 1);
        }
    }

    private OpenJpeg() {}

    static boolean isAvailable() {
        return Native.POINTER_SIZE == Long.BYTES && C.has("opj_decoder_set_strict_mode");
    }

    /** Unless {@code strict}, it makes what it can of a cut file. */
    static void decode(SeekableByteChannel channel, Jpeg2000File file, boolean strict, Bitmap target)
            throws IOException {
        try (Memory bytes = Foreign.inMemory(channel, 0);
                Memory parameters = new Memory(PARAMETERS_SIZE);
                OpenJpegStream stream = new OpenJpegStream(Foreign.view(bytes), true)) {
            Pointer codec = C.create("opj_create_decompress", file.boxed ? JP2 : CODESTREAM);
            Pointer[] image = new Pointer[1];
            try {
                C.run("opj_set_default_decoder_parameters", parameters);
                C.run("opj_setup_decoder", codec, parameters);
                C.run("opj_decoder_set_strict_mode", codec, strict ? 1 : 0);
                if (C.integer("opj_read_header", stream.pointer, codec, image) == 0
                        || C.integer("opj_decode", codec, stream.pointer, image[0]) == 0) {
                    throw new DamagedImageException("it could not be decoded");
                }
                draw(image[0], file.isYcc(), target);
            } finally {
                C.run("opj_image_destroy", image[0]);
                C.run("opj_destroy_codec", codec);
            }
        }
    }

    /** A whole file, with no loss and at one resolution, which an image of any size can have. */
    static ByteBuffer encode(Bitmap bitmap, boolean boxed) throws ImageException {
        // Noise grows, but not to twice its size.
        ByteBuffer file = ByteBuffer.allocate(Math.toIntExact(2L * bitmap.pitch() * bitmap.height() + HEADERS_SIZE));
        try (Memory parameters = new Memory(PARAMETERS_SIZE);
                OpenJpegStream stream = new OpenJpegStream(file, false)) {
            Pointer image = imageOf(bitmap);
            Pointer codec = C.create("opj_create_compress", boxed ? JP2 : CODESTREAM);
            try {
                C.run("opj_set_default_encoder_parameters", parameters);
                parameters.setInt(RESOLUTIONS, 1);
                if (C.integer("opj_setup_encoder", codec, parameters, image) == 0
                        || C.integer("opj_start_compress", codec, image, stream.pointer) == 0
                        || C.integer("opj_encode", codec, stream.pointer) == 0
                        || C.integer("opj_end_compress", codec, stream.pointer) == 0) {
                    throw new ImageException("OpenJPEG refused it");
                }
                return file.flip();
            } finally {
                C.run("opj_destroy_codec", codec);
                C.run("opj_image_destroy", image);
            }
        }
    }

    private static Pointer imageOf(Bitmap bitmap) {
        int channels = bitmap.type().channels();
        int width = bitmap.width();
        int depth = bitmap.type().bitsPerPixel() / channels;
        // An opj_image_cmptparm_t: steps, size, origin, depth twice, and sign.
        int[] component = {1, 1, width, bitmap.height(), 0, 0, depth, depth, 0};
        int[] components = IntStream.range(0, channels)
                .flatMap(c -> IntStream.of(component))
                .toArray();
        Pointer image = C.create("opj_image_create", channels, components, channels == 1 ? GREY : SRGB);
        image.write(0, new int[] {0, 0, width, bitmap.height()}, 0, 4);
        for (int c = 0; c < channels; c++) {
            Pointer struct = image.getPointer(COMPONENTS).share((long) c * COMPONENT_SIZE);
            struct.setShort(IS_ALPHA, (short) (c == Pixels.ALPHA ? 1 : 0));
            IntBuffer samples = struct.getPointer(SAMPLES)
                    .getByteBuffer(0, (long) Integer.BYTES * width * bitmap.height())
                    .asIntBuffer();
            for (int i = 0; samples.hasRemaining(); i++) {
                samples.put((int) bitmap.sample(i % width, i / width, c));
            }
        }
        return image;
    }

    private static void draw(Pointer image, boolean ycc, Bitmap bitmap) throws DamagedImageException {
        int count = image.getInt(COMPONENT_COUNT);
        int channels = bitmap.type().channels();
        if ((count == 2 ? 4 : count) != channels) {
            throw new DamagedImageException("its boxes and its codestream disagree");
        }
        Component[] components = new Component[channels];
        for (int c = 0; c < channels; c++) {
            // Grey with alpha gives its grey to all three colours.
            long index = count == 2 ? c / Pixels.ALPHA : c;
            components[c] = Component.at(image.getPointer(COMPONENTS).share(index * COMPONENT_SIZE));
        }
        Pixels target = new Pixels(bitmap);
        double[][] rows = new double[channels][bitmap.width()];
        for (int y = 0; y < bitmap.height(); y++) {
            for (int c = 0; c < channels; c++) {
                components[c].read(components[0], y, rows[c]);
            }
            if (ycc) {
                toRgb(rows, components[1].middle());
            }
            ByteBuffer row = target.row(y);
            for (int c = 0; c < channels; c++) {
                for (int x = 0; x < rows[c].length; x++) {
                    target.set(row, x, c, rows[c][x]);
                }
            }
        }
    }

    private static void toRgb(double[][] rows, double neutral) {
        for (int x = 0; x < rows[0].length; x++) {
            double luma = rows[0][x];
            double blue = rows[1][x] - neutral;
            double red = rows[2][x] - neutral;
            rows[0][x] = luma + 1.402 * red;
            rows[1][x] = luma - 0.344136 * blue - 0.714136 * red;
            rows[2][x] = luma + 1.772 * blue;
        }
    }
}
