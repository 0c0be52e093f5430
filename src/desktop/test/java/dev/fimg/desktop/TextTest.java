package dev.fimg.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.fimg.batch.Recipe;
import dev.fimg.batch.Sandbox;
import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.image.Bitmap;
import dev.fimg.image.Colors;
import dev.fimg.image.Op;
import dev.fimg.image.PixelType;
import dev.fimg.image.Rect;
import dev.fimg.io.Sink;
import dev.fimg.io.Source;
import dev.fimg.ops.Draw;
import dev.fimg.ops.Geometry;
import dev.fimg.ops.Gravity;
import dev.fimg.ops.OpSyntax;
import dev.fimg.ops.Ops;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Program;
import dev.fimg.testing.Samples;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Fonts differ between machines, so these look at where the ink is and not at its shapes. */
class TextTest {
    private static final Text WORD = Text.of("HEH").withSize(40);

    @TempDir
    Path folder;

    private static Bitmap page(Op op) {
        try (Bitmap blank = Bitmap.allocate(300, 200, PixelType.RGB8)) {
            return blank.apply(Draw.fill(Colors.WHITE), op);
        }
    }

    private static Rect ink(Op op) {
        try (Bitmap page = page(op)) {
            return Geometry.trimBounds(page, 0, Colors.WHITE);
        }
    }

    @ParameterizedTest
    @EnumSource(Gravity.class)
    void theBoxSitsAtTheGravityAndOffset(Gravity gravity) {
        Rect box = ink(WORD.withBackground(0xFFFF0000).withGravity(gravity).withOffset(7, 9));
        double across = gravity.horizontal();
        double down = gravity.vertical();
        assertThat((double) box.left()).isCloseTo((300 - box.width()) * across + (across == 1 ? -7 : 7), within(0.5));
        assertThat((double) box.top()).isCloseTo((200 - box.height()) * down + (down == 1 ? -9 : 9), within(0.5));
    }

    @Test
    void sizeOutlineStyleAndAngleChangeTheInk() {
        Rect plain = ink(WORD);
        assertThat(plain.height()).as("capitals of 40 pixels").isBetween(25, 33);
        assertThat(ink(WORD.withSizePercent(20))).isEqualTo(plain);
        assertThat(ink(WORD.withOutlineWidth(4)).height()).isCloseTo(plain.height() + 8, within(1));
        assertThat(ink(WORD.withAngle(90)).height()).isCloseTo(plain.width(), within(1));
        assertThat(Picture.take(page(WORD.withStyle(Text.Style.BOLD)))).isNotEqualTo(Picture.take(page(WORD)));
    }

    @Test
    void opacityFadesTheLettersAndTheirOutlineAsOne() {
        Picture faded = Picture.take(
                page(WORD.withColor(0xFF0000FF).withOutline(0xFFFF0000).withOpacity(0.4)));
        assertThat(faded.argb()).contains(0xFF9999FF, 0xFFFF9999).allMatch(argb -> (argb >> 8 & 0xFF) >= 0x99);
    }

    @Test
    void linesBreakAtNewlinesAndBeforeTheEdge() {
        int line = ink(WORD).height();
        assertThat(ink(Text.of("HEH\r\n\nHEH").withSize(40)).height()).isBetween(line + 80, line + 110);
        Rect wrapped = ink(Text.of("HEH HEH HEH HEH HEH").withSize(40));
        assertThat(wrapped.left()).isGreaterThanOrEqualTo(20);
        assertThat(wrapped.height()).isGreaterThan(line + 39);
        assertThat(ink(Text.of("H".repeat(30)).withSize(40)).height()).isEqualTo(line);
    }

    @Test
    void rightToLeftScriptsRunFromTheRightInAFontThatHasThem() {
        // A wide letter and then a narrow one, which the monospaced DejaVu lacks.
        Text hebrew = Text.of("\u05DD\u05D9").withFont("DejaVu Sans Mono").withSize(80);
        try (Bitmap page = page(hebrew)) {
            Rect ink = Geometry.trimBounds(page, 0, Colors.WHITE);
            assertThat(page.argb(ink.right() - 4, ink.bottom() - 4)).isEqualTo(Colors.BLACK);
            assertThat(page.argb(ink.left() + 3, ink.bottom() - 4)).isEqualTo(Colors.WHITE);
        }
    }

    @ParameterizedTest
    @EnumSource(value = PixelType.class, mode = EnumSource.Mode.EXCLUDE, names = "COMPLEX")
    void depthMetadataAndTheOtherPixelsAreKept(PixelType type) {
        try (Bitmap source = Samples.noise(120, 90, type, 1)) {
            source.metadata().setXmp("<kept/>");
            try (Bitmap result = source.apply(WORD.withOutline(Colors.WHITE))) {
                assertThat(result.metadata().xmp()).contains("<kept/>");
                assertThat(Picture.of(result).argb()).contains(Colors.BLACK, Colors.WHITE);
                assertThat(Picture.of(result)).isNotEqualTo(Picture.of(source));
                if (!type.isIndexed() && !type.name().matches("CMYK.*|RGB5..")) {
                    assertThat(result.type()).isEqualTo(type);
                    assertThat(result.sample(1, 1, 0)).isEqualTo(source.sample(1, 1, 0));
                }
            }
        }
    }

    @Test
    void textThatIsBlankOrOutsideChangesNothing() {
        for (Text text : List.of(Text.of(""), Text.of(" \n"), Text.of("\u200B"), WORD.withOffset(-900, 0))) {
            assertThat(Picture.take(page(text)).argb()).isEqualTo(Collections.nCopies(300 * 200, Colors.WHITE));
        }
        try (Bitmap dot = Bitmap.allocate(1, 1, PixelType.GREY16);
                Bitmap result = dot.apply(Text.of("a b").withSize(10_000).withColor(0xFFFF0000))) {
            assertThat(result.type()).isEqualTo(PixelType.RGB16);
        }
    }

    @Test
    void itsTextReadsBackInARecipe() {
        for (String words : List.of("", " a, \"b\"\\n\n", "size=3", "10\u00A0km \u00A9 \u0416", "'q'", "#1")) {
            Text text = Text.of(words)
                    .withFont(Path.of("a,b.ttf"))
                    .withStyle(Text.Style.BOLD_ITALIC)
                    .withSizePercent(2.5)
                    .withColor(0x80123456)
                    .withOpacity(0.25)
                    .withGravity(Gravity.NORTH_WEST)
                    .withOffset(-1, 2)
                    .withBackground(Colors.WHITE)
                    .withOutline(Colors.BLACK)
                    .withOutlineWidth(1.5)
                    .withAngle(-30);
            assertThat(Recipe.parse(Recipe.of(text).toText()).ops()).containsExactly(text);
        }
        assertThat(Ops.parse("TEXT=HEH, Size=40.0")).isEqualTo(WORD).hasSameHashCodeAs(WORD);
        assertThat(Ops.all()).extracting(OpSyntax::name).containsOnlyOnce("text");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "text | missing",
                "text=Hello, world | double quotes",
                "text=a,siz=3 | font-file, style, size",
                "text=a,size=NaN | must be a number",
                "text=a,size=0 | from 1 to 10000",
                "text=a,opacity=2 | from 0 to 1",
                "text=a,gravity=up | north-west",
                "text=a,font= | empty"
            })
    void aWrongSettingIsNamed(String text, String cause) {
        assertThatIllegalArgumentException().isThrownBy(() -> Ops.parse(text)).withMessageContaining(cause);
    }

    @Test
    void aMissingFontOrCharacterIsAnError() throws IOException {
        Path junk = Files.writeString(folder.resolve("junk.ttf"), "not a font at all");
        assertFails(WORD.withFont("No Such Face"), "'No Such Face' is not installed");
        assertFails(WORD.withFont(folder.resolve("none.ttf")), "none.ttf cannot be read");
        assertFails(WORD.withFont(junk), "not TrueType");
        assertFails(Text.of("a\uDBFF\uDF00"), "U+10FF00");
    }

    private static void assertFails(Text text, String cause) {
        assertThatThrownBy(() -> page(text))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aConfinedWorkerDrawsTheSameWithNamedFontsAndFiles() throws IOException {
        Path file = Path.of(Program.of("fc-match", "-f", "%{file}", "DejaVu Serif:style=Book")
                .succeed()
                .out());
        assertThat(Picture.take(page(WORD.withFont(file))))
                .isEqualTo(Picture.take(page(WORD.withFont("dejavu serif"))));
        Recipe recipe = Recipe.of(
                        Text.of("\u0416 \u0633\u0644\u0627\u0645").withSize(30),
                        WORD.withFont(file).withGravity(Gravity.NORTH))
                .to(Encoding.png());
        byte[] input = Samples.file(200, 120, Format.PNG);
        ByteArrayOutputStream here = new ByteArrayOutputStream();
        ByteArrayOutputStream there = new ByteArrayOutputStream();
        recipe.run(Source.of(input), Sink.of(here));
        // A new home has no cached list of fonts, and the worker cannot write one.
        try (Sandbox sandbox =
                Sandbox.start(Sandbox.Options.defaults().withJavaOptions(List.of("-Duser.home=" + folder)))) {
            sandbox.run(recipe, Source.of(input), Sink.of(there));
            assertThatThrownBy(() -> sandbox.run(Recipe.of(WORD.withFont("None")), Source.of(input), Sink.of(there)))
                    .hasMessageContaining("'None' is not installed");
        }
        assertThat(there.toByteArray()).isEqualTo(here.toByteArray());
    }

    @Test
    void aMachineWithoutFontsSaysSo() throws IOException {
        Path config = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>");
        Program.Run run = Program.java("-Djava.awt.headless=true", "-Duser.home=" + folder, Child.class.getName(), WORD)
                .env("FONTCONFIG_FILE", config)
                .run();
        assertThat(run.err()).contains("UncheckedIOException: text: Java finds no fonts");
    }

    @Test
    void aBuiltInOpLoadsNeitherServicesNorAwt() {
        assertThat(Program.java("-verbose:class", Child.class.getName(), "fft")
                        .succeed()
                        .out())
                .contains("dev.fimg.ops.Fourier")
                .doesNotContain("OpProvider", "java.awt.");
    }

    static final class Child {
        private Child() {}

        public static void main(String[] args) {
            try (Bitmap blank = Bitmap.allocate(64, 64, PixelType.RGB8)) {
                blank.apply(Ops.parse(args[0])).close();
            }
        }
    }
}
