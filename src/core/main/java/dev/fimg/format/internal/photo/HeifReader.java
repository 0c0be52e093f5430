package dev.fimg.format.internal.photo;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.util.Objects.requireNonNull;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import dev.fimg.format.Codec;
import dev.fimg.format.ImageException;
import dev.fimg.format.LimitExceededException;
import dev.fimg.format.PageHeader;
import dev.fimg.format.internal.LimitChecks;
import dev.fimg.image.Bitmap;
import dev.fimg.image.ChannelOrder;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.Block;
import dev.fimg.image.internal.ColorModel;
import dev.fimg.image.internal.SampleType;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Set;

/** The primary image of a HEIF file. */
final class HeifReader implements Codec.Reader {
    private static final int RGB_SPACE = 1;
    private static final int INTERLEAVED = 10;
    // Layouts of pixels. Each is followed by its twin with alpha.
    private static final int BYTES = 10;
    private static final int LITTLE_ENDIAN_SHORTS = 14;
    private static final int MOST_BLOCKS = 16;
    private static final int NCLX = 0x6E636C78;
    /** BT.2020 and the two kinds of P3, as ITU-T H.273 numbers them. */
    private static final Set<Integer> WIDE_PRIMARIES = Set.of(9, 11, 12);
    /** PQ and HLG. */
    private static final Set<Integer> HDR_CURVES = Set.of(16, 18);

    private final LibHeif library;
    private final Foreign c;
    private final Memory file;
    private final boolean turns;
    private final Codec.Context context;
    private final Pointer heif;
    private final Pointer handle;

    /** It takes over the memory. If libheif {@code turns} the picture, EXIF's orientation only repeats that. */
    HeifReader(LibHeif library, Memory file, boolean turns, Codec.Context context) throws ImageException {
        this.turns = turns;
        this.library = library;
        this.file = file;
        this.context = context;
        c = library.c;
        heif = c.create("heif_context_alloc");
        Pointer[] primary = new Pointer[1];
        try {
            library.check("heif_context_read_from_memory_without_copy", heif, file, file.size(), null);
            library.check("heif_context_get_primary_image_handle", heif, primary);
        } catch (ImageException e) {
            c.run("heif_context_free", heif);
            file.close();
            throw e;
        }
        handle = primary[0];
    }

    @Override
    public PageHeader header(int page) throws ImageException {
        ColorModel model = ask("has_alpha_channel") != 0 ? ColorModel.RGBA : ColorModel.RGB;
        return new PageHeader(
                ask("get_width"),
                ask("get_height"),
                model.at(ask("get_luma_bits_per_pixel") > 8 ? SampleType.UINT16 : SampleType.UINT8),
                turns ? 1 : Block.orientationIn(exif()));
    }

    @Override
    public Bitmap read(int page) throws IOException {
        PageHeader header = header(page);
        PixelType type = header.type();
        int layout =
                (SampleType.of(type) == SampleType.UINT8 ? BYTES : LITTLE_ENDIAN_SHORTS) + (type.hasAlpha() ? 1 : 0);
        Pointer[] image = new Pointer[1];
        library.check("heif_decode_image", handle, image, RGB_SPACE, layout, null);
        try {
            // Some encoders pad the picture, and give its real size only in the header.
            Bitmap bitmap = context.allocate(
                    Math.min(header.width(), c.integer("heif_image_get_width", image[0], INTERLEAVED)),
                    Math.min(header.height(), c.integer("heif_image_get_height", image[0], INTERLEAVED)),
                    type);
            draw(image[0], bitmap);
            if (c.has("heif_image_handle_is_premultiplied_alpha") && ask("is_premultiplied_alpha") != 0) {
                new Pixels(bitmap).unpremultiply();
            }
            readProfile(bitmap);
            Block.EXIF.set(bitmap, exif());
            Block.XMP.set(bitmap, block("get_metadata_content_type", "application/rdf+xml"));
            if (turns) {
                Descriptions.markUpright(bitmap);
            }
            return bitmap;
        } finally {
            c.run("heif_image_release", image[0]);
        }
    }

    @Override
    public void close() {
        c.run("heif_image_handle_release", handle);
        c.run("heif_context_free", heif);
        file.close();
    }

    private void draw(Pointer image, Bitmap bitmap) {
        int[] stride = new int[1];
        Pointer rows = requireNonNull(c.pointer("heif_image_get_plane_readonly", image, INTERLEAVED, stride));
        long most = (1L << c.integer("heif_image_get_bits_per_pixel_range", image, INTERLEAVED)) - 1;
        ChannelOrder order = bitmap.type().hasAlpha() ? ChannelOrder.RGBA : ChannelOrder.RGB;
        int count = bitmap.width() * bitmap.type().channels();
        for (int y = 0; y < bitmap.height(); y++) {
            long offset = (long) y * stride[0];
            if (SampleType.of(bitmap.type()) == SampleType.UINT8) {
                bitmap.writeRows(y, 1, order, rows.getByteArray(offset, count));
            } else {
                ByteBuffer from = rows.getByteBuffer(offset, 2L * count).order(LITTLE_ENDIAN);
                short[] samples = new short[count];
                for (int i = 0; i < count; i++) {
                    samples[i] = (short) ((Math.min(most, from.getChar()) * 0xFFFF + most / 2) / most);
                }
                bitmap.writeRows(y, 1, order, samples);
            }
        }
    }

    private void readProfile(Bitmap bitmap) throws ImageException {
        byte[] profile = room("heif_image_handle_get_raw_color_profile_size", handle);
        if (profile.length > 0) {
            library.check("heif_image_handle_get_raw_color_profile", handle, profile);
            bitmap.metadata().setIccProfile(profile);
        } else if (ask("get_color_profile_type") == NCLX) {
            Pointer[] numbers = new Pointer[1];
            library.check("heif_image_handle_get_nclx_color_profile", handle, numbers);
            if (WIDE_PRIMARIES.contains(numbers[0].getInt(4)) || HDR_CURVES.contains(numbers[0].getInt(8))) {
                context.warn("its colours are wide-gamut or HDR with no ICC profile; they"
                        + " were kept as stored, and will look dull");
            }
            c.run("heif_nclx_color_profile_free", numbers[0]);
        }
    }

    /** The stored block starts with the distance to its TIFF structure. */
    private byte[] exif() throws ImageException {
        byte[] exif = block("get_metadata_type", "Exif");
        long start = exif.length < 4
                ? 0
                : 4 + Integer.toUnsignedLong(ByteBuffer.wrap(exif).getInt());
        return Arrays.copyOfRange(exif, (int) Math.min(start, exif.length), exif.length);
    }

    /** The first block of metadata that gives this answer, or no bytes. */
    private byte[] block(String question, String answer) throws ImageException {
        int[] ids = new int[MOST_BLOCKS];
        int count = c.integer("heif_image_handle_get_list_of_metadata_block_IDs", handle, null, ids, ids.length);
        for (int id : Arrays.copyOf(ids, count)) {
            byte[] bytes = text(question, id).equals(answer)
                    ? room("heif_image_handle_get_metadata_size", handle, id)
                    : new byte[0];
            if (bytes.length > 0) {
                library.check("heif_image_handle_get_metadata", handle, id, bytes);
                return bytes;
            }
        }
        return new byte[0];
    }

    /** An array of the size that a function gives. */
    private byte[] room(String function, Object... arguments) throws LimitExceededException {
        long size = c.function(function).invokeLong(arguments);
        LimitChecks.requireMetadata(context.limits(), size);
        return new byte[(int) size];
    }

    private int ask(String question) {
        return c.integer("heif_image_handle_" + question, handle);
    }

    private String text(String question, int id) {
        Pointer text = c.pointer("heif_image_handle_" + question, handle, id);
        return text == null ? "" : text.getString(0);
    }
}
