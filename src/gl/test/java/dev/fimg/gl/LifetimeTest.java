package dev.fimg.gl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.lwjgl.glfw.GLFW.glfwMakeContextCurrent;
import static org.lwjgl.opengl.GL33C.*;

import dev.fimg.Diagnostics;
import dev.fimg.image.Anchor;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import java.util.concurrent.CompletableFuture;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.lwjgl.opengl.GL;

/** Closing, threads and contexts. */
class LifetimeTest extends InEachProfile {
    private static final Picture PICTURE = Values.opaqueNoise(7, Window.HEIGHT);

    private static Texture upload() {
        try (Bitmap bitmap = Samples.of(PICTURE)) {
            return Texture.of(bitmap);
        }
    }

    private static void assertDraws(Texture texture) {
        Raw.clear(0);
        texture.draw(0, 0);
        assertThat(Raw.picture(7, Window.HEIGHT)).isEqualTo(PICTURE);
    }

    private static void assertRefused(String reason, ThrowingCallable... calls) {
        for (ThrowingCallable call : calls) {
            assertThatIllegalStateException().isThrownBy(call).withMessageContaining(reason);
        }
    }

    private static void assertUnusable(Texture texture, String reason) {
        try (Bitmap bitmap = Samples.of(PICTURE)) {
            assertRefused(
                    reason, () -> texture.update(bitmap), () -> texture.draw(0, 0), texture::bind, texture::unbind);
        }
    }

    private static void onAnotherThread(Runnable action) {
        CompletableFuture.runAsync(action, task -> new Thread(task, "other").start())
                .join();
    }

    @Test
    void cyclesLeaveNothingLive() {
        for (int round = 0; round < 3; round++) {
            try (Texture lasting = upload()) {
                assertDraws(lasting);
                long held = Raw.liveNames();
                assertThat(held).isPositive();
                for (PixelType type : PixelType.values()) {
                    try (Bitmap bitmap = Samples.picture(9, 5, type);
                            Texture texture = Texture.of(bitmap, Compression.values()[round])) {
                        texture.update(bitmap);
                        texture.draw(0, 0);
                        Framebuffer.read(type).close();
                    }
                }
                assertThat(Raw.liveNames()).isEqualTo(held);
                assertDraws(lasting);
            }
            assertThat(Raw.liveNames()).isZero();
            assertThat(Diagnostics.liveBitmaps()).isZero();
        }
    }

    @Test
    void aClosedTextureRefusesAllButClosing() {
        Texture texture = upload();
        texture.close();
        try (Texture successor = upload()) {
            texture.close();
            assertDraws(successor);
        }
        assertThat(texture.isClosed()).isTrue();
        assertThat(texture).hasToString("Texture[7x48 RGBA8, closed]");
        assertUnusable(texture, "closed");
        assertRefused("closed", texture::id, texture::width, () -> texture.setAnchor(Anchor.CENTER));
    }

    @Test
    void aClosedBitmapIsRefused() {
        Bitmap bitmap = Samples.of(PICTURE);
        bitmap.close();
        try (Texture texture = upload()) {
            assertRefused("bitmap is closed", () -> Texture.of(bitmap), () -> texture.update(bitmap));
            assertDraws(texture);
        }
        assertThat(Raw.liveNames()).isZero();
    }

    @Test
    void withoutAContextNothingIsCalled() {
        try (Texture texture = upload()) {
            Runnable attempts = () -> {
                String reason = "no OpenGL context is current on the thread \""
                        + Thread.currentThread().getName();
                assertUnusable(texture, reason);
                assertRefused(reason, texture::close, LifetimeTest::upload, () -> Framebuffer.read(PixelType.RGB8));
            };
            onAnotherThread(attempts);
            glfwMakeContextCurrent(0);
            attempts.run();
            window.makeCurrent();
            assertDraws(texture);
        }
    }

    @Test
    void anotherContextIsToldApartThoughItsNamesAreTheSame() {
        try (Texture texture = upload()) {
            try (Window other = new Window(profile);
                    Texture namesake = upload()) {
                assertThat(namesake.id()).isEqualTo(texture.id());
                assertUnusable(texture, "another OpenGL context");
                assertRefused("another OpenGL context", texture::close);
                window.makeCurrent();
                assertUnusable(namesake, "another OpenGL context");
                other.makeCurrent();
                assertDraws(namesake);
            }
            window.makeCurrent();
            assertDraws(texture);
        }
    }

    @Test
    void aTextureThatOutlivesItsContextDoesNoHarm() {
        Texture orphan;
        try (Window doomed = new Window(profile)) {
            doomed.makeCurrent();
            orphan = upload();
            assertDraws(orphan);
        }
        assertRefused("no OpenGL context", orphan::close);
        window.makeCurrent();
        assertUnusable(orphan, "another OpenGL context");
        try (Texture texture = upload()) {
            assertDraws(texture);
        }
    }

    @Test
    void aLoadingThreadMayUploadThroughASharedContext() {
        Texture[] loaded = new Texture[1];
        try (Window loader = window.sharing()) {
            window.makeCurrent();
            onAnotherThread(() -> {
                loader.makeCurrent();
                GL.createCapabilities();
                loaded[0] = upload();
                assertDraws(loaded[0]);
                glFinish();
                glfwMakeContextCurrent(0);
                GL.setCapabilities(null);
            });
        }
        assertDraws(loaded[0]);
        loaded[0].close();
        assertThat(Raw.liveNames()).isZero();
    }
}
