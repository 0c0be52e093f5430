package dev.fimg.gl;

import static org.lwjgl.opengl.GL33C.*;

import java.util.Arrays;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * The contexts that see the same objects, and what their textures have in common. It lasts while one is open.
 *
 * <p>OpenGL has no portable name for a context, and a texture's name means another texture in another context. So a
 * group is known by a sampler with a random border colour, which only its own contexts can see.
 */
final class ShareGroup {
    /** Weak, since a context may be destroyed with its textures still open. Also the lock of every count. */
    private static final Set<ShareGroup> LIVE = Collections.newSetFromMap(new WeakHashMap<>());

    private final int sampler = glGenSamplers();
    private final float[] mark = new float[4];
    private int textures;
    private @Nullable Painter painter;

    private ShareGroup() {
        for (int i = 0; i < mark.length; i++) {
            mark[i] = ThreadLocalRandom.current().nextFloat();
        }
        glSamplerParameterfv(sampler, GL_TEXTURE_BORDER_COLOR, mark);
        glSamplerParameteri(sampler, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
        // Other contexts are sure to see an object only once the commands that made it are complete.
        glFinish();
    }

    /** The current context's group, with one more texture. */
    static ShareGroup join() {
        synchronized (LIVE) {
            ShareGroup group =
                    LIVE.stream().filter(ShareGroup::isCurrent).findAny().orElseGet(ShareGroup::new);
            LIVE.add(group);
            group.textures++;
            return group;
        }
    }

    void leave() {
        synchronized (LIVE) {
            if (--textures == 0) {
                LIVE.remove(this);
                delete();
            }
        }
    }

    void requireCurrent() {
        Context.require();
        if (!isCurrent()) {
            throw new IllegalStateException("the texture belongs to another OpenGL context; make current the one"
                    + " that it was made in, or one that shares objects with it");
        }
    }

    /** Draws one at a time, since the contexts share the program's uniforms. */
    synchronized void draw(Quad quad) {
        if (painter == null) {
            painter = new Painter(sampler);
        }
        painter.draw(quad);
    }

    private synchronized void delete() {
        if (painter != null) {
            painter.delete();
        }
        glDeleteSamplers(sampler);
    }

    private boolean isCurrent() {
        float[] found = new float[mark.length];
        if (glIsSampler(sampler)) {
            glGetSamplerParameterfv(sampler, GL_TEXTURE_BORDER_COLOR, found);
        }
        return Arrays.equals(found, mark);
    }
}
