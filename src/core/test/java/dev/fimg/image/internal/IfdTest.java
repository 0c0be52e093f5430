package dev.fimg.image.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.io.internal.BytesChannel;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class IfdTest {
    private static final Ifd TREE = Ifd.EMPTY
            .with(IfdEntry.text(0x010F, "Maker"))
            .with(IfdEntry.integers(0x0112, IfdEntry.SHORT, 6))
            .withChild(Ifd.GPS, Ifd.EMPTY.with(IfdEntry.integers(2, IfdEntry.RATIONAL, 1, 2, 3, 4)))
            .withChild(Ifd.EXIF, Ifd.EMPTY.withChild(Ifd.INTEROP, Ifd.EMPTY.with(IfdEntry.text(1, "R98"))));

    @Test
    void aTreeComesBackFromAnyOffsetInEitherOrder() throws IOException {
        assertThat(Ifd.parse(TREE.toBlock())).isEqualTo(TREE);
        Ifd.Layout layout = TREE.layOut(101, ByteOrder.LITTLE_ENDIAN);
        byte[] file = ByteBuffer.allocate(101 + layout.bytes().length)
                .put(101, layout.bytes())
                .array();
        assertThat(Ifd.read(
                        new BytesChannel(file),
                        layout.offset(),
                        ByteOrder.LITTLE_ENDIAN,
                        false,
                        Ifd::isDescriptive,
                        1000))
                .isEqualTo(TREE);
    }

    @Test
    void bigTiffHoldsEightBytesInAnEntry() throws IOException {
        ByteBuffer file = ByteBuffer.allocate(52).position(16).putLong(1);
        file.putShort((short) 0x011A)
                .putShort((short) IfdEntry.RATIONAL)
                .putLong(1)
                .putInt(3)
                .putInt(2);
        Ifd read = Ifd.read(new BytesChannel(file.array()), 16, ByteOrder.BIG_ENDIAN, true, tag -> true, 1000);
        assertThat(read.get(0x011A).orElseThrow().number(0)).isEqualTo(1.5);
    }

    @Test
    void whatIsReadOfADamagedBlockCanBeWrittenAgain() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            byte[] block = TREE.toBlock();
            block[random.nextInt(block.length)] = (byte) random.nextInt(256);
            Ifd read = Ifd.parse(Arrays.copyOf(block, block.length - random.nextInt(30)));
            assertThat(Ifd.parse(read.toBlock())).isEqualTo(read);
        }
    }
}
