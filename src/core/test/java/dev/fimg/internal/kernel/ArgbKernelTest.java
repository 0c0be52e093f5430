package dev.fimg.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ArgbKernelTest {
    @Test
    void everyBackendGivesWhatJavaGives() {
        for (Backend backend : Backend.available()) {
            for (int width : new int[] {1, 7, 33, 131, 5001}) {
                for (int red : new int[] {0, 2}) {
                    assertThat(results(backend, width, red))
                            .as("%s at %d", backend, width)
                            .isDeepEqualTo(results(Backend.JAVA, width, red));
                }
            }
        }
    }

    private static int[][] results(Backend backend, int width, int red) {
        int[] argb = new Random(width).ints(width).toArray();
        ByteBuffer stored = ByteBuffer.allocateDirect(width * 3 + 1);
        ArgbKernel.pack(argb, stored, red, backend);
        assertThat(stored.get(red)).isEqualTo((byte) (argb[0] >> 16));
        assertThat(stored.get(width * 3)).as("the byte after the row").isZero();
        int[] unpacked = new int[width];
        ArgbKernel.unpack(stored, red, unpacked, backend);
        assertThat(unpacked)
                .isEqualTo(Arrays.stream(argb).map(color -> color | 0xFF000000).toArray());
        int[] luma = argb.clone();
        ArgbKernel.luma(luma, red == 0 ? 0 : 255, backend);
        byte[] marks = new byte[width];
        ArgbKernel.match(argb, red == 0 ? 0x00FFFFFF : 0x80808080, 110, marks, backend);
        return new int[][] {luma, IntStream.range(0, width).map(x -> marks[x]).toArray()};
    }
}
