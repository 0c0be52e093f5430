package dev.fimg.format.internal.windows;

import dev.fimg.image.Palette;
import dev.fimg.image.internal.Argb;
import dev.fimg.io.internal.ChannelBytes;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** The places and ways in which a PCX file keeps its colours. */
final class PcxPalettes {
    /** The mark and 256 colours. */
    static final int TRAILER_SIZE = 769;

    private static final int HEADER_OFFSET = 16;
    private static final int VERSION_WITHOUT_PALETTE = 3;
    private static final Palette EGA = Palette.of(IntStream.of(
                    0x000000, 0x0000AA, 0x00AA00, 0x00AAAA, 0xAA0000, 0xAA00AA, 0xAA5500, 0xAAAAAA, 0x555555, 0x5555FF,
                    0x55FF55, 0x55FFFF, 0xFF5555, 0xFF55FF, 0xFFFF55, 0xFFFFFF)
            .map(rgb -> Argb.OPAQUE | rgb)
            .toArray());

    private PcxPalettes() {}

    /** The 256 colours that follow the pixels, if they are at this offset. */
    static Optional<Palette> trailing(SeekableByteChannel channel, long offset) throws IOException {
        byte[] bytes = offset < PcxCodec.HEADER_SIZE ? new byte[0] : ChannelBytes.read(channel, offset, TRAILER_SIZE);
        return bytes.length == TRAILER_SIZE && bytes[0] == PcxCodec.PALETTE_MARK
                ? Optional.of(Palette.of(colors(bytes, 1, 256)))
                : Optional.empty();
    }

    /** The colours for indices of up to 4 bits. Where the header's are all alike, the screen's own are meant. */
    static Palette inHeader(byte[] header, int bits) {
        int[] colors = colors(header, HEADER_OFFSET, 1 << bits);
        boolean blank = Arrays.stream(colors).allMatch(color -> color == colors[0]);
        if (bits == 1) {
            return blank || header[1] == VERSION_WITHOUT_PALETTE ? Palette.greys(2) : Palette.of(colors);
        }
        if (bits == 2 && IntStream.range(4, 12).allMatch(i -> header[HEADER_OFFSET + i] == 0)) {
            return cga(header[HEADER_OFFSET] & 0xFF, header[HEADER_OFFSET + 3]);
        }
        return blank ? EGA : Palette.of(colors);
    }

    /** A background, and a choice among fixed sets of three colours. */
    private static Palette cga(int background, int choice) {
        int first = ((choice & 0x40) == 0 ? 2 : 3) + ((choice & 0x20) == 0 ? 0 : 8);
        return Palette.of(EGA.argb(background >> 4), EGA.argb(first), EGA.argb(first + 2), EGA.argb(first + 4));
    }

    private static int[] colors(byte[] bytes, int offset, int count) {
        return IntStream.range(0, count)
                .map(i -> offset + i * 3)
                .map(at -> Argb.of(0xFF, bytes[at], bytes[at + 1], bytes[at + 2]))
                .toArray();
    }
}
