package dev.fimg.ops.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fimg.image.Bitmap;
import dev.fimg.image.ChannelOrder;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.Argb;
import dev.fimg.ops.Convert;
import dev.fimg.testing.Samples;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ColorManagementTest {
    @ParameterizedTest
    @EnumSource(names = {"RGB8", "RGBA8", "RGB16"})
    void labBecomesSrgb(PixelType type) {
        try (Bitmap lab = Bitmap.allocate(2, 1, type)) {
            lab.setArgb(0, 0, 0xFFFF8080);
            // L 49.8, a 48 and b 32.
            lab.setArgb(1, 0, 0xFF7FB0A0);
            try (Bitmap srgb = ColorManagement.labToSrgb(lab)) {
                assertThat(srgb.argb(0, 0)).isEqualTo(0xFFFFFFFF);
                assertThat(Argb.red(srgb.argb(1, 0))).isCloseTo(197, within(3));
                assertThat(Argb.green(srgb.argb(1, 0))).isCloseTo(78, within(3));
                assertThat(Argb.blue(srgb.argb(1, 0))).isCloseTo(67, within(3));
            }
        }
    }

    @Test
    void onlyAProfileThatChangesNoColourIsSrgb() {
        try (Bitmap bitmap = Bitmap.allocate(1, 1, PixelType.RGB8)) {
            bitmap.metadata()
                    .setIccProfile(ICC_Profile.getInstance(ColorSpace.CS_sRGB).getData());
            assertThat(ColorManagement.isSrgb(bitmap)).isTrue();
            bitmap.metadata().setIccProfile(Samples.linearProfile());
            assertThat(ColorManagement.isSrgb(bitmap)).isFalse();
        }
    }

    @Test
    void floatsUnderALinearProfileAreBrightenedOnce() {
        try (Bitmap light = Bitmap.allocate(1, 1, PixelType.RGBAF)) {
            light.writeRows(0, 1, ChannelOrder.RGBA, new float[] {0.5f, 0.5f, 0.5f, 0.2f});
            light.metadata().setIccProfile(Samples.linearProfile());
            try (Bitmap shown = light.apply(Convert.to(PixelType.RGBA8), Convert.toSrgb())) {
                assertThat(shown.sample(0, 0, 1)).isCloseTo(188, within(1.0));
                assertThat(shown.sample(0, 0, 3)).isEqualTo(51);
            }
        }
    }
}
