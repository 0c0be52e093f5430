package dev.fimg.gl;

import static dev.fimg.gl.Values.EXACT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;
import static org.assertj.core.api.Assertions.within;
import static org.lwjgl.opengl.GL33C.*;

import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.image.Rect;
import dev.fimg.ops.Convert;
import dev.fimg.testing.Picture;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Reads framebuffers that no texture has touched. */
class ReadTest extends InEachProfile {
    static int formatFor(PixelType type) {
        return Values.white(type) == 1 ? GL_RGBA32F : Values.white(type) == 255 ? GL_RGBA8 : GL_RGBA16;
    }

    @Test
    void everySampleComesBackWhateverThePadding() {
        for (PixelType type : DIRECT_TYPES) {
            for (int width : new int[] {1, 2, 3, 4, 37}) {
                Raw.target(formatFor(type), width, 5);
                try (Bitmap expected = Values.noise(width, 5, type)) {
                    Raw.paint(Values.shown(expected), width, 5);
                    try (Bitmap read = Framebuffer.read(type)) {
                        assertThat(read.type()).isEqualTo(type);
                        assertThat(Values.shown(read))
                                .as("%s", read)
                                .containsExactly(Values.shown(expected), within(EXACT));
                    }
                }
            }
        }
    }

    @Test
    void anyTypeIsReadAsConvertMakesIt() {
        for (PixelType held : List.of(PixelType.RGB8, PixelType.RGB16, PixelType.RGBF)) {
            Raw.target(formatFor(held), 7, 5);
            try (Bitmap painted = Values.noise(7, 5, held)) {
                Raw.paint(Values.shown(painted), 7, 5);
                for (PixelType type : PixelType.values()) {
                    Picture expected = Picture.take(painted.apply(Convert.to(type)));
                    // One step of 8 bits may become one of 5.
                    double step = type == PixelType.RGB555 || type == PixelType.RGB565 ? 9 : 1;
                    assertThat(Picture.take(Framebuffer.read(type)).maxDifference(expected))
                            .as("%s as %s", held, type)
                            .isLessThanOrEqualTo(step);
                }
            }
        }
    }

    @Test
    void floatsAreLinearLightAndGreyIsLuma() {
        Raw.clear(0xFFBC00FF);
        try (Bitmap floats = Framebuffer.read(PixelType.RGBF);
                Bitmap grey = Framebuffer.read(PixelType.GREY8)) {
            assertThat(floats.sample(0, 0, 0)).isCloseTo(0.5029, within(1e-4));
            assertThat(grey.sample(0, 0, 0)).isCloseTo(0.2126 * 0xBC + 0.0722 * 0xFF, within(1.0));
        }
    }

    @Test
    void aRectangleOfTheWindowCountsFromTheViewportsTopLeft() {
        try (Bitmap painted = Values.noise(Window.WIDTH, Window.HEIGHT, PixelType.RGB8)) {
            Raw.paint(Values.shown(painted), Window.WIDTH, Window.HEIGHT);
            assertThat(Picture.take(Framebuffer.read(PixelType.RGB8))).isEqualTo(Picture.of(painted));
            glViewport(10, 8, 31, 30);
            assertThat(Picture.take(Framebuffer.read(PixelType.RGB8)))
                    .isEqualTo(Picture.take(painted.view(10, 10, 31, 30)));
            assertThat(Picture.take(Framebuffer.read(new Rect(2, 3, 7, 5), PixelType.RGB8)))
                    .isEqualTo(Picture.take(painted.view(12, 13, 7, 5)));
        }
    }

    @Test
    void aRectangleMustBeInsideTheViewport() {
        for (Rect area :
                List.of(new Rect(-1, 0, 2, 2), new Rect(0, -1, 2, 2), new Rect(1, 0, 64, 48), new Rect(0, 1, 64, 48))) {
            assertThatIndexOutOfBoundsException()
                    .isThrownBy(() -> Framebuffer.read(area, PixelType.RGB8))
                    .withMessageContaining("64x48 viewport");
        }
    }

    @Test
    void aFramebufferThatCannotBeReadSaysWhy() {
        glViewport(0, 0, 0, 0);
        assertRefused("viewport is empty");
        Raw.target(GL_RGBA8, 4, 4);
        glReadBuffer(GL_NONE);
        assertRefused("glReadBuffer");
        Raw.target(GL_RGBA8UI, 4, 4);
        assertRefused("raw integers");
        glBindFramebuffer(GL_FRAMEBUFFER, glGenFramebuffers());
        assertRefused("incomplete");
        glRenderbufferStorageMultisample(GL_RENDERBUFFER, 4, GL_RGBA8, 4, 4);
        glFramebufferRenderbuffer(
                GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, glGetInteger(GL_RENDERBUFFER_BINDING));
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
        assertRefused("glBlitFramebuffer");
        assertThat(glGetInteger(GL_DRAW_FRAMEBUFFER_BINDING)).isZero();
    }

    private static void assertRefused(String reason) {
        assertThatIllegalStateException()
                .isThrownBy(() -> Framebuffer.read(PixelType.RGB8))
                .withMessageContaining(reason);
    }
}
