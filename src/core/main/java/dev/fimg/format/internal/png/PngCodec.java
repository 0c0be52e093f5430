package dev.fimg.format.internal.png;

import static dev.fimg.image.PixelType.GREY16;
import static dev.fimg.image.PixelType.GREY8;
import static dev.fimg.image.PixelType.INDEXED1;
import static dev.fimg.image.PixelType.INDEXED4;
import static dev.fimg.image.PixelType.INDEXED8;
import static dev.fimg.image.PixelType.RGB16;
import static dev.fimg.image.PixelType.RGB8;
import static dev.fimg.image.PixelType.RGBA16;
import static dev.fimg.image.PixelType.RGBA8;

import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.format.internal.BuiltIn;
import dev.fimg.format.internal.Output;
import dev.fimg.image.Palette;
import dev.fimg.image.internal.Argb;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;
import java.util.Optional;

/** PNG. Of an animated one, the frames are counted and the still picture is read. */
public final class PngCodec extends BuiltIn {
    /** libpng, which most programs read with, refuses longer sides. */
    private static final int LONGEST_SIDE = 1_000_000;

    public PngCodec() {
        super(Format.PNG, "\\x89PNG\\r\\n\\x1A\\n");
    }

    @Override
    public Reader open(SeekableByteChannel channel, Context context) throws IOException {
        return new PngImage(channel, ChunkReader.FIRST, new byte[0], new byte[0], context);
    }

    @Override
    public PageKind pageKind() {
        return PageKind.ANIMATION;
    }

    @Override
    public boolean readsAllPages() {
        return false;
    }

    @Override
    public Optional<Output> output(Encoding encoding) {
        return Optional.of(Output.of(INDEXED1, INDEXED4, INDEXED8, GREY8, RGB8, RGBA8, GREY16, RGB16, RGBA16)
                .with(Output.Palettes.ANY)
                .withSides(1, LONGEST_SIDE)
                .withProfiles());
    }

    @Override
    public Writer create(SeekableByteChannel channel, Encoding encoding, Context context) {
        return page -> {
            ChunkWriter out = new ChunkWriter(channel, "\211PNG\r\n\032\n");
            out.write("IHDR", Layout.of(page).toBytes());
            MetadataWriter.write(page, out, context);
            Optional<Palette> palette = page.palette();
            if (palette.isPresent()) {
                write(palette.get(), out);
            }
            PixelWriter.write(page, encoding, out);
            out.end();
        };
    }

    private static void write(Palette palette, ChunkWriter out) throws IOException {
        ByteBuffer colors = ByteBuffer.allocate(3 * palette.size());
        byte[] alphas = new byte[palette.size()];
        int transparent = 0;
        for (int i = 0; i < palette.size(); i++) {
            int argb = palette.argb(i);
            colors.put((byte) Argb.red(argb)).put((byte) Argb.green(argb)).put((byte) Argb.blue(argb));
            alphas[i] = (byte) Argb.alpha(argb);
            if (Argb.alpha(argb) != 0xFF) {
                transparent = i + 1;
            }
        }
        out.write("PLTE", colors.array());
        if (transparent > 0) {
            out.write("tRNS", Arrays.copyOf(alphas, transparent));
        }
    }
}
