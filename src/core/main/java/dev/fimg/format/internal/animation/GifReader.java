package dev.fimg.format.internal.animation;

import static dev.fimg.capi.FreeImage.FIDT_ASCII;
import static dev.fimg.capi.FreeImage.FIMD_COMMENTS;

import dev.fimg.format.Codec;
import dev.fimg.format.DamagedImageException;
import dev.fimg.format.PageHeader;
import dev.fimg.format.internal.ByteReader;
import dev.fimg.image.Bitmap;
import dev.fimg.image.Palette;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.Raster;
import dev.fimg.image.internal.Tags;
import dev.fimg.internal.kernel.Plane;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One open GIF file. A lone image that fills the canvas stays indexed, and anything else is composed in RGBA8. */
final class GifReader implements Codec.Reader {
    private final ByteReader in;
    private final Codec.Context context;
    private final GifBlocks blocks;
    private final GifImage first;
    private final PageHeader header;
    private final Player player;
    private int count = 1;
    private @Nullable String damage;
    private Optional<byte[]> profile = Optional.empty();
    private Optional<byte[]> comment = Optional.empty();

    GifReader(ByteReader in, Codec.Context context) throws IOException {
        this.in = in;
        this.context = context;
        blocks = new GifBlocks(in, context);
        if (blocks.next().isEmpty()) {
            throw blocks.sawTrailer() ? new DamagedImageException("it holds no image") : ByteReader.cutShort();
        }
        first = blocks.image();
        survey();
        // As in browsers, the first frame enlarges a screen that is too small, and later ones are clipped.
        int width = Math.max(blocks.screen().width(), first.area().right());
        int height = Math.max(blocks.screen().height(), first.area().bottom());
        PixelType indexed = first.palette().equals(Palette.greys(256)) ? PixelType.GREY8 : PixelType.INDEXED8;
        boolean plain = count == 1 && first.area().equals(new Area(0, 0, width, height));
        header = new PageHeader(width, height, plain ? indexed : PixelType.RGBA8);
        player = new Player(blocks, width, height);
    }

    /** Damage waits until pixels are asked for, so that the header can be told and checked. */
    private void survey() throws IOException {
        try {
            while (blocks.next().isPresent()) {
                count++;
            }
            if (!blocks.sawTrailer() && (count > 1 || blocks.plays() != 1)) {
                context.warn("it has no end mark, so later frames may be missing");
            }
            profile = blocks.profile();
            comment = blocks.comment();
        } catch (DamagedImageException e) {
            damage = e.getMessage();
        }
    }

    @Override
    public PageHeader header(int page) {
        return header;
    }

    @Override
    public int pages() {
        return count;
    }

    @Override
    public Bitmap read(int page) throws IOException {
        if (damage != null) {
            context.damaged(damage);
        }
        Bitmap bitmap = header.type() == PixelType.RGBA8 ? player.show(page, blocks.plays()) : readIndexed();
        profile.ifPresent(bitmap.metadata()::setIccProfile);
        comment.ifPresent(text -> bitmap.lend(dib -> {
            Tags.set(dib, FIMD_COMMENTS, GifCodec.COMMENT_KEY, FIDT_ASCII, text);
            return dib;
        }));
        return bitmap;
    }

    private Bitmap readIndexed() throws IOException {
        Bitmap bitmap = context.allocate(header.width(), header.height(), header.type());
        if (header.type().isIndexed()) {
            bitmap.setPalette(first.palette());
        }
        return bitmap.lend(dib -> {
            Plane plane = new Raster(dib, header.type()).plane();
            first.decode(in, context, (y, indices) -> plane.row(y).put(indices));
            return bitmap;
        });
    }

    @Override
    public void close() {
        player.close();
    }
}
