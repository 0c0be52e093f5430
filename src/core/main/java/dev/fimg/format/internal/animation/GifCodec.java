package dev.fimg.format.internal.animation;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.format.internal.BuiltIn;
import dev.fimg.format.internal.ByteReader;
import dev.fimg.format.internal.Output;
import dev.fimg.image.PixelType;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.Optional;

/** GIF, in Java: FreeImage's plugin needs a whole file's frames at once, and replays them for each one that is read. */
final class GifCodec extends BuiltIn {
    static final int EXTENSION = 0x21;
    static final int IMAGE = 0x2C;
    static final int TRAILER = 0x3B;
    static final int GRAPHIC_CONTROL = 0xF9;
    static final int COMMENT = 0xFE;
    static final int APPLICATION = 0xFF;
    static final int HAS_PALETTE = 0x80;
    static final int LONGEST_BLOCK = 255;
    static final String LOOPING = "NETSCAPE2.0";
    static final String COMMENT_KEY = "Comment";

    GifCodec() {
        super(Format.GIF, "GIF8[79]a");
    }

    @Override
    public PageKind pageKind() {
        return PageKind.ANIMATION;
    }

    @Override
    public Reader open(SeekableByteChannel channel, Context context) throws IOException {
        return new GifReader(new ByteReader(channel, LITTLE_ENDIAN), context);
    }

    /** The writer takes true colour, since frames are best compared before they are quantized. */
    @Override
    public Optional<Output> output(Encoding encoding) {
        return Optional.of(Output.of(
                        PixelType.INDEXED1,
                        PixelType.INDEXED4,
                        PixelType.INDEXED8,
                        PixelType.GREY8,
                        PixelType.RGB8,
                        PixelType.RGBA8)
                .with(Output.Palettes.ONE_TRANSPARENT)
                .withSides(1, 65_535));
    }

    @Override
    public boolean writesPages() {
        return true;
    }

    @Override
    public Writer create(SeekableByteChannel channel, Encoding encoding, Context context) {
        return new GifWriter(channel, encoding.background());
    }
}
