package dev.fimg.format.internal.png;

import dev.fimg.format.Codec;
import dev.fimg.format.DamagedImageException;
import dev.fimg.format.PageHeader;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.image.Bitmap;
import dev.fimg.image.ChannelOrder;
import dev.fimg.image.PixelType;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import org.jspecify.annotations.Nullable;

/** Reads the first image of an MNG, in its place on a transparent canvas. */
final class MngReader implements Codec.Reader {
    private static final int LARGEST_CONTROL_CHUNK = 28;
    private static final int DEFI_WITH_PLACE = 12;

    private final Codec.Context context;
    private final Codec.Reader first;
    private final PageHeader stored;
    private final int width;
    private final int height;
    private int left;
    private int top;

    /** The part of the canvas that may be drawn on: left, right, top and bottom. */
    private final int[] clip = {0, Integer.MAX_VALUE, 0, Integer.MAX_VALUE};

    private int images;
    private @Nullable String damage;

    MngReader(SeekableByteChannel channel, Codec.Context context) throws IOException {
        this.context = context;
        ChunkReader chunks = new ChunkReader(channel, ChunkReader.FIRST);
        if (!chunks.next().equals("MHDR")) {
            throw new DamagedImageException("it does not start with MHDR");
        }
        ByteBuffer header = ByteBuffer.wrap(chunks.essentialData(2 * Integer.BYTES, LARGEST_CONTROL_CHUNK));
        first = openFirst(channel, chunks);
        stored = first.header(0);
        boolean sized = header.getInt(0) > 0 && header.getInt(4) > 0;
        width = sized ? header.getInt(0) : stored.width();
        height = sized ? header.getInt(4) : stored.height();
        try {
            while (!chunks.next().equals("MEND")) {
                images += chunks.type().equals("IEND") ? 1 : 0;
            }
        } catch (DamagedImageException e) {
            damage = e.getMessage();
        }
    }

    private Codec.Reader openFirst(SeekableByteChannel channel, ChunkReader chunks) throws IOException {
        byte[] palette = {};
        byte[] transparency = {};
        while (true) {
            switch (chunks.next()) {
                case "IHDR" -> {
                    return new PngImage(channel, chunks.start(), palette, transparency, context);
                }
                case "JHDR" -> {
                    return new JngImage(channel, chunks.start(), context);
                }
                case "PLTE" -> palette = chunks.essentialData(0, Datastream.LARGEST_PALETTE);
                case "tRNS" -> transparency = chunks.essentialData(0, Datastream.LARGEST_PALETTE);
                case "DEFI" -> place(ByteBuffer.wrap(chunks.essentialData(2, LARGEST_CONTROL_CHUNK)));
                case "MAGN" -> throw new UnsupportedFormatException("its first image is magnified (MAGN)");
                case "BASI" -> throw new UnsupportedFormatException("its first image is a basis for others (BASI)");
                case "MEND" -> throw new DamagedImageException("it holds no image");
                default -> {}
            }
        }
    }

    private void place(ByteBuffer defi) throws UnsupportedFormatException {
        if (defi.limit() > 2 && defi.get(2) != 0) {
            throw new UnsupportedFormatException("its first frame is composed of hidden objects");
        }
        if (defi.limit() >= DEFI_WITH_PLACE) {
            left = defi.getInt(4);
            top = defi.getInt(8);
        }
        if (defi.limit() == LARGEST_CONTROL_CHUNK) {
            defi.position(DEFI_WITH_PLACE).asIntBuffer().get(clip);
        }
    }

    private boolean fillsCanvas() {
        return left == 0
                && top == 0
                && stored.width() == width
                && stored.height() == height
                && clip[0] <= 0
                && clip[1] >= width
                && clip[2] <= 0
                && clip[3] >= height;
    }

    @Override
    public PageHeader header(int page) {
        return fillsCanvas() ? stored : new PageHeader(width, height, PixelType.RGBA8);
    }

    @Override
    public int pages() {
        return Math.max(1, images);
    }

    @Override
    public Bitmap read(int page) throws IOException {
        if (damage != null) {
            context.damaged(damage);
        }
        if (fillsCanvas()) {
            return first.read(0);
        }
        Bitmap canvas = context.allocate(width, height, PixelType.RGBA8);
        try (Bitmap image = first.read(0)) {
            image.metadata().iccProfile().ifPresent(canvas.metadata()::setIccProfile);
            draw(image, canvas);
        }
        return canvas;
    }

    private void draw(Bitmap image, Bitmap canvas) {
        int fromX = Math.max(0, Math.max(left, clip[0]));
        long toX = Math.min((long) left + image.width(), Math.min(width, clip[1]));
        long toY = Math.min((long) top + image.height(), Math.min(height, clip[3]));
        byte[] source = new byte[4 * image.width()];
        byte[] target = new byte[4 * width];
        for (int y = Math.max(0, Math.max(top, clip[2])); y < toY && fromX < toX; y++) {
            image.readRows(y - top, 1, ChannelOrder.RGBA, source);
            System.arraycopy(source, 4 * (fromX - left), target, 4 * fromX, 4 * (int) (toX - fromX));
            canvas.writeRows(y, 1, ChannelOrder.RGBA, target);
        }
    }
}
