package dev.fimg.gl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.Fimg;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Program;
import dev.fimg.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example and the manual's samples, each in a JVM of its own, where Mesa can offer an older OpenGL. */
class ExampleTest {
    @TempDir
    Path folder;

    private Picture photo;

    @BeforeEach
    void writePhoto() throws IOException {
        Window.assumeDisplay();
        try (Bitmap bitmap = Samples.picture(101, 60, PixelType.RGBA8)) {
            Fimg.save(bitmap, folder.resolve("photo.png"));
            photo = Picture.of(bitmap);
        }
    }

    private Program java(String openGl, Object... words) {
        return Program.java("--enable-native-access=ALL-UNNAMED")
                .with(words)
                .in(folder)
                .env("MESA_GL_VERSION_OVERRIDE", openGl);
    }

    @Test
    void theExampleDrawsAFileInTheMiddleWithOnlyOpenGl33() throws IOException {
        java("3.3", Program.ROOT.resolve("examples/DrawTexture.java"), "photo.png", "shot.png")
                .succeed();
        try (Bitmap shot = Fimg.load(folder.resolve("shot.png"))) {
            assertThat(shot).hasToString("Bitmap[800x600 RGB8]");
            assertThat(shot.argb(348, 269)).isEqualTo(0xFF333333);
            assertThat(Picture.take(shot.view(349, 270, 101, 60)).maxDifference(photo.over(0x333333)))
                    .isLessThanOrEqualTo(1);
        }
    }

    @Test
    void theManualsSamplesRun() throws IOException {
        List<String> samples = Pattern.compile("(?s)```java gl\n(.*?)```")
                .matcher(Files.readString(Program.ROOT.resolve("docs/opengl.md")))
                .results()
                .map(found -> found.group(1))
                .toList();
        assertThat(samples).isNotEmpty();
        Files.writeString(folder.resolve("Manual.java"), """
                import static org.lwjgl.glfw.GLFW.*;
                import static org.lwjgl.opengl.GL33C.*;
                import dev.fimg.*;
                import dev.fimg.gl.*;
                import dev.fimg.image.*;
                import java.nio.file.Path;
                class Manual {
                    public static void main(String[] args) throws Exception {
                        glfwInit();
                        glfwMakeContextCurrent(glfwCreateWindow(640, 480, "manual", 0, 0));
                        org.lwjgl.opengl.GL.createCapabilities();
                        %s
                        System.exit(glGetError());
                    }
                }
                """.formatted(String.join("", samples)));
        java("3.3COMPAT", "Manual.java").succeed();
        try (Bitmap shot = Fimg.load(folder.resolve("shot.png"))) {
            assertThat(Picture.take(shot.view(10, 10, 101, 60)).maxDifference(photo.over(0)))
                    .isLessThanOrEqualTo(1);
        }
    }

    @Test
    void anOlderContextIsRefused() {
        Program.Run run = java("2.1", Grab.class.getName()).run();
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("IllegalStateException: the context has OpenGL 2.1", "needs 3.3");
    }

    static final class Grab {
        public static void main(String[] args) {
            new Window(Window.Profile.COMPATIBILITY).makeCurrent();
            Framebuffer.read(PixelType.RGB8).close();
        }
    }
}
