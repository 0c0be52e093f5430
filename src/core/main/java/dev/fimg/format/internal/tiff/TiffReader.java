package dev.fimg.format.internal.tiff;

import dev.fimg.format.Codec;
import dev.fimg.format.DamagedImageException;
import dev.fimg.format.PageHeader;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.format.internal.Decoder;
import dev.fimg.format.internal.tiff.Layout.Model;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.ColorModel;
import dev.fimg.image.internal.SampleType;
import dev.fimg.internal.kernel.Plane;
import dev.fimg.io.internal.NativeStream;
import dev.fimg.ops.Convert;
import dev.fimg.ops.internal.ColorManagement;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import org.jspecify.annotations.Nullable;

/** An open TIFF file. */
final class TiffReader implements Codec.Reader {
    private final SeekableByteChannel channel;
    private final Codec.Context context;
    private final PageList pages;

    TiffReader(SeekableByteChannel channel, Codec.Context context) throws IOException {
        this.channel = channel;
        this.context = context;
        pages = new PageList(channel, context);
    }

    @Override
    public int pages() throws IOException {
        return pages.count();
    }

    @Override
    public PageHeader header(int page) throws IOException {
        Directory directory = pages.get(page);
        Layout layout = new Layout(directory);
        return new PageHeader(layout.width, layout.height, layout.type(), directory.number(Tag.ORIENTATION, 1));
    }

    @Override
    public Bitmap read(int page) throws IOException {
        Directory directory = pages.get(page);
        Layout layout = new Layout(directory);
        Grid grid = new Grid(directory, layout, context.limits());
        PixelType type = layout.type();
        boolean inks = layout.model == Model.CMYK;
        if (layout.model == Model.LAB && !ColorManagement.isAvailable()) {
            throw new UnsupportedFormatException("its Lab colours need lcms2, which fimg's natives jar brings");
        }
        Bitmap stored =
                context.allocate(layout.width, layout.height, inks ? ColorModel.CMYK.at(SampleType.of(type)) : type);
        Bitmap alpha = inks && type.hasAlpha()
                ? context.allocate(layout.width, layout.height, ColorModel.GREY.at(SampleType.of(type)))
                : null;
        if (type.isIndexed()) {
            stored.setPalette(layout.palette());
        }
        try {
            TiffMetadata.read(channel, directory, stored, context);
            decode(directory, layout, grid, stored, alpha);
        } catch (DamagedImageException e) {
            // Here and not in the pipeline, so that what a lenient load keeps has its colours converted too.
            context.damaged(String.valueOf(e.getMessage()));
        }
        if (inks) {
            return inksToSrgb(stored, alpha, type);
        }
        return layout.model == Model.LAB ? ColorManagement.labToSrgb(stored) : stored;
    }

    private void decode(Directory directory, Layout layout, Grid grid, Bitmap stored, @Nullable Bitmap alpha)
            throws IOException {
        Painter painter = new Painter(layout, stored, alpha);
        if (layout.compression == Tag.UNCOMPRESSED && layout.model != Model.RENDERED) {
            new Assembler(layout, grid, new StoredChunks(channel, directory, grid), painter).run();
        } else if (Libtiff.isAvailable()) {
            decompress(directory, layout, grid, painter);
        } else {
            new PluginPage(channel, directory, layout, grid).readInto(stored, context);
        }
    }

    private void decompress(Directory directory, Layout layout, Grid grid, Painter painter) throws IOException {
        Libtiff libtiff = new Libtiff(new NativeStream(channel.position(0)), grid, context);
        try {
            libtiff.select(directory, layout.compression);
            if (layout.model == Model.RENDERED) {
                Chunks.Rows rows = libtiff.render(layout.width, layout.height);
                ByteBuffer row = ByteBuffer.allocate(layout.width * 4);
                for (int y = 0; y < layout.height; y++) {
                    rows.next(row.array());
                    painter.paint(row, 4, 0, y, layout.width);
                }
            } else {
                new Assembler(layout, grid, libtiff, painter).run();
            }
        } finally {
            // A failure of the channel must replace the damage that libtiff took it for.
            libtiff.close();
        }
    }

    private static Bitmap inksToSrgb(Bitmap inks, @Nullable Bitmap alpha, PixelType type) {
        Bitmap result = inks.apply(Convert.to(ColorModel.RGB.at(SampleType.of(type))));
        if (alpha == null) {
            return result;
        }
        result = Decoder.replace(result, Convert.to(type));
        Plane from = Painter.planeOf(alpha);
        Plane to = Painter.planeOf(result);
        SampleType depth = SampleType.of(type);
        for (int y = 0; y < to.height(); y++) {
            ByteBuffer alphas = from.row(y);
            ByteBuffer pixels = to.row(y);
            for (int x = 0; x < to.width(); x++) {
                depth.put(pixels, x * 4 + 3, depth.get(alphas, x));
            }
        }
        return result;
    }
}
