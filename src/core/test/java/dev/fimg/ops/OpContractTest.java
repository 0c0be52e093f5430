package dev.fimg.ops;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Op;
import dev.fimg.image.PixelType;
import dev.fimg.ops.internal.Snapshot;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every op promises. An op joins this test by having a name. */
class OpContractTest {
    private static final Set<String> CHANGE_DEPTH = Set.of(
            "type",
            "cast",
            "tonemap",
            "fft",
            "ifft",
            "gradient",
            "threshold",
            "threshold-auto",
            "threshold-adaptive",
            "threshold-mask",
            "mono",
            "dither",
            "quantize",
            "remap",
            "hue-palette",
            "compare",
            "select",
            "palette");
    private static final Set<String> SHOW_HIDDEN_COLORS = Set.of("channel", "set-alpha", "cast");

    @TempDir
    static Path folder;

    static List<OpSyntax> ops() {
        return Ops.all();
    }

    /** The example, with each file that it names made at the given size. */
    static Op example(OpSyntax syntax, int width, int height) {
        return Ops.parse(Pattern.compile("[\\w-]+\\.(png|tif)")
                .matcher(syntax.example())
                .replaceAll(name -> {
                    Path file = folder.resolve(width + "x" + height + name.group());
                    try {
                        return (Files.exists(file) ? file : Samples.write(file, width, height)).toString();
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                }));
    }

    @ParameterizedTest
    @MethodSource("ops")
    void itsTextReadsBackAsTheSameOp(OpSyntax syntax) {
        Op op = example(syntax, 160, 120);
        Op again = Ops.parse(op.text().orElseThrow());
        assertThat(again).isEqualTo(op).hasSameHashCodeAs(op);
        assertThat(Ops.parse(syntax.example().toUpperCase(Locale.ROOT)).text().orElseThrow())
                .isEqualToIgnoringCase(Ops.parse(syntax.example()).text().orElseThrow());
        try (Bitmap source = input(syntax, Samples.noise(160, 120, PixelType.RGBA8, 1))) {
            assertThat(bytes(source.apply(again))).isEqualTo(bytes(source.apply(op)));
        }
    }

    @ParameterizedTest
    @MethodSource("ops")
    void itTakesEveryTypeAndSizeAndLeavesItsInputAlone(OpSyntax syntax) {
        for (PixelType type : PixelType.values()) {
            for (int[] size : new int[][] {{1, 1}, {1, 6}, {7, 1}, {37, 23}}) {
                try (Bitmap source = input(syntax, Samples.noise(size[0], size[1], type, size[0]))) {
                    source.metadata().setXmp("<kept/>");
                    String before = Snapshot.of(source).encode();
                    applyOrRefuse(syntax, source).ifPresent(result -> {
                        try (result) {
                            assertThat(result).isNotSameAs(source);
                            assertThat(result.metadata().xmp())
                                    .as("metadata of %s", source)
                                    .contains("<kept/>");
                            if (!CHANGE_DEPTH.contains(syntax.name())) {
                                assertThat(bits(result))
                                        .as("depth from %s", source)
                                        .isGreaterThanOrEqualTo(bits(source));
                            }
                        }
                    });
                    assertThat(Snapshot.of(source).encode())
                            .as("the input, %s", source)
                            .isEqualTo(before);
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("ops")
    void aViewGivesWhatItsCopyGives(OpSyntax syntax) {
        for (PixelType type : List.of(PixelType.GREY8, PixelType.RGB8, PixelType.RGBA8, PixelType.RGB16)) {
            try (Bitmap whole = input(syntax, Samples.noise(171, 130, type, 2));
                    Bitmap view = whole.view(3, 2, 161, 121);
                    Bitmap copy = whole.apply(Geometry.crop(3, 2, 161, 121))) {
                assertThat(applyOrRefuse(syntax, view).map(OpContractTest::bytes))
                        .as("%s", type)
                        .isEqualTo(applyOrRefuse(syntax, copy).map(OpContractTest::bytes));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("ops")
    void colorsUnderFullTransparencyNeverShow(OpSyntax syntax) {
        Assumptions.assumeFalse(SHOW_HIDDEN_COLORS.contains(syntax.name()));
        Picture noise = Picture.take(Samples.noise(160, 120, PixelType.RGB8, 3));
        Function<Integer, Picture> hiding = hidden -> {
            try (Bitmap source = input(
                    syntax,
                    Samples.of(Picture.of(160, 120, (x, y) -> (x / 9 + y / 7) % 3 == 0 ? hidden : noise.at(x, y))))) {
                return Picture.take(source.apply(example(syntax, 160, 120)));
            }
        };
        assertThat(hiding.apply(0x00FF00FF).maxDifference(hiding.apply(0x0000FF00)))
                .isLessThan(1);
    }

    /** The inverse transform alone starts from something other than a picture. */
    private static Bitmap input(OpSyntax syntax, Bitmap picture) {
        if (!syntax.name().equals("ifft")) {
            return picture;
        }
        try (picture) {
            return picture.apply(Ops.parse("fft"));
        }
    }

    /** A refusal must be for a place outside a small image, or else name the conversion to apply. */
    private static Optional<Bitmap> applyOrRefuse(OpSyntax syntax, Bitmap source) {
        try {
            return Optional.of(example(syntax, source.width(), source.height()).applyTo(source));
        } catch (IllegalArgumentException e) {
            if (source.width() > 100 || !e.getMessage().contains("inside the")) {
                assertThat(source.type()).as(e.getMessage()).isEqualTo(PixelType.COMPLEX);
                assertThat(e).hasMessageContaining("type=");
            }
            return Optional.empty();
        }
    }

    private static int bits(Bitmap bitmap) {
        return Math.min(
                32, Math.max(8, bitmap.type().bitsPerPixel() / bitmap.type().channels()));
    }

    private static String bytes(Bitmap result) {
        try (result) {
            return Snapshot.of(result).encode();
        }
    }
}
