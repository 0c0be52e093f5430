package dev.fimg.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.Diagnostics;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Fails any test that leaves a native object alive. JUnit finds it through META-INF/services. */
public final class LeakCheck implements AfterEachCallback {
    @Override
    public void afterEach(ExtensionContext context) throws InterruptedException {
        long bitmaps = Diagnostics.liveBitmaps();
        long streams = Diagnostics.liveStreams();
        // So that one leak does not fail every later test.
        collectBitmaps();
        assertThat(bitmaps).as("bitmaps left open").isZero();
        assertThat(streams).as("streams left open").isZero();
    }

    /** Collects garbage until no bitmap is alive, or for ten seconds. */
    public static void collectBitmaps() throws InterruptedException {
        for (int i = 0; i < 200 && Diagnostics.liveBitmaps() > 0; i++) {
            System.gc();
            Thread.sleep(50);
        }
    }
}
