package dev.fimg.format.internal.windows;

import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.format.internal.BuiltIn;
import dev.fimg.format.internal.Output;
import dev.fimg.image.PixelType;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.Optional;

/** ZSoft's PCX. */
final class PcxCodec extends BuiltIn {
    static final int HEADER_SIZE = 128;
    /** A byte with these bits set gives the length of a run in the others. */
    static final int RUN = 0xC0;

    static final int PALETTE_MARK = 0x0C;

    PcxCodec() {
        super(Format.PCX, "\\x0A[\\x00\\x02-\\x05][\\x00\\x01][\\x01\\x02\\x04\\x08]");
    }

    @Override
    public Reader open(SeekableByteChannel channel, Context context) throws IOException {
        return new PcxReader(channel, context);
    }

    /** A row's length must be even, and fit in 16 bits. */
    @Override
    public Optional<Output> output(Encoding encoding) {
        return Optional.of(
                Output.of(PixelType.INDEXED8, PixelType.GREY8, PixelType.RGB8).withSides(1, 65_534));
    }

    @Override
    public Writer create(SeekableByteChannel channel, Encoding encoding, Context context) {
        return new PcxWriter(channel);
    }
}
