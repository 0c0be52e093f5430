package dev.fimg.gl;

import static org.lwjgl.opengl.GL33C.*;

/** What a framebuffer's colour buffer holds. */
enum Surface {
    /** Integers, which are gamma-encoded as a bitmap's are. */
    ENCODED,
    /** The same, but OpenGL does the encoding while GL_FRAMEBUFFER_SRGB is enabled. */
    SRGB,
    /** Floats, which are linear light. */
    LINEAR;

    static Surface forDrawing() {
        return of(GL_DRAW_FRAMEBUFFER, GL_DRAW_FRAMEBUFFER_BINDING, glGetInteger(GL_DRAW_BUFFER0));
    }

    static Surface forReading() {
        int buffer = glGetInteger(GL_READ_BUFFER);
        Surface surface = of(GL_READ_FRAMEBUFFER, GL_READ_FRAMEBUFFER_BINDING, buffer);
        if (buffer == GL_NONE) {
            throw new IllegalStateException(
                    "the framebuffer has no colours to read; choose a buffer with glReadBuffer");
        }
        if (isMultisampled(glGetInteger(GL_READ_FRAMEBUFFER_BINDING))) {
            throw new IllegalStateException("a multisampled framebuffer object cannot be read;"
                    + " resolve it into a plain one with glBlitFramebuffer, and read that");
        }
        return surface;
    }

    /** Whether a shader must give it linear light. */
    boolean takesLinear() {
        return this == LINEAR || (this == SRGB && glIsEnabled(GL_FRAMEBUFFER_SRGB));
    }

    private static Surface of(int target, int binding, int buffer) {
        int status = glCheckFramebufferStatus(target);
        if (status != GL_FRAMEBUFFER_COMPLETE) {
            throw new IllegalStateException("the framebuffer is incomplete, with status 0x"
                    + Integer.toHexString(status) + "; bind one that has its attachments");
        }
        int attachment = glGetInteger(binding) == 0 ? ofWindow(buffer) : buffer;
        if (buffer == GL_NONE || query(target, attachment, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) == GL_NONE) {
            return ENCODED;
        }
        int samples = query(target, attachment, GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE);
        if (samples == GL_INT || samples == GL_UNSIGNED_INT) {
            throw new IllegalStateException("the framebuffer holds raw integers, not colours;"
                    + " give it a format such as GL_RGBA8, GL_RGBA16 or GL_RGBA32F");
        }
        if (samples == GL_FLOAT) {
            return LINEAR;
        }
        return query(target, attachment, GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING) == GL_SRGB ? SRGB : ENCODED;
    }

    private static int ofWindow(int buffer) {
        return switch (buffer) {
            case GL_BACK -> GL_BACK_LEFT;
            case GL_BACK_LEFT, GL_BACK_RIGHT, GL_FRONT_RIGHT -> buffer;
            default -> GL_FRONT_LEFT;
        };
    }

    private static int query(int target, int attachment, int name) {
        return glGetFramebufferAttachmentParameteri(target, attachment, name);
    }

    private static boolean isMultisampled(int framebuffer) {
        if (framebuffer == 0) {
            return false; // a window's samples are resolved as they are read
        }
        try (BorrowedState state = new BorrowedState()) {
            // Only the framebuffer that is bound for drawing can be asked.
            state.set(GL_DRAW_FRAMEBUFFER_BINDING, framebuffer, each -> glBindFramebuffer(GL_DRAW_FRAMEBUFFER, each));
            return glGetInteger(GL_SAMPLE_BUFFERS) > 0;
        }
    }
}
