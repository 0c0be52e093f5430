package dev.fimg.format.internal.windows;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.format.internal.BuiltIn;
import dev.fimg.format.internal.Output;
import dev.fimg.image.PixelType;
import dev.fimg.io.internal.ChannelBytes;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.Optional;

/** Icons and cursors, which differ only in that a cursor's directory holds hotspots. */
final class IconCodec extends BuiltIn {
    static final int ICON = 1;
    static final int CURSOR = 2;
    static final int DIRECTORY_SIZE = 6;
    static final int ENTRY_SIZE = 16;
    static final int LARGEST_SIDE = 256;

    private final int kind;

    private IconCodec(Format format, int kind) {
        super(format, "\\x00\\x00\\x0" + kind + "\\x00(?!\\x00\\x00)");
        this.kind = kind;
    }

    static IconCodec icon() {
        return new IconCodec(Format.ICO, ICON);
    }

    static IconCodec cursor() {
        return new IconCodec(Format.CUR, CURSOR);
    }

    /** The signature is so slight that a TGA may start with it. */
    @Override
    public boolean confirms(SeekableByteChannel channel) throws IOException {
        ByteBuffer head = ByteBuffer.wrap(ChannelBytes.read(channel, 0, DIRECTORY_SIZE + ENTRY_SIZE))
                .order(LITTLE_ENDIAN);
        if (head.capacity() < DIRECTORY_SIZE + ENTRY_SIZE) {
            return true;
        }
        long offset = Integer.toUnsignedLong(head.getInt(18));
        long directoryEnd = DIRECTORY_SIZE + (long) ENTRY_SIZE * head.getChar(4);
        return offset == directoryEnd
                || (offset > directoryEnd && !TgaHeader.of(head.array()).isPossible());
    }

    @Override
    public PageKind pageKind() {
        return PageKind.ICON;
    }

    @Override
    public Reader open(SeekableByteChannel channel, Context context) throws IOException {
        return new IconReader(channel, 0, context);
    }

    @Override
    public Optional<Output> output(Encoding encoding) {
        Output output = Output.of(PixelType.RGBA8);
        return Optional.of(encoding.iconSizes().isEmpty() ? output.withSides(1, LARGEST_SIDE) : output);
    }

    @Override
    public boolean writesPages() {
        return true;
    }

    @Override
    public Writer create(SeekableByteChannel channel, Encoding encoding, Context context) {
        return new IconWriter(channel, kind, encoding, context);
    }
}
