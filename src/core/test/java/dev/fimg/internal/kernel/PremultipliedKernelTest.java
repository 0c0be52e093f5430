package dev.fimg.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import org.junit.jupiter.api.Test;

class PremultipliedKernelTest {
    private static final int PIXELS = 256 * 256 + 3;

    @Test
    void everyLevelAtEveryAlphaIsDividedToTheNearest() {
        byte[] given = new byte[4 * PIXELS];
        byte[] wanted = new byte[4 * PIXELS];
        for (int i = 0; i < given.length; i++) {
            int alpha = i / 4 / 256 % 256;
            int level = (i / 4 + i % 4 * 85) % 256;
            long quotient = alpha == 0 ? 0 : Math.min(255, Math.round(level * 255.0 / alpha));
            given[i] = (byte) (i % 4 == 3 ? alpha : level);
            wanted[i] = (byte) (i % 4 == 3 ? alpha : quotient);
        }
        for (Backend backend : Backend.available()) {
            byte[] row = given.clone();
            PremultipliedKernel.divide(ByteBuffer.wrap(row), backend);
            assertThat(row).as("%s", backend).isEqualTo(wanted);
        }
    }
}
