package dev.fimg.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Op;
import dev.fimg.image.PixelType;
import dev.fimg.testing.Samples;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class OpsTest {
    static List<OpSyntax> ops() {
        return Ops.all();
    }

    @ParameterizedTest
    @MethodSource("ops")
    void anExampleRunsAndItsTextReadsBack(OpSyntax syntax) {
        Op op = Ops.parse(syntax.example().toUpperCase(Locale.ROOT));
        assertThat(Ops.parse(op.text().orElseThrow())).isEqualTo(op);
        try (Bitmap source = Samples.picture(320, 240, PixelType.RGBA8);
                Bitmap result = op.applyTo(source)) {
            assertThat(result).isNotSameAs(source);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "fit|size is missing",
                "fit=0x5|at least 1",
                "fit=big|not a size",
                "fit=5,sharp|not a kernel",
                "crop=1,2,3|height is missing",
                "mirror=1|more than it takes",
                "shrink=5|not an op"
            })
    void aMistakeIsNamed(String text, String message) {
        assertThatIllegalArgumentException().isThrownBy(() -> Ops.parse(text)).withMessageContaining(message);
    }
}
