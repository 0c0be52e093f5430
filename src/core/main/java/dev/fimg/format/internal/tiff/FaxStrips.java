package dev.fimg.format.internal.tiff;

import dev.fimg.capi.FreeImage;
import dev.fimg.format.Codec;
import dev.fimg.image.Bitmap;
import dev.fimg.image.internal.IfdEntry;
import dev.fimg.io.internal.ChannelBytes;
import dev.fimg.io.internal.Spool;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Group 4 strips, taken from the file that FreeImage makes of a page whose palette is white, then black. */
record FaxStrips(int rows, List<byte[]> strips) implements Strips {
    static FaxStrips of(Bitmap page, Codec.Context context) throws IOException {
        try (Bitmap bare = page.copy();
                Spool spool = new Spool()) {
            bare.metadata().clear();
            PluginPage.PLUGIN.save(bare, spool, FreeImage.TIFF_CCITTFAX4, context);
            Directory directory = Directory.first(spool);
            Grid grid = new Grid(directory, new Layout(directory), context.limits());
            List<byte[]> strips = new ArrayList<>();
            for (int strip = 0; strip < grid.count(); strip++) {
                strips.add(ChannelBytes.read(spool, grid.offset(strip), (int) grid.size(strip)));
            }
            return new FaxStrips(grid.chunkHeight, strips);
        }
    }

    @Override
    public List<IfdEntry> fields() {
        return List.of(Strips.shorts(Tag.COMPRESSION, Tag.FAX4), Strips.shorts(Tag.PHOTOMETRIC, Tag.MIN_IS_WHITE));
    }

    @Override
    public byte[] pack(int strip) {
        return strips.get(strip);
    }
}
