package dev.fimg.vision;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.image.Rect;
import dev.fimg.ops.Resize;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FramingTest {
    /** The left edge of the square that is cut from an image of 1000 by 200. */
    private static int left(Rect... largestFirst) {
        return Framing.window(1000, 200, Resize.cover(50, 50), List.of(largestFirst))
                .left();
    }

    private static Rect face(int left, int size) {
        return new Rect(left, 0, size, size);
    }

    @Test
    void theWindowIsCentredOnTheFacesButStaysInside() {
        assertThat(left(face(300, 40))).isEqualTo(220);
        assertThat(left(face(400, 60), face(300, 40))).isEqualTo(280);
        assertThat(left(face(10, 40))).isZero();
        assertThat(left(face(950, 40))).isEqualTo(800);
    }

    @Test
    void ofFacesFarApartTheGreaterAreaIsKept() {
        assertThat(left(face(700, 60), face(100, 40), face(160, 40))).isEqualTo(630);
        assertThat(left(face(700, 60), face(100, 50), face(170, 50))).isEqualTo(60);
    }

    @Test
    void aFaceWiderThanTheWindowOutweighsASmallOne() {
        assertThat(Framing.window(1000, 200, Resize.cover(1, 4), List.of(face(500, 150), face(100, 30))))
                .isEqualTo(new Rect(550, 0, 50, 200));
    }

    @Test
    void aFaceThatFitsIsAlwaysWhole() {
        Random random = new Random(1);
        for (int i = 0; i < 5000; i++) {
            int width = 20 + random.nextInt(500);
            int height = 20 + random.nextInt(500);
            Rect face = new Rect(random.nextInt(width - 19), random.nextInt(height - 19), 20, 20);
            Resize cover = Resize.cover(1 + random.nextInt(300), 1 + random.nextInt(300));
            Rect window = Framing.window(width, height, cover, List.of(face));
            assertThat(window.intersection(new Rect(0, 0, width, height))).contains(window);
            Rect kept = window.intersection(face).orElseThrow();
            assertThat(kept.width()).isEqualTo(Math.min(20, window.width()));
            assertThat(kept.height()).isEqualTo(Math.min(20, window.height()));
        }
    }
}
