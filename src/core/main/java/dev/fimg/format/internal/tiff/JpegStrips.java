package dev.fimg.format.internal.tiff;

import static dev.fimg.capi.FreeImage.JPEG_BASELINE;
import static dev.fimg.capi.FreeImage.JPEG_SUBSAMPLING_420;
import static dev.fimg.capi.FreeImage.JPEG_SUBSAMPLING_444;

import dev.fimg.format.Codec;
import dev.fimg.format.Encoding;
import dev.fimg.format.internal.FreeImagePlugin;
import dev.fimg.format.internal.jpeg.JpegCodec;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.IfdEntry;
import dev.fimg.io.internal.ChannelBytes;
import dev.fimg.io.internal.Spool;
import java.io.IOException;
import java.util.List;

/** Strips that are each a JPEG stream, with its own tables and no metadata. */
record JpegStrips(Bitmap page, int flags, Codec.Context context) implements Strips {
    private static final FreeImagePlugin PLUGIN = new FreeImagePlugin("JPEG", 0);

    static JpegStrips of(Bitmap page, Encoding encoding, Codec.Context context) {
        return new JpegStrips(page, JpegCodec.flags(encoding.withProgressive(false)) | JPEG_BASELINE, context);
    }

    @Override
    public int rows() {
        return 256;
    }

    @Override
    public List<IfdEntry> fields() {
        IfdEntry compression = Strips.shorts(Tag.COMPRESSION, Tag.JPEG);
        if (page.type() == PixelType.GREY8) {
            return List.of(compression, Strips.shorts(Tag.PHOTOMETRIC, Tag.MIN_IS_BLACK));
        }
        return List.of(
                compression,
                Strips.shorts(Tag.PHOTOMETRIC, Tag.YCBCR),
                Strips.shorts(
                        Tag.SUBSAMPLING,
                        (flags & JPEG_SUBSAMPLING_444) == 0 ? 2 : 1,
                        (flags & JPEG_SUBSAMPLING_420) == 0 ? 1 : 2),
                IfdEntry.integers(
                        Tag.REFERENCE_BLACK_WHITE, IfdEntry.RATIONAL, 0, 1, 255, 1, 128, 1, 255, 1, 128, 1, 255, 1));
    }

    @Override
    public byte[] pack(int strip) throws IOException {
        int top = strip * rows();
        try (Bitmap view = page.view(0, top, page.width(), Math.min(rows(), page.height() - top));
                Spool spool = new Spool()) {
            PLUGIN.save(view, spool, flags, context);
            return ChannelBytes.read(spool, 0, (int) spool.size());
        }
    }
}
