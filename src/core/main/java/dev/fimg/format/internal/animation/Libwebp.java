package dev.fimg.format.internal.animation;

import static dev.fimg.capi.FreeImage.WEBP_LOSSLESS;
import static java.nio.ByteOrder.LITTLE_ENDIAN;

import com.sun.jna.Pointer;
import dev.fimg.format.Codec;
import dev.fimg.format.DamagedImageException;
import dev.fimg.format.Encoding;
import dev.fimg.format.ImageException;
import dev.fimg.format.internal.ByteReader;
import dev.fimg.format.internal.FreeImagePlugin;
import dev.fimg.format.internal.Quirk;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.ColorOrder;
import dev.fimg.image.internal.Dibs;
import dev.fimg.image.internal.Raster;
import dev.fimg.internal.kernel.NativeCodecs;
import dev.fimg.internal.kernel.Plane;
import dev.fimg.io.Sink;
import dev.fimg.io.internal.BytesChannel;
import dev.fimg.ops.internal.Conversions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import org.jspecify.annotations.Nullable;

/** Codes WebP bitstreams: through our natives, or else through FreeImage's plugin, which has one slow setting. */
final class Libwebp {
    private static final int DEFAULT_QUALITY = 80;
    /** libwebp's method 2, which takes about half the time of its usual method 4, for files up to 5% larger. */
    private static final int DEFAULT_EFFORT = 3;

    private static final int OUT_OF_MEMORY = 1;
    private static final int FIRST_PARTITION_FULL = 6;

    private static final FreeImagePlugin PLUGIN = new FreeImagePlugin("WebP", 0, Quirk.FLIPS_ON_SAVE);

    private Libwebp() {}

    /** The exports of native/codecs/webp_bitstream.c. */
    private static final class Natives {
        static final boolean AVAILABLE = NativeCodecs.bind(Natives.class);

        static native int fimg_webp_decode(
                byte[] chunks, int size, Pointer top, int stride, int width, int height, int channels, int blueFirst);

        static native @Nullable Pointer fimg_webp_encode(
                Pointer top,
                int stride,
                int width,
                int height,
                int channels,
                int blueFirst,
                int lossless,
                int quality,
                int effort,
                long[] sizeOrError);

        static native void fimg_webp_free(Pointer file);
    }

    static boolean isPresent() {
        return PLUGIN.isPresent() || Natives.AVAILABLE;
    }

    /** Fills an RGB8 or RGBA8 bitmap of the picture's size, and says whether all of it could be decoded. */
    static boolean decode(Bitstream picture, byte[] chunks, Bitmap target) throws IOException {
        PixelType type = target.type();
        return target.lend(dib -> {
            Plane plane = new Raster(dib, type).plane();
            if (!Natives.AVAILABLE) {
                return decodeByPlugin(picture, chunks, plane, type);
            }
            int status = Natives.fimg_webp_decode(
                    chunks,
                    chunks.length,
                    plane.address(0, 0),
                    (int) plane.stride(),
                    plane.width(),
                    plane.height(),
                    type.channels(),
                    blueFirst());
            if (status == OUT_OF_MEMORY) {
                throw Dibs.outOfMemory(plane.width(), plane.height(), type);
            }
            return status == 0;
        });
    }

    private static boolean decodeByPlugin(Bitstream picture, byte[] chunks, Plane target, PixelType type)
            throws IOException {
        int padding = chunks.length & 1;
        Bytes file = picture.needsExtension()
                ? Chunk.extendedHeader(Chunk.HAS_ALPHA, picture.width(), picture.height(), chunks.length + padding)
                : Chunk.fileHeader(chunks.length + padding);
        try (SeekableByteChannel channel =
                        new BytesChannel(file.put(chunks).put(new byte[padding]).toArray());
                Bitmap loaded = PLUGIN.load(channel, 0, message -> {});
                Bitmap converted = Conversions.convert(loaded, type)) {
            return converted.lend(dib -> {
                Plane source = new Raster(dib, type).plane();
                for (int y = 0; y < target.height(); y++) {
                    target.row(y).put(source.row(y));
                }
                return true;
            });
        } catch (DamagedImageException undecodable) {
            return false;
        }
    }

    /** Appends the padded chunks of an RGB8 or RGBA8 bitmap to {@code out}, and describes them. */
    static Bitstream encode(Bitmap bitmap, Encoding encoding, Codec.Context context, Bytes out) throws IOException {
        PixelType type = bitmap.type();
        byte[] file = Natives.AVAILABLE
                ? bitmap.lend(dib -> encodeDirectly(new Raster(dib, type), encoding))
                : encodeByPlugin(bitmap, encoding, context);
        try (SeekableByteChannel channel = new BytesChannel(file)) {
            Bitstream picture =
                    Bitstream.find(new ByteReader(channel, LITTLE_ENDIAN), Chunk.FILE_HEADER_SIZE, file.length);
            int size = (int) (picture.end() - picture.start());
            out.put(file, (int) picture.start(), size).put(new byte[size & 1]);
            return picture;
        }
    }

    private static byte[] encodeDirectly(Raster raster, Encoding encoding) throws ImageException {
        long[] sizeOrError = new long[1];
        Pointer file = Natives.fimg_webp_encode(
                raster.plane().address(0, 0),
                (int) raster.plane().stride(),
                raster.width(),
                raster.height(),
                raster.type().channels(),
                blueFirst(),
                encoding.isLossless() ? 1 : 0,
                encoding.quality().orElse(DEFAULT_QUALITY),
                encoding.effort().orElse(DEFAULT_EFFORT),
                sizeOrError);
        if (file == null) {
            if (sizeOrError[0] == OUT_OF_MEMORY) {
                throw Dibs.outOfMemory(raster.width(), raster.height(), raster.type());
            }
            throw new ImageException(
                    sizeOrError[0] == FIRST_PARTITION_FULL
                            ? "it has more detail than a lossy picture can hold at this size and quality"
                            : "libwebp failed with error " + sizeOrError[0]);
        }
        try {
            return file.getByteArray(0, Math.toIntExact(sizeOrError[0]));
        } finally {
            Natives.fimg_webp_free(file);
        }
    }

    private static byte[] encodeByPlugin(Bitmap bitmap, Encoding encoding, Codec.Context context) throws IOException {
        if (encoding.isLossless() && bitmap.type().hasAlpha()) {
            context.warn("without fimg's natives, the colours of fully transparent pixels are not kept");
        }
        int flags = encoding.isLossless() ? WEBP_LOSSLESS : encoding.quality().orElse(DEFAULT_QUALITY);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        Sink.of(file).write(channel -> PLUGIN.save(bitmap, channel, flags, context));
        return file.toByteArray();
    }

    private static int blueFirst() {
        return ColorOrder.redOffset() == 2 ? 1 : 0;
    }
}
