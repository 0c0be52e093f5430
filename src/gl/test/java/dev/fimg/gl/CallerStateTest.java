package dev.fimg.gl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.opengl.GL45.*;

import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** The caller's state neither spoils the picture nor changes. */
class CallerStateTest extends InEachProfile {
    private static final int[] PIXEL_STORE = {
        GL_UNPACK_ALIGNMENT, GL_UNPACK_ROW_LENGTH, GL_UNPACK_SKIP_ROWS, GL_UNPACK_SKIP_PIXELS, GL_UNPACK_SWAP_BYTES,
        GL_PACK_ALIGNMENT, GL_PACK_ROW_LENGTH, GL_PACK_SKIP_ROWS, GL_PACK_SKIP_PIXELS, GL_PACK_SWAP_BYTES
    };
    private static final int[] FEATURES = {
        GL_CULL_FACE, GL_DEPTH_TEST, GL_COLOR_LOGIC_OP, GL_FRAMEBUFFER_SRGB, GL_CLIP_DISTANCE3, GL_DITHER
    };
    private static final int[] OTHERS = {
        GL_PIXEL_UNPACK_BUFFER_BINDING,
        GL_PIXEL_PACK_BUFFER_BINDING,
        GL_ARRAY_BUFFER_BINDING,
        GL_ELEMENT_ARRAY_BUFFER_BINDING,
        GL_VERTEX_ARRAY_BINDING,
        GL_CURRENT_PROGRAM,
        GL_ACTIVE_TEXTURE,
        GL_DRAW_FRAMEBUFFER_BINDING,
        GL_READ_FRAMEBUFFER_BINDING,
        GL_VIEWPORT,
        GL_POLYGON_MODE,
        GL_CLIP_ORIGIN,
        GL_CLAMP_READ_COLOR,
        GL_BLEND
    };
    private static final int[] BLEND = {
        GL_BLEND,
        GL_BLEND_SRC_RGB,
        GL_BLEND_DST_RGB,
        GL_BLEND_SRC_ALPHA,
        GL_BLEND_DST_ALPHA,
        GL_BLEND_EQUATION_RGB,
        GL_BLEND_EQUATION_ALPHA
    };

    @Test
    void awkwardStateIsSetAsideAndPutBack() {
        Raw.target(GL_RGBA16, 37, 23);
        Raw.clear(0xFF2060A0);
        setAwkwardState();
        Map<String, String> before = state();
        try (Bitmap blank = Bitmap.allocate(37, 23, PixelType.RGBA16);
                Bitmap bitmap = Values.noise(37, 23, PixelType.RGBA16);
                Texture texture = Texture.of(blank)) {
            assertThat(state()).isEqualTo(before);
            texture.update(bitmap);
            assertThat(state()).isEqualTo(before);
            texture.draw(0, 0);
            assertThat(state()).isEqualTo(before);
            assertThat(Picture.take(Framebuffer.read(PixelType.RGB16))
                            .maxDifference(Picture.of(bitmap).over(0x2060A0)))
                    .isLessThanOrEqualTo(1);
        }
        assertThat(state()).isEqualTo(before);
    }

    @Test
    void theFirstStateIsPutBackToo() {
        Map<String, String> before = state();
        try (Bitmap bitmap = Samples.picture(5, 5, PixelType.RGBA8);
                Texture texture = Texture.of(bitmap)) {
            texture.draw(0, 0);
            Framebuffer.read(PixelType.RGB8).close();
            assertThat(state()).isEqualTo(before);
        }
    }

    @Test
    void aPendingErrorStaysTheCallers() {
        glEnable(-1);
        try (Bitmap bitmap = Samples.picture(5, 5, PixelType.RGBA8);
                Texture texture = Texture.of(bitmap)) {
            texture.draw(0, 0);
            Framebuffer.read(PixelType.RGB8).close();
        }
        assertThat(glGetError()).isEqualTo(GL_INVALID_ENUM);
    }

    private void setAwkwardState() {
        for (int name : PIXEL_STORE) {
            glPixelStorei(name, 8);
        }
        Arrays.stream(FEATURES).forEach(feature -> glEnable(feature));
        glCullFace(GL_FRONT_AND_BACK);
        glDepthFunc(GL_NEVER);
        glLogicOp(GL_INVERT);
        glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
        glClipControl(GL_UPPER_LEFT, GL_ZERO_TO_ONE);
        glClampColor(GL_CLAMP_READ_COLOR, GL_TRUE);
        glEnablei(GL_BLEND, 1);
        glBlendFuncSeparate(GL_DST_COLOR, GL_SRC_COLOR, GL_ZERO, GL_DST_ALPHA);
        glBlendFunci(1, GL_ONE, GL_ONE);
        glBlendEquationSeparate(GL_MIN, GL_FUNC_SUBTRACT);
        glBindVertexArray(glGenVertexArrays());
        for (int target :
                new int[] {GL_PIXEL_UNPACK_BUFFER, GL_PIXEL_PACK_BUFFER, GL_ARRAY_BUFFER, GL_ELEMENT_ARRAY_BUFFER}) {
            glBindBuffer(target, glGenBuffers());
            glBufferData(target, 4, GL_STATIC_DRAW);
        }
        glUseProgram(glCreateShaderProgramv(GL_VERTEX_SHADER, "#version 330\nvoid main() { gl_Position = vec4(0); }"));
        for (int unit : new int[] {0, 2}) {
            glActiveTexture(GL_TEXTURE0 + unit);
            glBindTexture(GL_TEXTURE_2D, glGenTextures());
            glBindSampler(unit, glGenSamplers());
        }
        if (profile == Window.Profile.COMPATIBILITY) {
            glPolygonMode(GL_BACK, GL_POINT);
            glEnable(GL_ALPHA_TEST);
            glAlphaFunc(GL_NEVER, 0);
            glRotatef(30, 0, 0, 1);
        }
    }

    private Map<String, String> state() {
        Map<String, String> state = new TreeMap<>();
        int[] legacy = profile == Window.Profile.COMPATIBILITY ? new int[] {GL_ALPHA_TEST} : new int[0];
        for (int[] names : new int[][] {PIXEL_STORE, FEATURES, OTHERS, legacy}) {
            for (int name : names) {
                int[] value = new int[4];
                glGetIntegerv(name, value);
                state.put(Integer.toHexString(name), Arrays.toString(value));
            }
        }
        int active = glGetInteger(GL_ACTIVE_TEXTURE);
        for (int index = 0; index < 3; index++) {
            for (int name : BLEND) {
                state.put(Integer.toHexString(name) + " of " + index, "" + glGetIntegeri(name, index));
            }
            glActiveTexture(GL_TEXTURE0 + index);
            state.put("unit " + index, glGetInteger(GL_TEXTURE_BINDING_2D) + " " + glGetInteger(GL_SAMPLER_BINDING));
        }
        glActiveTexture(active);
        return state;
    }
}
