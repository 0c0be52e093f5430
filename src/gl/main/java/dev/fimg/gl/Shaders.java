package dev.fimg.gl;

import static org.lwjgl.opengl.GL33C.*;

/** The program that draws a texture. */
final class Shaders {
    private static final String VERTEX = """
            #version 330 core
            layout(location = 0) in vec2 corner;
            uniform vec4 edges;
            uniform float depth;

            void main() {
                gl_Position = vec4(mix(edges.xy, edges.zw, corner), depth, 1.0);
            }
            """;

    // It filters by itself. OpenGL's filters blend in the colours of transparent pixels and of those beside a
    // subsection, and without mipmaps they skip pixels when they shrink.
    private static final String FRAGMENT = """
            #version 330 core
            uniform sampler2D image;
            uniform vec2 firstPixel;
            uniform vec2 source;
            uniform vec2 stride;
            uniform ivec4 texels;
            uniform bool smoothing;
            uniform bool blending;
            uniform bool fromLinear;
            uniform bool toLinear;
            layout(location = 0) out vec4 result;

            const float WIDEST_RADIUS = 4.0;

            vec4 texel(ivec2 at) {
                return texelFetch(image, ivec2(at.x, textureSize(image, 0).y - 1 - at.y), 0);
            }

            ivec2 readable(vec2 at) {
                return clamp(ivec2(floor(at)), texels.xy, texels.zw);
            }

            // A tent filter, weighted by alpha.
            vec4 filtered(vec2 at) {
                vec2 radius = clamp(abs(stride), 1.0, WIDEST_RADIUS);
                ivec2 first = readable(at - radius + 0.5);
                ivec2 last = readable(at + radius - 0.5);
                vec4 sum = vec4(0.0);
                float total = 0.0;
                for (int y = first.y; y <= last.y; y++) {
                    for (int x = first.x; x <= last.x; x++) {
                        vec2 near = max(1.0 - abs(vec2(x, y) + 0.5 - at) / radius, 0.0);
                        float weight = near.x * near.y;
                        vec4 colour = texel(ivec2(x, y));
                        if (weight * colour.a > 0.0) {
                            sum += weight * colour.a * vec4(colour.rgb, 1.0);
                        }
                        total += weight;
                    }
                }
                return sum.a > 0.0 ? vec4(sum.rgb / sum.a, sum.a / total) : vec4(0.0);
            }

            vec3 encoded(vec3 light) {
                vec3 c = clamp(light, 0.0, 1.0);
                return mix(1.055 * pow(c, vec3(1.0 / 2.4)) - 0.055, 12.92 * c, lessThanEqual(c, vec3(0.0031308)));
            }

            vec3 decoded(vec3 c) {
                return mix(pow((c + 0.055) / 1.055, vec3(2.4)), c / 12.92, lessThanEqual(c, vec3(0.04045)));
            }

            void main() {
                vec2 at = source + (floor(gl_FragCoord.xy) - firstPixel) * vec2(1.0, -1.0) * stride;
                result = smoothing ? filtered(at) : texel(readable(at));
                if (fromLinear != toLinear) {
                    result.rgb = toLinear ? decoded(result.rgb) : encoded(result.rgb);
                }
                if (blending) {
                    if (result.a <= 0.0) {
                        discard; // so that it hides nothing in the depth buffer
                    }
                    result.a = min(result.a, 1.0);
                }
            }
            """;

    private Shaders() {}

    static int link() {
        int program = glCreateProgram();
        String log = attach(program, GL_VERTEX_SHADER, VERTEX) + attach(program, GL_FRAGMENT_SHADER, FRAGMENT);
        glLinkProgram(program);
        if (glGetProgrami(program, GL_LINK_STATUS) == GL_FALSE) {
            log += glGetProgramInfoLog(program);
            glDeleteProgram(program);
            throw new IllegalStateException(
                    glGetString(GL_RENDERER) + " refuses the shaders that draw a texture: " + log);
        }
        return program;
    }

    /** Returns the compiler's messages. The shader is deleted with the program. */
    private static String attach(int program, int kind, String text) {
        int shader = glCreateShader(kind);
        glShaderSource(shader, text);
        glCompileShader(shader);
        String log = glGetShaderInfoLog(shader);
        glAttachShader(program, shader);
        glDeleteShader(shader);
        return log;
    }
}
