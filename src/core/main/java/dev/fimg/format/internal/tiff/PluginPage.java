package dev.fimg.format.internal.tiff;

import dev.fimg.capi.FreeImage;
import dev.fimg.format.Codec;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.format.internal.FreeImagePlugin;
import dev.fimg.format.internal.tiff.Layout.Model;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.internal.kernel.Plane;
import dev.fimg.io.internal.ChannelBytes;
import dev.fimg.io.internal.SplicedChannel;
import dev.fimg.ops.Convert;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A compressed page, read by FreeImage's plugin where our natives are absent. It gets only what it reads rightly. */
final class PluginPage {
    static final FreeImagePlugin PLUGIN = new FreeImagePlugin("TIFF", FreeImage.TIFF_CMYK);

    private final SeekableByteChannel channel;
    private final Directory directory;
    private final Layout layout;
    private final Grid grid;

    PluginPage(SeekableByteChannel channel, Directory directory, Layout layout, Grid grid) {
        this.channel = channel;
        this.directory = directory;
        this.layout = layout;
        this.grid = grid;
    }

    void readInto(Bitmap target, Codec.Context context) throws IOException {
        if (!isPlain(target.type())) {
            throw new UnsupportedFormatException("compressed " + layout.model + " with " + layout.samples
                    + " samples of " + layout.coding.bits() + " bits, arranged as here, needs fimg's natives jar");
        }
        // The plugin loads a cut file with no more than a message.
        for (int chunk = 0; chunk < grid.count(); chunk++) {
            if (grid.size(chunk) > 0
                    && ChannelBytes.read(channel, grid.offset(chunk) + grid.size(chunk) - 1, 1).length == 0) {
                context.damaged("it is cut short");
            }
        }
        List<String> messages = new ArrayList<>();
        try (Bitmap loaded = PLUGIN.load(repointed(), 0, messages::add);
                Bitmap converted = loaded.type() == target.type() ? null : unpacked(loaded, target.type())) {
            Plane from = Painter.planeOf(Objects.requireNonNullElse(converted, loaded));
            Plane to = Painter.planeOf(target);
            for (int y = 0; y < to.height(); y++) {
                to.row(y).put(from.row(y));
            }
        }
        if (messages.stream().anyMatch(message -> message.contains("parsing error"))) {
            context.damaged("its pixels could not be unpacked");
        }
    }

    /** A palette of all the greys comes back as grey, with the indices that are wanted. */
    private static Bitmap unpacked(Bitmap loaded, PixelType type) {
        return type.isIndexed() ? loaded.copy() : loaded.apply(Convert.to(type));
    }

    private boolean isPlain(PixelType type) throws IOException {
        // The plugin flips these, but does not turn them.
        if (layout.photometric == Tag.YCBCR || layout.model == Model.RENDERED) {
            return directory.number(Tag.ORIENTATION, 1) == 1;
        }
        return layout.coding.equals(Coding.of(type))
                && layout.samples == (layout.coding.isComplex() ? 1 : type.channels())
                && layout.photometric <= Tag.SEPARATED
                && !layout.premultiplied
                && !(grid.tiled && (layout.planar || layout.model == Model.CMYK))
                && (layout.photometric != Tag.MIN_IS_WHITE || layout.coding.bits() <= 8);
    }

    /** The file, with a header that points to the wanted directory. */
    private SeekableByteChannel repointed() throws IOException {
        int size = directory.isBigTiff() ? 16 : 8;
        ByteBuffer header = ByteBuffer.wrap(ChannelBytes.read(channel, 0, size)).order(directory.order());
        if (directory.isBigTiff()) {
            header.putLong(8, directory.offset());
        } else {
            header.putInt(4, (int) directory.offset());
        }
        return new SplicedChannel(header.array(), channel, size, new byte[0]);
    }
}
