import static org.lwjgl.glfw.GLFW.*;
import static org.lwjgl.opengl.GL33C.*;

import dev.fimg.Fimg;
import dev.fimg.format.LoadOptions;
import dev.fimg.gl.Framebuffer;
import dev.fimg.gl.Texture;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.ops.Resize;
import java.io.IOException;
import java.nio.file.Path;
import org.lwjgl.opengl.GL;

/**
 * Shows an image in an OpenGL window. Given a second file, it saves what it drew there, and ends. docs/opengl.md has
 * the class path.
 *
 * <pre>java -cp "$classpath" examples/DrawTexture.java photo.jpg [shot.png]</pre>
 */
final class DrawTexture {
    public static void main(String[] args) throws IOException {
        if (args.length < 1 || args.length > 2) {
            System.err.println("usage: DrawTexture IMAGE [SCREENSHOT]");
            System.exit(2);
        }
        long window = openWindow(args[0]);
        try (Texture texture = load(Path.of(args[0]))) {
            while (!glfwWindowShouldClose(window)) {
                drawCentred(texture, window);
                if (args.length == 2) {
                    try (Bitmap shot = Framebuffer.read(PixelType.RGB8)) {
                        Fimg.save(shot, Path.of(args[1]));
                    }
                    return;
                }
                glfwSwapBuffers(window);
                glfwWaitEvents();
            }
        } finally {
            glfwTerminate();
        }
    }

    private static Texture load(Path file) throws IOException {
        int side = glGetInteger(GL_MAX_TEXTURE_SIZE);
        try (Bitmap bitmap = Fimg.load(file, LoadOptions.defaults().withResize(Resize.fit(side, side)))) {
            return Texture.of(bitmap);
        }
    }

    private static void drawCentred(Texture texture, long window) {
        int[] width = {0};
        int[] height = {0};
        glfwGetFramebufferSize(window, width, height);
        glViewport(0, 0, width[0], height[0]);
        glClearColor(0.2f, 0.2f, 0.2f, 1);
        glClear(GL_COLOR_BUFFER_BIT);

        double scale =
                Math.min(1, Math.min((double) width[0] / texture.width(), (double) height[0] / texture.height()));
        int drawnWidth = (int) Math.round(texture.width() * scale);
        int drawnHeight = (int) Math.round(texture.height() * scale);
        // On whole pixels, an unscaled image stays sharp.
        texture.draw((width[0] - drawnWidth) / 2, (height[0] - drawnHeight) / 2, drawnWidth, drawnHeight);
    }

    private static long openWindow(String title) {
        if (!glfwInit()) {
            throw new IllegalStateException("GLFW cannot start; is there a display?");
        }
        glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
        glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
        glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
        long window = glfwCreateWindow(800, 600, title, 0, 0);
        if (window == 0) {
            throw new IllegalStateException("the display has no OpenGL 3.3");
        }
        glfwMakeContextCurrent(window);
        GL.createCapabilities();
        return window;
    }
}
