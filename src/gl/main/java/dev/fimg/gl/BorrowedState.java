package dev.fimg.gl;

import static org.lwjgl.opengl.GL33C.*;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.IntConsumer;

/** Changes the caller's OpenGL state, and puts it back on closing. */
final class BorrowedState implements AutoCloseable {
    private final Deque<Runnable> undo = new ArrayDeque<>();

    /** Sets the value that {@code query} reads and {@code setter} writes. */
    void set(int query, int value, IntConsumer setter) {
        int before = glGetInteger(query);
        if (before != value) {
            setter.accept(value);
            onClose(() -> setter.accept(before));
        }
    }

    void disable(int... features) {
        for (int feature : features) {
            if (glIsEnabled(feature)) {
                glDisable(feature);
                onClose(() -> glEnable(feature));
            }
        }
    }

    void pixelStore(int name, int value) {
        set(name, value, each -> glPixelStorei(name, each));
    }

    void activeUnit(int unit) {
        set(GL_ACTIVE_TEXTURE, GL_TEXTURE0 + unit, each -> glActiveTexture(each));
    }

    void texture(int name) {
        set(GL_TEXTURE_BINDING_2D, name, each -> glBindTexture(GL_TEXTURE_2D, each));
    }

    void buffer(int target, int query, int name) {
        set(query, name, each -> glBindBuffer(target, each));
    }

    void onClose(Runnable action) {
        undo.push(action);
    }

    @Override
    public void close() {
        undo.forEach(Runnable::run);
    }
}
