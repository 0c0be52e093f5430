package dev.fimg.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.Fimg;
import dev.fimg.format.Format;
import dev.fimg.format.ImageInfo;
import dev.fimg.image.Bitmap;
import dev.fimg.image.internal.Block;
import dev.fimg.image.internal.Ifd;
import dev.fimg.image.internal.IfdEntry;
import dev.fimg.io.Source;
import dev.fimg.testing.Program;
import dev.fimg.testing.Samples;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CameraRawTest {
    private static final int WIDTH = 64;
    private static final int HEIGHT = 48;
    private static final int PIXELS_OFFSET = 1024;

    @TempDir
    Path folder;

    @Test
    void aDngComesUprightWithItsExif() throws IOException {
        byte[] file = dng(6);
        ImageInfo info = Fimg.info(Source.of(file));
        assertThat(List.of(info.format(), info.width(), info.height())).containsExactly(Format.RAW, HEIGHT, WIDTH);
        try (Bitmap bitmap = Fimg.load(Source.of(file))) {
            // The sensor's left half is red, and turns to the top.
            assertThat(bitmap.argb(HEIGHT / 2, 10)).isEqualTo(0xFFFF0000);
            assertThat(bitmap.argb(HEIGHT / 2, WIDTH - 10)).isEqualTo(0xFF0000FF);
            Ifd exif = Ifd.parse(Block.EXIF.get(bitmap).orElseThrow());
            assertThat(exif.get(0x010F).orElseThrow().text()).isEqualTo("Pinhole");
            assertThat(exif.get(0x0112).orElseThrow().number(0)).isEqualTo(1);
        }
    }

    @Test
    void damageIsAnError() throws IOException {
        Damage.assertCutsAreNoticed(dng(1));
    }

    @Test
    void aPlainTiffFromACameraStaysTiff() throws IOException {
        Path file = Samples.write(folder.resolve("developed.tif"), 40, 30);
        Program.of("exiftool", "-Make=NIKON CORPORATION", "-Model=NIKON D850", file)
                .succeed();
        assertThat(Fimg.info(file).format()).isEqualTo(Format.TIFF);
    }

    /** Red, green, green, blue cells of 16 bits. */
    private static byte[] dng(int orientation) {
        Ifd tags = Ifd.EMPTY
                .with(IfdEntry.text(0x010F, "Pinhole"))
                .with(IfdEntry.text(0x0110, "One"))
                .with(IfdEntry.integers(0xC612, IfdEntry.BYTE, 1, 4, 0, 0))
                .with(IfdEntry.integers(0x828D, IfdEntry.SHORT, 2, 2))
                .with(IfdEntry.integers(0x828E, IfdEntry.BYTE, 0, 1, 1, 2));
        int[][] numbers = {
            {0x0100, WIDTH},
            {0x0101, HEIGHT},
            {0x0102, 16},
            {0x0103, 1},
            {0x0106, 32_803},
            {0x0111, PIXELS_OFFSET},
            {0x0112, orientation},
            {0x0115, 1},
            {0x0116, HEIGHT},
            {0x0117, 2 * WIDTH * HEIGHT}
        };
        for (int[] number : numbers) {
            tags = tags.with(IfdEntry.integers(
                    number[0], number[0] == 0x0111 || number[0] == 0x0117 ? IfdEntry.LONG : IfdEntry.SHORT, number[1]));
        }
        ByteBuffer file = ByteBuffer.allocate(PIXELS_OFFSET + 2 * WIDTH * HEIGHT)
                .put(tags.toBlock())
                .position(PIXELS_OFFSET);
        for (int y = 0; y < HEIGHT; y++) {
            for (int x = 0; x < WIDTH; x++) {
                int litCell = x < WIDTH / 2 ? 0 : 1;
                file.putChar((char) (x % 2 == litCell && y % 2 == litCell ? 60_000 : 0));
            }
        }
        return file.array();
    }
}
