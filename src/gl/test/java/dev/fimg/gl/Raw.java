package dev.fimg.gl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.opengl.GL33C.*;

import dev.fimg.testing.Picture;
import java.util.stream.IntStream;

/** The oracle: plain OpenGL calls that share no code with the module. Arrays are RGBA floats, top row first. */
final class Raw {
    private Raw() {}

    /** Binds a new framebuffer object with a depth buffer, and makes it the viewport. */
    static void target(int format, int width, int height) {
        glBindFramebuffer(GL_FRAMEBUFFER, glGenFramebuffers());
        attach(GL_COLOR_ATTACHMENT0, format, width, height);
        attach(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT16, width, height);
        glViewport(0, 0, width, height);
        clear(0);
    }

    private static void attach(int attachment, int format, int width, int height) {
        int buffer = glGenRenderbuffers();
        glBindRenderbuffer(GL_RENDERBUFFER, buffer);
        glRenderbufferStorage(GL_RENDERBUFFER, format, width, height);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, buffer);
    }

    static void clear(int argb) {
        glClearColor((argb >> 16 & 255) / 255f, (argb >> 8 & 255) / 255f, (argb & 255) / 255f, (argb >>> 24) / 255f);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    }

    /** Sets each pixel by clearing it alone. */
    static void paint(float[] rgba, int width, int height) {
        glEnable(GL_SCISSOR_TEST);
        for (int i = 0; i < width * height; i++) {
            glScissor(i % width, height - 1 - i / width, 1, 1);
            glClearBufferfv(GL_COLOR, 0, new float[] {rgba[4 * i], rgba[4 * i + 1], rgba[4 * i + 2], rgba[4 * i + 3]});
        }
        glDisable(GL_SCISSOR_TEST);
    }

    static float[] framebuffer(int width, int height) {
        float[] rgba = new float[width * height * 4];
        glReadPixels(0, 0, width, height, GL_RGBA, GL_FLOAT, rgba);
        return topFirst(rgba, width, height);
    }

    static Picture picture(int width, int height) {
        float[] rgba = framebuffer(width, height);
        return Picture.of(width, height, (x, y) -> {
            int argb = 0;
            for (int channel : new int[] {3, 0, 1, 2}) {
                argb = argb << 8 | Math.round(rgba[(y * width + x) * 4 + channel] * 255);
            }
            return argb;
        });
    }

    /** The stored samples, so grey is in red alone. */
    static float[] texels(Texture texture) {
        float[] rgba = new float[texture.width() * texture.height() * 4];
        assertThat(level(texture, GL_TEXTURE_WIDTH)).isEqualTo(texture.width());
        assertThat(level(texture, GL_TEXTURE_HEIGHT)).isEqualTo(texture.height());
        glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_FLOAT, rgba);
        return topFirst(rgba, texture.width(), texture.height());
    }

    static int level(Texture texture, int name) {
        glBindTexture(GL_TEXTURE_2D, texture.id());
        return glGetTexLevelParameteri(GL_TEXTURE_2D, 0, name);
    }

    /** How many objects of the kinds that the module makes exist. Mesa counts names up from 1. */
    static long liveNames() {
        return IntStream.rangeClosed(1, 2000)
                .filter(name -> glIsTexture(name)
                        || glIsSampler(name)
                        || glIsProgram(name)
                        || glIsShader(name)
                        || glIsBuffer(name)
                        || glIsVertexArray(name))
                .count();
    }

    private static float[] topFirst(float[] rgba, int width, int height) {
        float[] flipped = new float[rgba.length];
        for (int y = 0; y < height; y++) {
            System.arraycopy(rgba, y * width * 4, flipped, (height - 1 - y) * width * 4, width * 4);
        }
        return flipped;
    }
}
