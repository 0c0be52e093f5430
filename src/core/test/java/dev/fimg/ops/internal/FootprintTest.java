package dev.fimg.ops.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Op;
import dev.fimg.image.PixelType;
import dev.fimg.ops.Ops;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FootprintTest {
    private static final Footprint SMALL = new Footprint(30, 20, PixelType.RGB8);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "pad=1,2,30,4",
                "pad=9,mirror",
                "extend=70x5",
                "crop=1,2,3,4",
                "rotate=33",
                "rotate=90",
                "rotate=33,,,keep",
                "resize=300%",
                "type=rgbaf",
                "cast=double",
                "fft",
                "complex=real",
                "invert"
            })
    void isThatOfTheResult(String text) {
        Op op = Ops.parse(text);
        try (Bitmap source = Bitmap.allocate(SMALL.width(), SMALL.height(), SMALL.type());
                Bitmap result = source.apply(op)) {
            assertThat(Foreseeable.after(op, SMALL))
                    .isEqualTo(new Footprint(result.width(), result.height(), result.type()));
        }
    }

    @Test
    void thePeakIsOfTheLargestStepWithinTheLimit() {
        List<Op> ops = Stream.of("extend=1000x1000", "type=rgbaf", "fit=10x10")
                .map(Ops::parse)
                .toList();
        assertThat(SMALL.peakBytes(ops, Long.MAX_VALUE)).isEqualTo(16_000_000);
        assertThat(SMALL.peakBytes(ops, 5000)).isEqualTo(80_000);
    }
}
