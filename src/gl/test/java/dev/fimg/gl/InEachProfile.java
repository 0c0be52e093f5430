package dev.fimg.gl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.opengl.GL33C.*;

import dev.fimg.image.PixelType;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs each test in a new core context and in a new compatibility context, and fails it on any OpenGL error. */
@ParameterizedClass
@EnumSource(Window.Profile.class)
abstract class InEachProfile {
    static final List<PixelType> DIRECT_TYPES = List.of(
            PixelType.GREY8,
            PixelType.RGB8,
            PixelType.RGBA8,
            PixelType.GREY16,
            PixelType.RGB16,
            PixelType.RGBA16,
            PixelType.FLOAT,
            PixelType.RGBF,
            PixelType.RGBAF);

    @Parameter
    Window.Profile profile;

    Window window;

    @BeforeEach
    void open() {
        window = new Window(profile);
    }

    @AfterEach
    void close() {
        if (window != null) {
            int error = glGetError();
            window.close();
            assertThat(error).as("glGetError").isEqualTo(GL_NO_ERROR);
        }
    }
}
