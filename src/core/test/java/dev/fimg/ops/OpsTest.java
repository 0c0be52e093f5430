package dev.fimg.ops;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpsTest {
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
