package dev.fimg.gl;

import static org.lwjgl.opengl.GL11.GL_ALPHA_TEST;
import static org.lwjgl.opengl.GL11.GL_POLYGON_STIPPLE;
import static org.lwjgl.opengl.GL45C.*;

import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;

/** Sets aside the state that would spoil a drawing. The scissor, the stencil and the write masks still apply. */
final class Pipeline {
    private static final int[] OVER = {
        GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ONE, GL_ONE_MINUS_SRC_ALPHA, GL_FUNC_ADD, GL_FUNC_ADD
    };
    private static final int[] BLEND_QUERIES = {
        GL_BLEND_SRC_RGB,
        GL_BLEND_DST_RGB,
        GL_BLEND_SRC_ALPHA,
        GL_BLEND_DST_ALPHA,
        GL_BLEND_EQUATION_RGB,
        GL_BLEND_EQUATION_ALPHA
    };

    private Pipeline() {}

    static void prepare(BorrowedState state, Quad quad) {
        GLCapabilities capabilities = GL.getCapabilities();
        state.disable(GL_CULL_FACE, GL_DITHER, GL_COLOR_LOGIC_OP, GL_POLYGON_SMOOTH, GL_SAMPLE_ALPHA_TO_COVERAGE);
        for (int plane = glGetInteger(GL_MAX_CLIP_DISTANCES) - 1; plane >= 0; plane--) {
            state.disable(GL_CLIP_DISTANCE0 + plane);
        }
        if (quad.z().isEmpty()) {
            state.disable(GL_DEPTH_TEST);
        }
        if ((glGetInteger(GL_CONTEXT_PROFILE_MASK) & GL_CONTEXT_CORE_PROFILE_BIT) == 0
                && !capabilities.forwardCompatible) {
            state.disable(GL_ALPHA_TEST, GL_POLYGON_STIPPLE);
        }
        if (capabilities.OpenGL45 || capabilities.GL_ARB_clip_control) {
            int origin = glGetInteger(GL_CLIP_ORIGIN);
            int depth = glGetInteger(GL_CLIP_DEPTH_MODE);
            glClipControl(GL_LOWER_LEFT, GL_NEGATIVE_ONE_TO_ONE);
            state.onClose(() -> glClipControl(origin, depth));
        }
        fillPolygons(state);
        // An opaque texture replaces even what blending could not: an infinity or a NaN.
        blend(state, quad.blending() && quad.storage().layout().type.hasAlpha());
    }

    private static void fillPolygons(BorrowedState state) {
        int[] modes = new int[2];
        glGetIntegerv(GL_POLYGON_MODE, modes);
        glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
        state.onClose(() -> {
            glPolygonMode(GL_FRONT_AND_BACK, modes[0]);
            // Only a compatibility context has a mode for back faces.
            if (modes[1] != 0 && modes[1] != modes[0]) {
                glPolygonMode(GL_BACK, modes[1]);
            }
        });
    }

    /** Touches only the first draw buffer, so that the others keep settings of their own. */
    private static void blend(BorrowedState state, boolean enabled) {
        boolean wasEnabled = glIsEnabledi(GL_BLEND, 0);
        int[] before = new int[BLEND_QUERIES.length];
        for (int i = 0; i < before.length; i++) {
            before[i] = glGetInteger(BLEND_QUERIES[i]);
        }
        setBlend(enabled, OVER);
        state.onClose(() -> setBlend(wasEnabled, before));
    }

    private static void setBlend(boolean enabled, int[] terms) {
        if (enabled) {
            glEnablei(GL_BLEND, 0);
        } else {
            glDisablei(GL_BLEND, 0);
        }
        if (GL.getCapabilities().OpenGL40) {
            glBlendFuncSeparatei(0, terms[0], terms[1], terms[2], terms[3]);
            glBlendEquationSeparatei(0, terms[4], terms[5]);
        } else {
            glBlendFuncSeparate(terms[0], terms[1], terms[2], terms[3]);
            glBlendEquationSeparate(terms[4], terms[5]);
        }
    }
}
