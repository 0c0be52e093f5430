package dev.fimg.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.fimg.batch.Recipe;
import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.io.Sink;
import dev.fimg.io.Source;
import dev.fimg.testing.Samples;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class OperandTest {
    @ParameterizedTest
    @EnumSource(PixelType.class)
    void pixelsSurviveTheirTextAndLaterChanges(PixelType type) {
        try (Bitmap source = Samples.noise(13, 5, type, 1);
                Bitmap before = source.copy()) {
            Operand operand = Operand.of(source);
            source.setSample(0, 0, 0, source.sample(0, 0, 0) > 0 ? 0 : 1);
            for (Operand each : List.of(operand, Operand.parse(operand.text()))) {
                try (Bitmap opened = each.open()) {
                    assertThat(Samples.samples(opened)).isEqualTo(Samples.samples(before));
                    assertThat(opened.palette()).isEqualTo(before.palette());
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a,b.png",
                " lead.png",
                "q\"uote.png",
                "C:\\new\\a, b.png",
                "C:\\new\\logo.png",
                "two\nlines.png",
                "it's.png",
                "x=1.png"
            })
    void anyPathSurvivesARecipeFile(String path) {
        Operand operand = Operand.of(Path.of(path));
        String text = OpText.of("any")
                .image(operand)
                .whole(3)
                .does(Bitmap::copy)
                .text()
                .orElseThrow();
        Arguments arguments = new Arguments(text.substring("any=".length()));
        assertThat(text.lines()).hasSize(1);
        assertThat(arguments.nextImage("image")).isEqualTo(operand);
        assertThat(arguments.nextInt("number")).isEqualTo(3);
    }

    @Test
    void badInlinePixelsAreRefusedBeforeMemoryIsTaken() {
        assertThatIllegalArgumentException()
                .isThrownBy(Operand.parse("pixels:90000x90000-rgb8:AAAA")::open)
                .withMessageContaining("limit");
        assertThatIllegalArgumentException()
                .isThrownBy(Operand.parse("pixels:9x9-rgb8:AAAA")::open)
                .withMessageContaining("damaged");
        assertThatIllegalArgumentException().isThrownBy(() -> Operand.parse("pixels:big"));
    }

    @Test
    void aMissingFileIsNamed(@TempDir Path folder) throws IOException {
        Operand missing = Operand.of(folder.resolve("logo.png"));
        Recipe recipe = Recipe.of(source -> missing.open()).to(Encoding.png());
        assertThatIOException()
                .isThrownBy(() -> recipe.run(
                        Source.of(Samples.file(4, 4, Format.PNG)).named("in.png"),
                        Sink.of(new ByteArrayOutputStream())))
                .withMessageContainingAll("in.png", "logo.png");
    }
}
