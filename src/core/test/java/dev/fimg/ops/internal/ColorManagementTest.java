package dev.fimg.ops.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.Argb;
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
}
