package dev.fimg.ops;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GeometryTest {
    @ParameterizedTest
    @EnumSource(PixelType.class)
    void pixelsMoveAsTheFormulasSay(PixelType type) {
        try (Bitmap source = Samples.noise(13, 7, type, 4)) {
            Picture before = Picture.of(source);
            Map.of(
                            Geometry.mirror(), Picture.of(13, 7, (x, y) -> before.at(12 - x, y)),
                            Geometry.flip(), Picture.of(13, 7, (x, y) -> before.at(x, 6 - y)),
                            Geometry.rotate(90), Picture.of(7, 13, (x, y) -> before.at(y, 6 - x)),
                            Geometry.rotate(180), Picture.of(13, 7, (x, y) -> before.at(12 - x, 6 - y)),
                            Geometry.rotate(-90), Picture.of(7, 13, (x, y) -> before.at(12 - y, x)),
                            Geometry.crop(3, 1, 9, 4), Picture.of(9, 4, (x, y) -> before.at(x + 3, y + 1)))
                    .forEach((op, expected) -> assertThat(Picture.take(source.apply(op)))
                            .as("%s", op)
                            .isEqualTo(expected));
            assertThat(Picture.of(source)).isEqualTo(before);
        }
    }
}
