package dev.fimg.gl;

import static org.lwjgl.opengl.GL33C.*;

/** The viewport, as OpenGL counts: from the framebuffer's bottom left. */
record Viewport(int left, int bottom, int width, int height) {
    static Viewport current() {
        int[] box = new int[4];
        glGetIntegerv(GL_VIEWPORT, box);
        return new Viewport(box[0], box[1], box[2], box[3]);
    }

    /** OpenGL's y of the line that lies {@code rows} below the top edge. */
    int belowTop(int rows) {
        return bottom + height - rows;
    }
}
