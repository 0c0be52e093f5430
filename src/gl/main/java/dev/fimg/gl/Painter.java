package dev.fimg.gl;

import static org.lwjgl.opengl.GL33C.*;

import dev.fimg.gl.Span.Visible;

/** Draws quads, with objects that any context of one share group can use. */
final class Painter {
    private static final float[] CORNERS = {0, 0, 1, 0, 0, 1, 1, 1};

    private final int program = Shaders.link();
    private final int corners = glGenBuffers();
    private final int sampler;

    /** The sampler needs no mipmaps, so a texture is drawn whatever its own filters are. */
    Painter(int sampler) {
        this.sampler = sampler;
        try (BorrowedState state = new BorrowedState()) {
            state.buffer(GL_ARRAY_BUFFER, GL_ARRAY_BUFFER_BINDING, corners);
            glBufferData(GL_ARRAY_BUFFER, CORNERS, GL_STATIC_DRAW);
        }
    }

    void draw(Quad quad) {
        Viewport viewport = Viewport.current();
        Visible across = quad.across().visible(quad.storage().width(), viewport.width());
        Visible down = quad.down().visible(quad.storage().height(), viewport.height());
        if (across.isEmpty() || down.isEmpty()) {
            return;
        }
        boolean toLinear = Surface.forDrawing().takesLinear();
        try (BorrowedState state = new BorrowedState()) {
            Pipeline.prepare(state, quad);
            bind(state, quad.texture());
            place(viewport, across, down);
            glUniform1f(uniform("depth"), (float) -quad.z().orElse(0) / Quad.NEAREST_Z);
            flag("smoothing", quad.smooth() && !(isPixelForPixel(across) && isPixelForPixel(down)));
            flag("blending", quad.blending());
            flag("fromLinear", quad.storage().isLinear());
            flag("toLinear", toLinear);
            glDrawArrays(GL_TRIANGLE_STRIP, 0, CORNERS.length / 2);
        }
    }

    void delete() {
        glDeleteProgram(program);
        glDeleteBuffers(corners);
    }

    private void bind(BorrowedState state, int texture) {
        // A program that was deleted while in use is gone once another takes its place.
        state.set(GL_CURRENT_PROGRAM, program, each -> glUseProgram(glIsProgram(each) ? each : 0));
        state.activeUnit(0);
        state.texture(texture);
        state.set(GL_SAMPLER_BINDING, sampler, each -> glBindSampler(0, each));
        // Contexts do not share vertex arrays, so none is kept.
        int array = glGenVertexArrays();
        state.onClose(() -> glDeleteVertexArrays(array));
        state.set(GL_VERTEX_ARRAY_BINDING, array, each -> glBindVertexArray(each));
        state.buffer(GL_ARRAY_BUFFER, GL_ARRAY_BUFFER_BINDING, corners);
        glVertexAttribPointer(0, 2, GL_FLOAT, false, 0, 0);
        glEnableVertexAttribArray(0);
    }

    private void place(Viewport viewport, Visible across, Visible down) {
        glUniform4f(
                uniform("edges"),
                2f * across.first() / viewport.width() - 1,
                1 - 2f * down.end() / viewport.height(),
                2f * across.end() / viewport.width() - 1,
                1 - 2f * down.first() / viewport.height());
        glUniform2f(uniform("firstPixel"), viewport.left() + across.first(), viewport.belowTop(down.first() + 1));
        glUniform2f(uniform("source"), across.source(), down.source());
        glUniform2f(uniform("stride"), across.step(), down.step());
        glUniform4i(uniform("texels"), across.firstTexel(), down.firstTexel(), across.lastTexel(), down.lastTexel());
    }

    private static boolean isPixelForPixel(Visible span) {
        return Math.abs(span.step()) == 1 && span.source() % 1 == 0.5;
    }

    private void flag(String name, boolean value) {
        glUniform1i(uniform(name), value ? GL_TRUE : GL_FALSE);
    }

    private int uniform(String name) {
        return glGetUniformLocation(program, name);
    }
}
