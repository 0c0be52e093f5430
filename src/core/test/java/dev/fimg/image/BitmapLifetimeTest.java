package dev.fimg.image;

import static dev.fimg.capi.FreeImage.FIT_RGBF;
import static dev.fimg.capi.FreeImage.FreeImage_AllocateT;
import static dev.fimg.capi.FreeImage.FreeImage_GetWidth;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.fimg.Diagnostics;
import dev.fimg.ops.Geometry;
import dev.fimg.testing.LeakCheck;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class BitmapLifetimeTest {
    @Test
    void closingTwiceIsHarmlessAndUseAfterwardsIsRefused() {
        Bitmap bitmap = Bitmap.allocate(4, 4, PixelType.RGB8);
        Metadata metadata = bitmap.metadata();
        assertThat(Diagnostics.liveBitmaps()).isOne();
        bitmap.close();
        bitmap.close();
        List<Runnable> uses = List.of(
                bitmap::width,
                bitmap::type,
                bitmap::copy,
                bitmap::buffer,
                bitmap::palette,
                bitmap::apply,
                metadata::dpiX,
                metadata::clear,
                () -> bitmap.argb(0, 0),
                () -> bitmap.setSample(0, 0, 0, 1),
                () -> bitmap.view(0, 0, 1, 1),
                () -> bitmap.lend(dib -> dib),
                () -> bitmap.readRows(0, 1, ChannelOrder.RGB, new byte[12]));
        uses.forEach(
                use -> assertThatIllegalStateException().isThrownBy(use::run).withMessageContaining("closed"));
    }

    @Test
    void aViewSharesPixelsAndOutlivesItsParent() {
        Bitmap parent = Samples.picture(20, 10, PixelType.RGB8);
        try (Bitmap view = parent.view(3, 2, 5, 4)) {
            view.setArgb(1, 1, 0xFF123456);
            assertThat(parent.argb(4, 3)).isEqualTo(0xFF123456);
            Picture before = Picture.of(view);
            parent.close();
            assertThat(Diagnostics.liveBitmaps()).isEqualTo(2);
            assertThat(Picture.of(view)).isEqualTo(before);
        }
    }

    @Test
    void aCopyOfAViewOwnsItsPixels() {
        Bitmap copy;
        Picture expected;
        try (Bitmap parent = Samples.picture(20, 10, PixelType.RGB8);
                Bitmap view = parent.view(3, 2, 5, 4)) {
            expected = Picture.of(view);
            copy = view.copy();
            view.setArgb(0, 0, 0xFF010203);
        }
        assertThat(Picture.take(copy)).isEqualTo(expected);
    }

    @Test
    void aBufferKeepsItsMemoryUntilItIsCollected() throws InterruptedException {
        Bitmap bitmap = Bitmap.allocate(2, 2, PixelType.GREY8);
        bitmap.setSample(1, 1, 0, 77);
        ByteBuffer slice = bitmap.buffer().slice(1, 1);
        bitmap.close();
        System.gc();
        Thread.sleep(100);
        assertThat(Diagnostics.liveBitmaps()).isOne();
        assertThat(slice.get(0)).isEqualTo((byte) 77);
        slice = null;
        LeakCheck.collectBitmaps();
    }

    @Test
    void closingDuringACallFreesOnlyAfterIt() {
        Bitmap bitmap = Bitmap.allocate(9, 9, PixelType.RGB8);
        int width = bitmap.lend(dib -> {
            CompletableFuture.runAsync(bitmap::close).join();
            assertThat(Diagnostics.liveBitmaps()).isOne();
            return FreeImage_GetWidth(dib);
        });
        assertThat(width).isEqualTo(9);
    }

    @Test
    void aForgottenBitmapIsFreed() throws InterruptedException {
        Bitmap.allocate(100, 100, PixelType.RGBA8);
        LeakCheck.collectBitmaps();
        assertThat(Diagnostics.liveBytes()).isZero();
    }

    @Test
    void forgottenBitmapsTriggerACollection() throws InterruptedException {
        long most = 0;
        for (int i = 0; i < 100; i++) {
            Bitmap.allocate(4096, 4096, PixelType.RGBA8);
            most = Math.max(most, Diagnostics.liveBytes());
        }
        assertThat(most).as("of 6.4 GiB in all").isLessThan(3L << 30);
        LeakCheck.collectBitmaps();
    }

    @Test
    void applyClosesItsIntermediatesEvenWhenAnOpFails() {
        try (Bitmap source = Samples.picture(8, 8, PixelType.RGB8)) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> source.apply(Geometry.mirror(), Geometry.flip(), Geometry.crop(0, 0, 9, 9)));
            assertThat(Diagnostics.liveBitmaps()).isOne();
            assertThat(source.isClosed()).isFalse();
        }
    }

    @Test
    void adoptingTakesOwnershipAndRefusesAHeader() {
        try (Bitmap bitmap = Bitmap.adopt(FreeImage_AllocateT(FIT_RGBF, 3, 2))) {
            assertThat(bitmap.type()).isEqualTo(PixelType.RGBF);
        }
        assertThatIllegalArgumentException().isThrownBy(() -> Bitmap.adopt(null));
    }
}
