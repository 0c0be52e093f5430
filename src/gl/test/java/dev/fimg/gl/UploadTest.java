package dev.fimg.gl;

import static dev.fimg.capi.FreeImage.FIT_BITMAP;
import static dev.fimg.capi.FreeImage.FreeImage_ConvertFromRawBitsEx;
import static dev.fimg.gl.Values.EXACT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.lwjgl.opengl.GL42C.*;

import com.sun.jna.Memory;
import com.sun.management.ThreadMXBean;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import java.lang.management.ManagementFactory;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** What a texture holds, by glGetTexImage. */
class UploadTest extends InEachProfile {
    private static void assertHolds(Texture texture, Bitmap bitmap) {
        assertThat(Raw.texels(texture)).as("%s", bitmap).containsExactly(Values.stored(bitmap), within(EXACT));
    }

    @Test
    void everySampleArrivesWhateverThePadding() {
        for (PixelType type : DIRECT_TYPES) {
            for (int width : new int[] {1, 2, 3, 4, 37}) {
                try (Bitmap bitmap = Values.noise(width, 5, type);
                        Texture texture = Texture.of(bitmap)) {
                    assertHolds(texture, bitmap);
                }
            }
        }
    }

    @Test
    void aViewKeepsItsParentsPitch() {
        for (PixelType type : DIRECT_TYPES) {
            for (int width = 12; width < 16; width++) {
                try (Bitmap parent = Values.noise(width, 9, type);
                        Bitmap view = parent.view(3, 2, 7, 5);
                        Texture texture = Texture.of(view)) {
                    assertHolds(texture, view);
                }
            }
        }
    }

    @Test
    void adoptedMemoryMayHaveAnyPitch() {
        for (int pitch = 15; pitch < 24; pitch++) {
            byte[] bytes = new byte[pitch * 4];
            new Random(pitch).nextBytes(bytes);
            try (Memory memory = new Memory(bytes.length);
                    Bitmap bitmap = Bitmap.adopt(
                            FreeImage_ConvertFromRawBitsEx(false, memory, FIT_BITMAP, 5, 4, pitch, 24, 0, 0, 0))) {
                memory.write(0, bytes, 0, bytes.length);
                try (Texture texture = Texture.of(bitmap)) {
                    assertHolds(texture, bitmap);
                }
            }
        }
    }

    @Test
    void thePixelsDoNotPassThroughTheHeap() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        try (Bitmap small = Bitmap.allocate(1, 1, PixelType.RGB8);
                Bitmap large = Bitmap.allocate(1999, 1000, PixelType.RGB8);
                Texture texture = Texture.of(small)) {
            texture.update(small);
            long before = threads.getCurrentThreadAllocatedBytes();
            texture.update(large);
            texture.update(large);
            assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(100_000);
        }
    }

    @Test
    void anUpdateMayChangeSizeAndType() {
        try (Bitmap first = Values.noise(3, 3, PixelType.RGBA8);
                Texture texture = Texture.of(first)) {
            int id = texture.id();
            for (PixelType type : DIRECT_TYPES) {
                for (int width : new int[] {7, 9}) {
                    try (Bitmap next = Values.noise(width, 3, type)) {
                        texture.update(next);
                        assertHolds(texture, next);
                        next.setSample(1, 0, 0, 1);
                        texture.update(next);
                        assertHolds(texture, next);
                    }
                }
            }
            assertThat(texture.id()).isEqualTo(id);
        }
    }

    @Test
    void anUpdateOfTheSameSizeReusesTheStorage() {
        try (Bitmap bitmap = Values.noise(7, 3, PixelType.RGB8);
                Texture texture = Texture.of(bitmap)) {
            texture.bind();
            // From here on, allocating again is an OpenGL error, and leaves the texture without these pixels.
            glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGB8, 7, 3);
            texture.update(bitmap);
            assertHolds(texture, bitmap);
        }
    }

    @Test
    void anUpdateRenewsTheCallersMipmaps() {
        try (Bitmap bitmap = Bitmap.allocate(2, 2, PixelType.GREY8);
                Texture texture = Texture.of(bitmap)) {
            texture.bind();
            glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
            glGenerateMipmap(GL_TEXTURE_2D);
            bitmap.setSample(0, 0, 0, 255);
            texture.update(bitmap);
            float[] mean = new float[1];
            glGetTexImage(GL_TEXTURE_2D, 1, GL_RED, GL_FLOAT, mean);
            assertThat(mean[0]).isCloseTo(0.25f, within(0.01f));
        }
    }

    @Test
    void compressionShrinksTheTextureAndKeepsThePicture() {
        Raw.target(GL_RGBA8, 61, 47);
        for (Compression compression : new Compression[] {Compression.SRGB, Compression.ARB}) {
            for (PixelType type : DIRECT_TYPES) {
                try (Bitmap blank = Bitmap.allocate(61, 47, type);
                        Bitmap parent = Samples.picture(70, 50, type);
                        Bitmap bitmap = parent.view(2, 1, 61, 47);
                        Texture texture = Texture.of(blank, compression)) {
                    texture.update(bitmap);
                    assertThat(Raw.level(texture, GL_TEXTURE_COMPRESSED_IMAGE_SIZE))
                            .isBetween(1, 64 * 48 * (type.hasAlpha() ? 2 : 1) / 2);
                    texture.setBlending(false);
                    texture.draw(0, 0);
                    assertThat(Raw.picture(61, 47).meanDifference(Picture.of(bitmap)))
                            .as("%s %s", compression, type)
                            .isLessThan(4);
                }
            }
        }
    }

    @Test
    void tooLargeABitmapIsRefusedAndChangesNothing() {
        int side = glGetInteger(GL_MAX_TEXTURE_SIZE);
        try (Bitmap wide = Bitmap.allocate(side + 1, 1, PixelType.GREY8);
                Bitmap tall = Bitmap.allocate(1, side + 1, PixelType.GREY8);
                Bitmap widest = Values.noise(side, 1, PixelType.GREY8)) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Texture.of(wide))
                    .withMessageContaining("Resize.fit(" + side);
            assertThat(Raw.liveNames()).isZero();
            try (Texture texture = Texture.of(widest)) {
                assertThatIllegalArgumentException().isThrownBy(() -> texture.update(tall));
                assertHolds(texture, widest);
            }
        }
    }

    @Test
    void bindingNamesAUnitAndLeavesTheActiveOne() {
        try (Bitmap bitmap = Bitmap.allocate(1, 1, PixelType.RGB8);
                Texture texture = Texture.of(bitmap);
                Texture other = Texture.of(bitmap)) {
            glActiveTexture(GL_TEXTURE1);
            texture.bind(3);
            other.bind();
            texture.unbind();
            assertThat(glGetInteger(GL_ACTIVE_TEXTURE)).isEqualTo(GL_TEXTURE1);
            assertThat(new int[] {bound(0), bound(1), bound(3)}).containsExactly(other.id(), 0, texture.id());
            texture.unbind(3);
            other.unbind();
            assertThat(new int[] {bound(0), bound(3)}).containsOnly(0);
            assertThatIllegalArgumentException().isThrownBy(() -> texture.bind(-1));
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> texture.bind(GL_TEXTURE0))
                    .withMessageContaining("not a constant");
        }
    }

    private static int bound(int unit) {
        glActiveTexture(GL_TEXTURE0 + unit);
        return glGetInteger(GL_TEXTURE_BINDING_2D);
    }
}
