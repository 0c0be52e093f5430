package dev.fimg.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ArgbKernelTest {
    @Test
    void everyBackendGivesWhatJavaGives() {
        for (Backend backend : Backend.available()) {
            for (int width : new int[] {1, 7, 33, 131, 5001}) {
                for (boolean dark : new boolean[] {true, false}) {
                    assertThat(results(backend, width, dark))
                            .as("%s at %d", backend, width)
                            .isDeepEqualTo(results(Backend.JAVA, width, dark));
                }
            }
        }
    }

    private static int[][] results(Backend backend, int width, boolean dark) {
        int[] argb = new Random(width).ints(width).toArray();
        int[] luma = argb.clone();
        ArgbKernel.luma(luma, dark ? 0 : 255, backend);
        byte[] marks = new byte[width];
        ArgbKernel.match(argb, dark ? 0x00FFFFFF : 0x80808080, 110, marks, backend);
        return new int[][] {luma, IntStream.range(0, width).map(x -> marks[x]).toArray()};
    }
}
