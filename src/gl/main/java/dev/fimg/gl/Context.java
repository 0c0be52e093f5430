package dev.fimg.gl;

import static org.lwjgl.opengl.GL33C.*;

import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.CGL;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;
import org.lwjgl.system.Platform;

/** The check that comes before any OpenGL call, since LWJGL ends the JVM on a call that the context lacks. */
final class Context {
    private Context() {}

    static void require() {
        GLCapabilities capabilities;
        try {
            capabilities = GL.getCapabilities();
        } catch (IllegalStateException e) {
            throw missing(e);
        }
        // With LWJGL's checks switched off, it returns null instead.
        if (capabilities == null || !isCurrent()) {
            throw missing(null);
        }
        if (!capabilities.OpenGL33) {
            throw new IllegalStateException("the context has OpenGL " + glGetString(GL_VERSION)
                    + ", and fimg needs 3.3 or later; ask for that version when you create it");
        }
    }

    /** A thread keeps its capabilities after its context is released or destroyed. */
    private static boolean isCurrent() {
        if (GL.getFunctionProvider() == null) {
            return false;
        }
        // Elsewhere a call without a context does nothing, but on macOS it crashes.
        return Platform.get() == Platform.MACOSX ? CGL.CGLGetCurrentContext() != 0 : nglGetString(GL_VERSION) != 0;
    }

    private static IllegalStateException missing(@Nullable Throwable cause) {
        return new IllegalStateException(
                "no OpenGL context is current on the thread \""
                        + Thread.currentThread().getName()
                        + "\"; use the thread that has it, or make it current and call GL.createCapabilities()",
                cause);
    }
}
