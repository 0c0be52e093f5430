package dev.fimg.gl;

import static dev.fimg.gl.Window.HEIGHT;
import static dev.fimg.gl.Window.WIDTH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.lwjgl.opengl.GL33C.*;

import dev.fimg.image.Anchor;
import dev.fimg.image.Bitmap;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Where a drawing lands in the window. */
class PlacementTest extends InEachProfile {
    private static final int BACKGROUND = 0xFF102030;
    private static final Picture PICTURE = Values.opaqueNoise(7, 5);

    private Texture texture;

    @BeforeEach
    void upload() {
        try (Bitmap bitmap = Samples.of(PICTURE)) {
            texture = Texture.of(bitmap);
        }
        Raw.clear(BACKGROUND);
    }

    @AfterEach
    void delete() {
        if (texture != null) {
            texture.close();
        }
    }

    /** Checks every pixel of the window, and clears it. */
    private static void assertShows(int left, int top, int width, int height, IntBinaryOperator pixel) {
        Picture expected = Picture.of(
                WIDTH,
                HEIGHT,
                (x, y) -> x >= left && y >= top && x < left + width && y < top + height
                        ? pixel.applyAsInt(x - left, y - top)
                        : BACKGROUND);
        assertThat(Raw.picture(WIDTH, HEIGHT)).isEqualTo(expected);
        Raw.clear(BACKGROUND);
    }

    @Test
    void itIsPlacedFromTheTopLeftAndCutAtTheEdges() {
        for (int[] at : new int[][] {{0, 0}, {11, 3}, {-3, -2}, {60, 45}, {64, 0}, {-7, 0}}) {
            texture.draw(at[0], at[1]);
            assertShows(at[0], at[1], 7, 5, PICTURE::at);
        }
    }

    @Test
    void theViewportAndTheScissorApply() {
        glViewport(10, 8, 5, 30);
        texture.draw(1, 2);
        assertShows(11, 12, 4, 5, PICTURE::at);
        glEnable(GL_SCISSOR_TEST);
        glScissor(0, 0, 13, HEIGHT);
        texture.draw(1, 2);
        assertShows(11, 12, 2, 5, PICTURE::at);
    }

    @Test
    void itIsScaledAndMirrored() {
        texture.draw(20, 20, -7, -5);
        assertShows(13, 15, 7, 5, (x, y) -> PICTURE.at(6 - x, 4 - y));
        texture.setSmooth(false);
        texture.draw(2, 3, 21, 10);
        assertShows(2, 3, 21, 10, (x, y) -> PICTURE.at(x / 3, y / 2));
        texture.draw(2, 3, 9, 21, 10);
        assertShows(2, 3, 21, 10, (x, y) -> PICTURE.at(x / 3, y / 2));
        texture.draw(-3.5e12, -2.5e12, 7e12, 5e12);
        assertShows(0, 0, WIDTH, HEIGHT, (x, y) -> PICTURE.at(3, 2));
    }

    @Test
    void aSubsectionCountsFromThePicturesTopLeft() {
        texture.setSmooth(false);
        texture.drawSubsection(10, 20, 4, 2, 2, 1);
        assertShows(10, 20, 4, 2, (x, y) -> PICTURE.at(x + 2, y + 1));
        texture.drawSubsection(10, 20, 9, 4, 2, 2, 1);
        assertShows(10, 20, 4, 2, (x, y) -> PICTURE.at(x + 2, y + 1));
        texture.drawSubsection(10, 20, 8, 6, 2, 1, 4, 2);
        assertShows(10, 20, 8, 6, (x, y) -> PICTURE.at(x / 2 + 2, y / 3 + 1));
        texture.drawSubsection(10, 20, 9, 8, 6, 2, 1, 4, 2);
        assertShows(10, 20, 8, 6, (x, y) -> PICTURE.at(x / 2 + 2, y / 3 + 1));
        texture.drawSubsection(10, 20, -4, 2, 2, 1);
        assertShows(6, 20, 4, 2, (x, y) -> PICTURE.at(5 - x, y + 1));
    }

    @Test
    void whatIsOutsideTheTextureIsNotDrawn() {
        texture.drawSubsection(10, 20, 20, 20, 4, -2);
        assertShows(10, 22, 3, 5, (x, y) -> PICTURE.at(x + 4, y));
        texture.drawSubsection(10, 20, 20, 20, 7, 0);
        texture.draw(1, 1, 0, 5);
        texture.drawSubsection(1, 1, 5, 5, 1, 1, 0, 0);
        assertShows(0, 0, 0, 0, PICTURE::at);
    }

    @Test
    void theAnchorLandsOnThePoint() {
        texture.setSmooth(false);
        texture.setAnchor(Anchor.pixels(3, -2));
        texture.draw(20, 20, 14, 10);
        assertShows(17, 22, 14, 10, (x, y) -> PICTURE.at(x / 2, y / 2));
        texture.setAnchor(Anchor.CENTER);
        texture.draw(20, 20, 14, 10);
        assertShows(13, 15, 14, 10, (x, y) -> PICTURE.at(x / 2, y / 2));
        texture.setAnchor(Anchor.fraction(1, 0));
        texture.drawSubsection(WIDTH, 0, 1, 4, 2, 0, 0);
        assertShows(WIDTH - 4, 0, 4, 2, PICTURE::at);
        texture.setAnchor(Anchor.TOP_LEFT);
        texture.draw(1, 1);
        assertShows(1, 1, 7, 5, PICTURE::at);
    }

    @Test
    void aLargerZIsNearerUnderTheCallersDepthTest() {
        glEnable(GL_DEPTH_TEST);
        texture.draw(0, 0, 1);
        texture.draw(7, 5, 0, -7, -5);
        assertShows(0, 0, 7, 5, PICTURE::at);
        texture.draw(7, 5, 0, -7, -5);
        texture.draw(0, 0, 1);
        assertShows(0, 0, 7, 5, PICTURE::at);
        texture.draw(7, 5, 10_000, -7, -5);
        texture.draw(0, 0);
        assertShows(0, 0, 7, 5, PICTURE::at);
    }

    @Test
    void numbersThatAreNoPlaceAreRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> texture.draw(Double.NaN, 0));
        assertThatIllegalArgumentException().isThrownBy(() -> texture.draw(0, 0, 1, Double.POSITIVE_INFINITY));
        assertThatIllegalArgumentException().isThrownBy(() -> texture.draw(0, 0, Double.NaN));
        assertThatIllegalArgumentException().isThrownBy(() -> texture.draw(0, 0, 10_001));
    }
}
