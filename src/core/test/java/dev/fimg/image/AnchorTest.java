package dev.fimg.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class AnchorTest {
    @Test
    void onlyFractionsFollowTheSize() {
        assertThat(Anchor.fraction(0.25, 1.5).x(200)).isEqualTo(50);
        assertThat(Anchor.fraction(0.25, 1.5).y(10)).isEqualTo(15);
        assertThat(Anchor.pixels(3, -4).x(200)).isEqualTo(3);
        assertThat(Anchor.pixels(3, -4).y(10)).isEqualTo(-4);
    }

    @Test
    void isAValue() {
        assertThat(Anchor.fraction(0.5, 0.5))
                .isEqualTo(Anchor.CENTER)
                .hasSameHashCodeAs(Anchor.CENTER)
                .isNotEqualTo(Anchor.pixels(0.5, 0.5));
    }

    @Test
    void mustBeFinite() {
        assertThatIllegalArgumentException().isThrownBy(() -> Anchor.pixels(0, Double.NaN));
    }
}
