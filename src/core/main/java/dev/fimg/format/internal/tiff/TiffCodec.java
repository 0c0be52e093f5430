package dev.fimg.format.internal.tiff;

import static dev.fimg.image.PixelType.COMPLEX;
import static dev.fimg.image.PixelType.DOUBLE;
import static dev.fimg.image.PixelType.FLOAT;
import static dev.fimg.image.PixelType.GREY16;
import static dev.fimg.image.PixelType.GREY8;
import static dev.fimg.image.PixelType.INDEXED1;
import static dev.fimg.image.PixelType.INDEXED4;
import static dev.fimg.image.PixelType.INDEXED8;
import static dev.fimg.image.PixelType.INT16;
import static dev.fimg.image.PixelType.INT32;
import static dev.fimg.image.PixelType.RGB16;
import static dev.fimg.image.PixelType.RGB8;
import static dev.fimg.image.PixelType.RGBA16;
import static dev.fimg.image.PixelType.RGBA8;
import static dev.fimg.image.PixelType.RGBAF;
import static dev.fimg.image.PixelType.RGBF;
import static dev.fimg.image.PixelType.UINT32;

import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.format.internal.BuiltIn;
import dev.fimg.format.internal.Output;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.Optional;

/** TIFF. We read the directories and interpret the samples; libtiff only decompresses. */
public final class TiffCodec extends BuiltIn {
    public TiffCodec() {
        super(Format.TIFF, "II[*+]\\x00|MM\\x00[*+]");
    }

    @Override
    public Reader open(SeekableByteChannel channel, Context context) throws IOException {
        return new TiffReader(channel, context);
    }

    @Override
    public Optional<Output> output(Encoding encoding) {
        return Optional.of(
                switch (TiffWriter.compression(encoding)) {
                    case JPEG ->
                        Output.of(GREY8, RGB8)
                                .withSides(1, 65_500)
                                .withProfiles()
                                .lossy();
                    case FAX4 -> Output.of(INDEXED1).with(Output.Palettes.WHITE_AND_BLACK);
                    case NONE, PACKBITS, LZW, DEFLATE ->
                        Output.of(
                                        INDEXED1, INDEXED4, INDEXED8, GREY8, RGB8, RGBA8, GREY16, RGB16, RGBA16, INT16,
                                        UINT32, INT32, FLOAT, DOUBLE, COMPLEX, RGBF, RGBAF)
                                .withProfiles();
                });
    }

    @Override
    public boolean writesPages() {
        return true;
    }

    @Override
    public Writer create(SeekableByteChannel channel, Encoding encoding, Context context) throws IOException {
        return new TiffWriter(channel, encoding, context);
    }
}
