package dev.fimg.desktop.internal.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.image.Point;
import dev.fimg.testing.Samples;
import java.awt.image.BufferedImage;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ViewportTest {
    @ParameterizedTest
    @CsvSource({"1, 1, 1.5", "1, -2, 0.5", "3, 1, 4", "0.29, -1, 0.25", "0.26, -1, 0.25", "0.9, 1, 1", "1.1, 1, 1.5"})
    void aStepLeadsToTheNextRoundZoom(double zoom, int steps, double expected) {
        assertThat(Viewport.fitting(9, 9, 9, 9).zoomed(zoom, 0, 0).zoomAfter(steps))
                .isEqualTo(expected);
    }

    @Test
    void onlyAFittedPictureFollowsTheSizeOfTheView() {
        Viewport fitted = Viewport.fitting(1000, 500, 100, 100);
        assertThat(fitted.inView(500, 500).zoom()).isEqualTo(0.5);
        assertThat(fitted.inView(5000, 5000).zoom()).isEqualTo(1);
        assertThat(fitted.zoomed(2, 0, 0).inView(500, 500).zoom()).isEqualTo(2);
    }

    @Test
    void theFarEndOfAHugePictureCanBeReached() {
        Viewport end =
                Viewport.fitting(200_000_000, 1, 800, 600).zoomed(256, 0, 0).moved(-1e12, 0);
        assertThat(end.pixelAt(799, 300)).contains(new Point(199_999_999, 0));
    }

    @Test
    void atAnyZoomAndPlaceThePixelThatIsPickedIsTheOneThatIsDrawn() {
        Random random = new Random(5);
        for (int i = 0; i < 200; i++) {
            Bitmap bitmap = Samples.noise(1 + random.nextInt(90), 1 + random.nextInt(90), PixelType.RGB8, i);
            try (Slide slide = Slide.adopt(bitmap)) {
                Viewport viewport = Viewport.fitting(slide.width, slide.height, 1 + random.nextInt(70), 50)
                        .zoomed(Math.pow(2, random.nextDouble() * 12 - 6), random.nextInt(70), random.nextInt(50))
                        .moved(random.nextGaussian() * 99, random.nextGaussian() * 99);
                BufferedImage drawn = Renderer.render(slide, viewport, 1);
                int x = random.nextInt(drawn.getWidth());
                int y = random.nextInt(drawn.getHeight());
                Point pixel = viewport.pixelAt(
                                viewport.across().firstVisible() + x,
                                viewport.down().firstVisible() + y)
                        .orElseThrow();
                int color = bitmap.argb(pixel.x(), pixel.y());
                if (viewport.zoom() >= 1) {
                    assertThat(drawn.getRGB(x, y)).isEqualTo(color);
                }
            }
        }
    }
}
