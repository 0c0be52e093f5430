package dev.fimg.gl;

import static dev.fimg.gl.Values.EXACT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lwjgl.opengl.GL33C.*;

import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.ops.Convert;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import org.junit.jupiter.api.Test;

/** The colours of a drawing, by glReadPixels. */
class DrawTest extends InEachProfile {
    @Test
    void everySampleIsDrawnAndReadBackExactly() {
        for (PixelType type : DIRECT_TYPES) {
            Raw.target(ReadTest.formatFor(type), 37, 23);
            try (Bitmap bitmap = Values.noise(37, 23, type);
                    Texture texture = Texture.of(bitmap)) {
                texture.setBlending(false);
                texture.draw(0, 0);
                assertThat(Raw.framebuffer(37, 23)).as("%s", type).containsExactly(Values.shown(bitmap), within(EXACT));
                try (Bitmap read = Framebuffer.read(type)) {
                    assertThat(Samples.samples(read))
                            .as("%s", type)
                            .containsExactly(Samples.samples(bitmap), within(1e-6));
                }
            }
        }
    }

    @Test
    void everyPixelTypeLooksRightInTheWindow() {
        // One texture, so that grey and colour follow each other.
        try (Bitmap first = Bitmap.allocate(1, 1, PixelType.GREY8);
                Texture texture = Texture.of(first)) {
            for (PixelType type : PixelType.values()) {
                try (Bitmap bitmap = Samples.picture(37, Window.HEIGHT, type)) {
                    Raw.clear(0xFF2060A0);
                    texture.update(bitmap);
                    texture.draw(0, 0);
                    assertThat(Raw.picture(37, Window.HEIGHT)
                                    .maxDifference(Picture.of(bitmap).over(0x2060A0)))
                            .as("%s", type)
                            .isLessThanOrEqualTo(type.hasAlpha() ? 2 : 1);
                }
            }
        }
    }

    @Test
    void aPalettesAlphaIsKept() {
        Picture picture = Picture.of(3, 1, (x, y) -> x == 1 ? 0 : 0xFFFF8000);
        try (Bitmap rgba = Samples.of(picture);
                Bitmap indexed = rgba.apply(Convert.to(PixelType.INDEXED8));
                Texture texture = Texture.of(indexed)) {
            Raw.target(GL_RGBA8, 3, 1);
            Raw.clear(0xFF0000FF);
            texture.draw(0, 0);
            assertThat(Raw.picture(3, 1).argb()).containsExactly(0xFFFF8000, 0xFF0000FF, 0xFFFF8000);
        }
    }

    @Test
    void bytesBecomeLinearLightInAFramebufferOfFloats() {
        try (Bitmap bitmap = Samples.of(Picture.of(1, 1, (x, y) -> 0xFFBC0AFF));
                Texture texture = Texture.of(bitmap)) {
            Raw.target(GL_RGBA32F, 1, 1);
            texture.draw(0, 0);
            assertThat(Raw.framebuffer(1, 1)).containsExactly(new float[] {0.5029f, 0.003035f, 1, 1}, within(1e-4f));
        }
    }

    @Test
    void anSrgbFramebufferEncodesOnlyOnce() {
        Picture picture = Values.opaqueNoise(9, 5);
        Raw.target(GL_SRGB8_ALPHA8, 9, 5);
        for (PixelType type : new PixelType[] {PixelType.RGB8, PixelType.RGBF}) {
            try (Bitmap bytes = Samples.of(picture);
                    Bitmap bitmap = bytes.apply(Convert.to(type));
                    Texture texture = Texture.of(bitmap)) {
                for (Runnable mode :
                        new Runnable[] {() -> glDisable(GL_FRAMEBUFFER_SRGB), () -> glEnable(GL_FRAMEBUFFER_SRGB)}) {
                    mode.run();
                    Raw.clear(0);
                    texture.draw(0, 0);
                    assertThat(Picture.take(Framebuffer.read(PixelType.RGB8)).maxDifference(picture))
                            .isLessThanOrEqualTo(1);
                }
            }
        }
    }

    @Test
    void transparentPixelsLendNoColour() {
        try (Bitmap bitmap = Samples.of(Picture.of(2, 1, (x, y) -> x == 0 ? 0xFFFF0000 : 0x0000FF00));
                Texture texture = Texture.of(bitmap)) {
            Raw.target(GL_RGBA8, 4, 1);
            Raw.clear(0xFF000000);
            texture.draw(0, 0, 4, 1);
            assertThat(Raw.picture(4, 1).argb()).containsExactly(0xFFFF0000, 0xFFBF0000, 0xFF400000, 0xFF000000);
        }
    }

    @Test
    void shrinkingMissesNoThinLine() {
        try (Bitmap lines = Samples.of(Picture.of(40, 4, (x, y) -> x % 4 == 0 ? 0xFFFFFFFF : 0xFF000000));
                Texture texture = Texture.of(lines)) {
            Raw.target(GL_RGBA8, 10, 1);
            texture.draw(0, 0, 10, 1);
            assertThat(Raw.picture(10, 1).argb().subList(1, 9)).containsOnly(0xFF404040);
        }
    }

    @Test
    void aScaledSubsectionShowsNothingOfItsNeighbours() {
        try (Bitmap atlas = Samples.of(Picture.of(6, 6, (x, y) -> x / 2 == 1 && y / 2 == 1 ? 0xFF00FF00 : 0xFFFF0000));
                Texture texture = Texture.of(atlas)) {
            Raw.target(GL_RGBA8, 9, 9);
            texture.drawSubsection(0, 0, 9, 9, 2, 2, 2, 2);
            assertThat(Raw.picture(9, 9).argb()).containsOnly(0xFF00FF00);
        }
    }
}
