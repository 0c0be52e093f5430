package dev.fimg.gl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.lwjgl.glfw.GLFW.*;

import org.lwjgl.opengl.GL;

/** A hidden window and its context, which is current once it is made. */
final class Window implements AutoCloseable {
    static final int WIDTH = 64;
    static final int HEIGHT = 48;

    enum Profile {
        CORE,
        COMPATIBILITY
    }

    private final long handle;

    Window(Profile profile) {
        this(profile, 0);
    }

    private Window(Profile profile, long share) {
        assumeDisplay();
        assertThat(glfwInit()).as("GLFW starts").isTrue();
        glfwDefaultWindowHints();
        glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
        if (profile == Profile.CORE) {
            glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
            glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
            glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
        }
        handle = glfwCreateWindow(WIDTH, HEIGHT, "test", 0, share);
        assertThat(handle).as("a window with OpenGL; tests/run installs Mesa").isNotZero();
        makeCurrent();
        GL.createCapabilities();
    }

    static void assumeDisplay() {
        assumeTrue(System.getenv("DISPLAY") != null, "there is no display");
    }

    Window sharing() {
        return new Window(Profile.CORE, handle);
    }

    /** Like many programs, it leaves LWJGL's capabilities as they are. */
    void makeCurrent() {
        glfwMakeContextCurrent(handle);
    }

    @Override
    public void close() {
        glfwDestroyWindow(handle);
    }
}
