package dev.fimg.batch;

import static dev.fimg.capi.FreeImage.*;

import dev.fimg.capi.FIBITMAP;
import dev.fimg.capi.FIMETADATA;
import dev.fimg.capi.FITAG;
import dev.fimg.format.Limits;
import dev.fimg.image.Bitmap;
import dev.fimg.image.Palette;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.IccProfiles;
import dev.fimg.image.internal.Raster;
import dev.fimg.image.internal.Tags;
import dev.fimg.internal.kernel.Plane;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;

/** A bitmap as bytes between processes: rows, palette, resolution, profile, and the tags that hold our metadata. */
final class BitmapTransfer {
    private static final List<Integer> MODELS = List.of(FIMD_COMMENTS, FIMD_XMP, FIMD_CUSTOM, FIMD_EXIF_RAW);
    private static final int NO_MORE_TAGS = -1;
    private static final int MOST_TAGS = 10_000;

    interface Pieces {
        byte[] next() throws IOException;
    }

    private BitmapTransfer() {}

    static Message announce(Bitmap bitmap) {
        return new Message(Message.Kind.BITMAP)
                .add(bitmap.width())
                .add(bitmap.height())
                .add(bitmap.type().name());
    }

    static void send(Bitmap bitmap, OutputStream stream) throws IOException {
        DataOutputStream out = new DataOutputStream(stream);
        for (int color : bitmap.palette().map(Palette::toArray).orElse(new int[0])) {
            out.writeInt(color);
        }
        bitmap.lend(dib -> {
            Plane plane = new Raster(dib, bitmap.type()).plane();
            byte[] row = new byte[plane.row(0).capacity()];
            for (int y = 0; y < plane.height(); y++) {
                plane.row(y).get(row);
                out.write(row);
            }
            out.writeInt(FreeImage_GetDotsPerMeterX(dib));
            out.writeInt(FreeImage_GetDotsPerMeterY(dib));
            writeBlock(out, IccProfiles.get(dib).orElse(new byte[0]));
            for (int model : MODELS) {
                writeTags(out, dib, model);
            }
            return dib;
        });
        out.writeInt(NO_MORE_TAGS);
        out.flush();
    }

    private static void writeTags(DataOutputStream out, FIBITMAP dib, int model) throws IOException {
        FITAG[] tag = new FITAG[1];
        FIMETADATA search =
                FreeImage_GetMetadataCount(model, dib) == 0 ? null : FreeImage_FindFirstMetadata(model, dib, tag);
        try {
            for (boolean more = search != null; more; more = FreeImage_FindNextMetadata(search, tag)) {
                String key = String.valueOf(FreeImage_GetTagKey(tag[0]));
                out.writeInt(model);
                out.writeBoolean(FreeImage_GetTagType(tag[0]) == FIDT_ASCII);
                out.writeUTF(key);
                writeBlock(out, Tags.get(dib, model, key).orElse(new byte[0]));
            }
        } finally {
            FreeImage_FindCloseMetadata(search);
        }
    }

    private static void writeBlock(DataOutputStream out, byte[] block) throws IOException {
        out.writeInt(block.length);
        out.write(block);
    }

    static Bitmap receive(Message announcement, Limits limits, Pieces pieces) throws IOException {
        Message.require(announcement.kind == Message.Kind.BITMAP);
        int width = announcement.upTo(Integer.MAX_VALUE);
        int height = announcement.upTo(Integer.MAX_VALUE);
        Message.require(width > 0 && height > 0 && (long) width * height <= limits.maxPixels());
        PixelType type = announcement.constant(PixelType.values());
        DataInputStream in = new DataInputStream(joined(pieces));
        Bitmap bitmap = Bitmap.allocate(width, height, type);
        try {
            if (type.isIndexed()) {
                int[] colors = new int[1 << type.bitsPerPixel()];
                ByteBuffer.wrap(in.readNBytes(colors.length * Integer.BYTES))
                        .asIntBuffer()
                        .get(colors);
                bitmap.setPalette(Palette.of(colors));
            }
            return bitmap.lend(dib -> {
                fill(new Raster(dib, type), in, limits);
                return bitmap;
            });
        } catch (IOException | RuntimeException | Error e) {
            bitmap.close();
            throw e;
        }
    }

    private static void fill(Raster raster, DataInputStream in, Limits limits) throws IOException {
        byte[] row = new byte[raster.plane().row(0).capacity()];
        for (int y = 0; y < raster.height(); y++) {
            in.readFully(row);
            raster.plane().row(y).put(row);
        }
        FIBITMAP dib = raster.dib();
        FreeImage_SetDotsPerMeterX(dib, in.readInt());
        FreeImage_SetDotsPerMeterY(dib, in.readInt());
        byte[] profile = readBlock(in, limits.maxMetadataBytes());
        if (profile.length > 0) {
            IccProfiles.set(dib, profile);
        }
        long room = 4L * limits.maxMetadataBytes();
        for (int model = in.readInt(), count = 0; model != NO_MORE_TAGS; model = in.readInt()) {
            Message.require(MODELS.contains(model) && ++count <= MOST_TAGS);
            int type = in.readBoolean() ? FIDT_ASCII : FIDT_BYTE;
            String key = in.readUTF();
            byte[] value = readBlock(in, room);
            room -= value.length;
            Tags.set(dib, model, key, type, value);
        }
    }

    private static byte[] readBlock(DataInputStream in, long most) throws IOException {
        int length = in.readInt();
        Message.require(length >= 0 && length <= most);
        return in.readNBytes(length);
    }

    private static InputStream joined(Pieces pieces) {
        return new InputStream() {
            private ByteBuffer piece = ByteBuffer.allocate(0);

            @Override
            public int read() throws IOException {
                return current().get() & 0xFF;
            }

            @Override
            public int read(byte[] target, int offset, int length) throws IOException {
                int count = length == 0 ? 0 : Math.min(length, current().remaining());
                piece.get(target, offset, count);
                return count;
            }

            private ByteBuffer current() throws IOException {
                while (!piece.hasRemaining()) {
                    piece = ByteBuffer.wrap(pieces.next());
                }
                return piece;
            }
        };
    }
}
