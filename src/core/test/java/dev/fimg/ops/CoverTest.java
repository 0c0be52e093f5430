package dev.fimg.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fimg.Fimg;
import dev.fimg.batch.Recipe;
import dev.fimg.format.DamagedImageException;
import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.format.LoadOptions;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.io.Sink;
import dev.fimg.io.Source;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoverTest {
    @ParameterizedTest
    @EnumSource(Gravity.class)
    void theGravityChoosesWhatIsKept(Gravity gravity) {
        try (Bitmap source = Samples.noise(12, 8, PixelType.RGB8, 1)) {
            assertThat(Picture.take(source.apply(Resize.cover(4, 8).withGravity(gravity))))
                    .isEqualTo(Picture.take(source.apply(Geometry.crop((int) (8 * gravity.horizontal()), 0, 4, 8))));
            assertThat(Picture.take(source.apply(Resize.cover(12, 2).withGravity(gravity))))
                    .isEqualTo(Picture.take(source.apply(Geometry.crop(0, (int) (6 * gravity.vertical()), 12, 2))));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void theGravityIsThatOfTheUprightImage(int orientation) throws IOException {
        byte[] jpeg = Samples.oriented(Samples.file(203, 157, Format.JPEG), orientation, ByteOrder.BIG_ENDIAN);
        byte[] png;
        try (Bitmap stored = Fimg.load(jpeg, LoadOptions.defaults().withAutoOrient(false))) {
            png = Fimg.encode(stored, Encoding.png());
        }
        assertThat(Fimg.info(png).orientation()).isEqualTo(orientation);
        try (Bitmap upright = Fimg.load(jpeg)) {
            for (Gravity gravity : Gravity.values()) {
                for (Resize box : List.of(Resize.cover(40, 12), Resize.cover(12, 40))) {
                    Resize cover = box.withGravity(gravity);
                    Picture expected = Picture.take(upright.apply(cover));
                    for (byte[] file : List.of(jpeg, png)) {
                        ByteArrayOutputStream out = new ByteArrayOutputStream();
                        Recipe.of(cover).to(Encoding.png()).run(Source.of(file), Sink.of(out));
                        assertThat(Picture.take(Fimg.load(out.toByteArray())).psnr(expected))
                                .as("recipe %s", cover)
                                .isGreaterThan(40);
                        assertThat(Picture.take(Fimg.load(
                                                file, LoadOptions.defaults().withResize(cover)))
                                        .psnr(expected))
                                .as("load %s", cover)
                                .isGreaterThan(40);
                    }
                }
            }
        }
    }

    @Test
    void aFileCutShortIsRefusedEvenIfTheKeptPartIsWhole() throws IOException {
        byte[] jpeg = Samples.file(200, 800, Format.JPEG);
        LoadOptions top = LoadOptions.defaults().withResize(Resize.cover(50, 20).withGravity(Gravity.NORTH));
        assertThatThrownBy(() ->
                        Fimg.load(Arrays.copyOf(jpeg, jpeg.length * 3 / 4), top).close())
                .isInstanceOf(DamagedImageException.class);
    }

    @Test
    void theTextTakesAGravityAKernelOrBoth() {
        Resize cover = Resize.cover(5, 6);
        Map.of(
                        "cover=5x6",
                        cover,
                        "cover=5x6,box",
                        cover.withKernel(Resize.Kernel.BOX),
                        "cover=5x6,north",
                        cover.withGravity(Gravity.NORTH),
                        "cover=5x6,south-east,box",
                        cover.withKernel(Resize.Kernel.BOX).withGravity(Gravity.SOUTH_EAST))
                .forEach((text, op) -> assertThat(Ops.parse(text)).isEqualTo(op).hasToString(text));
        assertThat(cover.withGravity(Gravity.NORTH)).isNotEqualTo(cover);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Ops.parse("cover=5x6,up"))
                .withMessageContainingAll("north", "lanczos3");
        assertThatThrownBy(() -> Resize.fit(5, 6).withGravity(Gravity.NORTH)).isInstanceOf(IllegalStateException.class);
    }
}
