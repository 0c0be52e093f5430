package dev.fimg.format.internal.photo;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import dev.fimg.format.DamagedImageException;
import dev.fimg.format.Format;
import dev.fimg.format.ImageException;
import dev.fimg.format.PageHeader;
import dev.fimg.format.internal.ByteReader;
import dev.fimg.format.internal.FreeImagePlugin;
import dev.fimg.format.internal.PluginCodec;
import dev.fimg.image.Bitmap;
import dev.fimg.image.internal.Block;
import dev.fimg.image.internal.Ifd;
import dev.fimg.image.internal.IfdEntry;
import dev.fimg.image.internal.SampleType;
import dev.fimg.internal.kernel.NativeCodecs;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;

/** JPEG XR through libjxr. Without our natives it is FreeImage's plugin, in the builds where that works. */
final class JxrCodec extends PluginCodec {
    private static final int XMP = 0x02BC;
    private static final int PROFILE = 0x8773;
    private static final int PIXEL_FORMAT = 0xBC01;
    private static final int TRANSFORMATION = 0xBC02;
    private static final int WIDTH = 0xBC80;
    private static final int HEIGHT = 0xBC81;
    private static final int DPI_X = 0xBC82;
    private static final int DPI_Y = 0xBC83;
    // Each of these offsets is followed by the tag of its size.
    private static final int IMAGE = 0xBCC0;
    private static final int ALPHA = 0xBCC2;
    /** EXIF's number for each transformation. */
    private static final int[] ORIENTATIONS = {1, 4, 2, 3, 6, 7, 5, 8};

    private static final int MACROBLOCK = 16;

    private static final class Natives {
        static final boolean AVAILABLE = NativeCodecs.bind(Natives.class);

        static native int fimg_jxr_decode(
                Pointer file, int size, int width, int height, int alpha, Pointer target, int stride);
    }

    JxrCodec() {
        super(Format.JXR, "II\\xBC", new FreeImagePlugin("JPEG-XR", 0), null);
    }

    @Override
    public boolean canRead() {
        return Natives.AVAILABLE || super.canRead();
    }

    @Override
    public String remedy() {
        return "convert it first with JxrDecApp, from jxrlib";
    }

    @Override
    protected PageHeader header(SeekableByteChannel channel, Context context) throws IOException {
        return Natives.AVAILABLE ? pageOf(directory(channel, context)) : super.header(channel, context);
    }

    @Override
    protected Bitmap read(SeekableByteChannel channel, Context context) throws IOException {
        Ifd tags = directory(channel, context);
        requireWhole(tags, channel.size());
        if (!Natives.AVAILABLE) {
            return super.read(channel, context);
        }
        PageHeader page = pageOf(tags);
        JxrPixels pixels = pixels(tags);
        int stride = Math.multiplyExact(wholeBlocks(page.width()), pixels.bitsPerPixel()) / 8;
        byte[] plain = tags.filter(tag -> tag == PIXEL_FORMAT || (tag >= IMAGE && tag <= ALPHA + 1))
                .layOut(channel.size() + channel.size() % 2, LITTLE_ENDIAN)
                .bytes();
        try (Memory file = Foreign.inMemory(channel, plain.length + 1);
                Memory decoded = new Memory((long) stride * wholeBlocks(page.height()))) {
            int offset = (int) (channel.size() + channel.size() % 2);
            Foreign.view(file).order(LITTLE_ENDIAN).putInt(4, offset).put(offset, plain);
            decoded.clear();
            int alpha = page.type().hasAlpha() ? 1 : 0;
            if (Natives.fimg_jxr_decode(file, (int) file.size(), page.width(), page.height(), alpha, decoded, stride)
                    == 0) {
                throw new DamagedImageException("it could not be decoded");
            }
            Bitmap bitmap = context.allocate(page.width(), page.height(), page.type());
            pixels.draw(new Pointer(Pointer.nativeValue(decoded)), stride, bitmap);
            describe(bitmap, tags);
            return bitmap;
        }
    }

    private static Ifd directory(SeekableByteChannel channel, Context context) throws IOException {
        long offset = new ByteReader(channel, LITTLE_ENDIAN).skip(4).u32();
        return Ifd.read(
                channel,
                offset,
                LITTLE_ENDIAN,
                false,
                tag -> true,
                context.limits().maxMetadataBytes());
    }

    private static PageHeader pageOf(Ifd tags) throws ImageException {
        int turn = tags.get(TRANSFORMATION).map(entry -> (int) entry.number(0)).orElse(0);
        return new PageHeader(
                (int) number(tags, WIDTH),
                (int) number(tags, HEIGHT),
                pixels(tags).type(),
                ORIENTATIONS[turn & 7]);
    }

    private static JxrPixels pixels(Ifd tags) throws ImageException {
        return JxrPixels.of(required(tags, PIXEL_FORMAT).bytes(LITTLE_ENDIAN));
    }

    private static void requireWhole(Ifd tags, long size) throws DamagedImageException {
        boolean cut = number(tags, IMAGE) + number(tags, IMAGE + 1) > size;
        if (tags.get(ALPHA).isPresent()) {
            // libjxr writes where the alpha ends in place of its size.
            cut |= number(tags, ALPHA + 1) != size && number(tags, ALPHA) + number(tags, ALPHA + 1) > size;
        }
        if (cut) {
            throw ByteReader.cutShort();
        }
    }

    private static void describe(Bitmap bitmap, Ifd tags) {
        Descriptions.setDpi(
                bitmap,
                tags.get(DPI_X).map(dpi -> dpi.number(0)).orElse(0.0),
                tags.get(DPI_Y).map(dpi -> dpi.number(0)).orElse(0.0));
        tags.get(PROFILE)
                .filter(any -> !SampleType.of(bitmap.type()).isLinear())
                .ifPresent(profile -> bitmap.metadata().setIccProfile(profile.bytes(LITTLE_ENDIAN)));
        tags.get(XMP).ifPresent(xmp -> Block.XMP.set(bitmap, xmp.bytes(LITTLE_ENDIAN)));
        Descriptions.setExif(bitmap, tags.filter(Ifd::isDescriptive));
    }

    private static long number(Ifd tags, int tag) throws DamagedImageException {
        return (long) required(tags, tag).number(0);
    }

    private static IfdEntry required(Ifd tags, int tag) throws DamagedImageException {
        return tags.get(tag).orElseThrow(() -> new DamagedImageException("its directory is incomplete"));
    }

    private static int wholeBlocks(int side) {
        return Math.addExact(side, MACROBLOCK - 1) / MACROBLOCK * MACROBLOCK;
    }
}
