package dev.fimg.ops;

import static dev.fimg.image.PixelType.*;
import static dev.fimg.ops.BlendTest.after;
import static dev.fimg.ops.BlendTest.operand;
import static dev.fimg.ops.BlendTest.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Op;
import dev.fimg.image.PixelType;
import dev.fimg.ops.Compare.Relation;
import dev.fimg.testing.Samples;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CompareTest {
    @ParameterizedTest
    @EnumSource(names = {"GREY8", "GREY16", "INT16", "INT32", "UINT32", "FLOAT", "DOUBLE"})
    void storedValuesAreComparedExactly(PixelType type) {
        Operand fifteen = operand(row(type, 15, 15, 15));
        Map.of(
                        Relation.LESS,
                        new double[] {1, 0, 0},
                        Relation.EQUAL,
                        new double[] {0, 1, 0},
                        Relation.GREATER,
                        new double[] {0, 0, 1})
                .forEach((relation, expected) -> {
                    assertThat(after(row(type, 14, 15, 16), Compare.toImage(relation, fifteen), INDEXED1))
                            .isEqualTo(expected);
                    assertThat(after(row(type, 14, 15, 16), Compare.toValue(relation, 15), INDEXED1))
                            .isEqualTo(expected);
                });
    }

    @Test
    void aLevelIsTheSameAtEveryDepth() {
        Op equal = Ops.parse("compare=equal,77");
        assertThat(after(row(RGB8, 77, 77, 77, 77, 77, 78), equal, INDEXED1)).containsExactly(1, 0);
        assertThat(after(row(GREY16, 77 * 257, 77 * 257 + 1), equal, INDEXED1)).containsExactly(1, 0);
        assertThat(after(row(FLOAT, 77 / 255.0, Double.NaN), equal, INDEXED1)).containsExactly(1, 0);
        assertThat(after(row(RGB8, 255, 0, 0, 0, 0, 255), Compare.toLevel(Relation.GREATER, 50), INDEXED1))
                .containsExactly(1, 0);
    }

    @Test
    void equalityLooksAtEveryVisibleSampleOfTheDeeperImage() {
        Op equal = Compare.toImage(Relation.EQUAL, operand(row(RGBA8, 1, 2, 3, 4, 1, 2, 3, 4, 9, 9, 9, 0)));
        assertThat(after(row(RGBA8, 1, 2, 3, 4, 1, 2, 3, 5, 7, 7, 7, 0), equal, INDEXED1))
                .containsExactly(1, 0, 1);
        assertThat(after(row(RGBA16, 257, 514, 771, 1028, 257, 514, 772, 1028, 7, 7, 7, 0), equal, INDEXED1))
                .containsExactly(1, 0, 1);
        assertThat(after(row(GREY8, 1, 1), Compare.toImage(Relation.LESS, operand(row(GREY16, 257, 258))), INDEXED1))
                .containsExactly(0, 1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> after(row(GREY8, 1), equal, INDEXED1))
                .withMessageContaining("3x1, not 1x1");
    }

    @Test
    void theTextTellsFilesFromNumbers() {
        assertThat(Compare.toImage(Relation.LESS, Operand.of(Path.of("128"))).text())
                .contains("compare=less," + Path.of(".", "128"));
        assertThat(Ops.parse("compare=less,-1e6,stored")).isEqualTo(Compare.toValue(Relation.LESS, -1_000_000));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Ops.parse("compare=less,256"))
                .withMessageContaining("from 0 to 255");
    }

    @ParameterizedTest
    @EnumSource
    void identicalSeesTheLastPixelAndNothingBeyondIt(PixelType type) {
        try (Bitmap one = Samples.noise(14, 3, type, 1);
                Bitmap other = one.copy();
                Bitmap left = one.view(0, 0, 13, 3);
                Bitmap otherLeft = other.view(0, 0, 13, 3)) {
            assertThat(Compare.identical(one, other)).isTrue();
            other.setSample(13, 2, 0, one.sample(13, 2, 0) == 0 ? 1 : 0);
            assertThat(Compare.identical(one, other)).isFalse();
            assertThat(Compare.identical(left, otherLeft)).isTrue();
            assertThat(Compare.sameSize(one, other)).isTrue();
            assertThat(Compare.sameSize(one, left) || Compare.identical(one, left))
                    .isFalse();
        }
    }
}
