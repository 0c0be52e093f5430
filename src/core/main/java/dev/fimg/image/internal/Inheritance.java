package dev.fimg.image.internal;

import static dev.fimg.capi.FreeImage.*;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.fimg.capi.FIBITMAP;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.BiConsumer;

/** What a new bitmap takes from the one that it was made from. FreeImage's own operations lose much of it. */
public final class Inheritance {
    private Inheritance() {}

    /** A new bitmap with the source's metadata, and its palette if the type is the same, filled by {@code paint}. */
    public static Bitmap derive(
            Bitmap source, int width, int height, PixelType type, BiConsumer<Raster, Raster> paint) {
        PixelType sourceType = source.type();
        OpLimit.require(source, width, height);
        Bitmap target = Bitmap.allocate(width, height, type);
        try {
            return source.lend(from -> target.lend(to -> {
                passOn(from, to);
                IccProfiles.get(from)
                        .filter(profile -> IccProfiles.fits(profile, type))
                        .ifPresent(profile -> IccProfiles.set(to, profile));
                if (type.isIndexed() && type == sourceType) {
                    Dibs.setPalette(to, Dibs.palette(from));
                }
                paint.accept(new Raster(from, sourceType), new Raster(to, type));
                return target;
            }));
        } catch (RuntimeException | Error e) {
            target.close();
            throw e;
        }
    }

    /** The same, at the source's size and type. */
    public static Bitmap derive(Bitmap source, BiConsumer<Raster, Raster> paint) {
        return derive(source, source.width(), source.height(), source.type(), paint);
    }

    /** Copies the tags and the resolution, less what would now be stale. */
    public static void passOn(FIBITMAP from, FIBITMAP to) {
        FreeImage_CloneMetadata(to, from);
        removeThumbnails(to);
    }

    /** A thumbnail would go stale with the first change to the pixels, and can show what was removed. */
    public static void removeThumbnails(FIBITMAP to) {
        Tags.update(to, FIMD_EXIF_RAW, Tags.EXIF_BLOCK, block -> freshExif(block, to));
        Tags.update(to, FIMD_XMP, Tags.XMP_PACKET, XmpPackets::withoutThumbnails);
    }

    /** A copy of a block that has JPEG's prefix, with the size of {@code dib} and no thumbnail. */
    public static byte[] freshExif(byte[] block, FIBITMAP dib) {
        ExifBlock exif = new ExifBlock(block.clone());
        if (exif.hasThumbnailStrips()) {
            exif = new ExifBlock(
                    Block.withPrefix(Ifd.parse(Block.withoutPrefix(block)).toBlock()));
        }
        return exif.setSize(FreeImage_GetWidth(dib), FreeImage_GetHeight(dib))
                .removeThumbnail()
                .toBytes();
    }

    /** Resets the orientation wherever it is recorded, or viewers would turn the image a second time. */
    public static void markUpright(FIBITMAP dib) {
        Tags.update(
                dib,
                FIMD_EXIF_RAW,
                Tags.EXIF_BLOCK,
                block -> new ExifBlock(block).setUpright().toBytes());
        Tags.update(
                dib,
                FIMD_EXIF_MAIN,
                "Orientation",
                value -> value.length != Short.BYTES
                        ? value
                        : ByteBuffer.wrap(value)
                                .order(ByteOrder.nativeOrder())
                                .putShort((short) 1)
                                .array());
        Tags.update(dib, FIMD_XMP, Tags.XMP_PACKET, Inheritance::uprightXmp);
    }

    /** The packet, of the same length, with its orientation reset. */
    public static byte[] uprightXmp(byte[] packet) {
        return new String(packet, ISO_8859_1)
                .replaceAll("(tiff:Orientation\\s*(?:=\\s*[\"']|>)\\s*)[2-8]", "$11")
                .getBytes(ISO_8859_1);
    }
}
