package dev.fimg.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.Diagnostics;
import dev.fimg.Fimg;
import dev.fimg.format.Format;
import dev.fimg.format.ImageInfo;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Program;
import dev.fimg.testing.Samples;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
    @TempDir
    Path folder;

    private byte[] stdin = {};
    private boolean terminal;

    /** A word that starts with a slash is a path in the test's folder. */
    private Program.Run fimg(String line) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String[] args = Stream.of(line.split(" "))
                .map(word -> word.startsWith("/") ? folder + word : word)
                .toArray(String[]::new);
        int status = Main.run(new Console(new ByteArrayInputStream(stdin), out, err, terminal), args);
        return new Program.Run(status, out.toByteArray(), err.toString(UTF_8).replace(folder.toString(), ""));
    }

    private String described(String file) throws IOException {
        ImageInfo info = Fimg.info(folder.resolve(file));
        return info.format() + " " + info.width() + "x" + info.height();
    }

    @BeforeEach
    void writeInput() throws IOException {
        Samples.write(folder.resolve("in/a.png"), 80, 40);
    }

    @ParameterizedTest
    @CsvSource({
        "/in -o /out --fit 40x40 --to JPG, out/a.jpg, jpeg 40x20",
        "/in -o /out, out/a.png, png 80x40",
        "/in -o /out --page all --to jpeg --progressive --subsampling 4:2:2, out/a-0.jpg, jpeg 80x40",
        "/in/a.png -o /new/b.tiff --cover 10x30, new/b.tiff, tiff 10x30",
        "/in/*.png -o /out --resize 50% --name {name}-{width}.{ext}, out/a-40.png, png 40x20",
        "/in -o /out --op rotate=90 --fit x20 --op rotate=90, out/a.png, png 20x10",
        "/in -o /out --fit x20 --op rotate=90, out/a.png, png 20x40"
    })
    void convert(String arguments, String output, String expected) throws IOException {
        Program.Run run = fimg("convert " + arguments);
        assertThat(run.err())
                .startsWith("fimg: 1 converted, 0 skipped, 0 failed")
                .hasLineCount(1);
        assertThat(run.status()).isZero();
        assertThat(described(output)).isEqualTo(expected);
    }

    @Test
    void stdinGoesToStdout() throws IOException {
        stdin = Samples.file(30, 20, Format.BMP);
        Program.Run run = fimg("convert - -o - --to png --quiet");
        assertThat(run.err()).isEmpty();
        assertThat(Picture.of(ImageIO.read(new ByteArrayInputStream(run.bytes()))))
                .isEqualTo(Picture.take(Fimg.load(stdin)));
    }

    @Test
    void aStoredRecipeRunsFirstAndOptionsOverrideIt() throws IOException {
        Files.writeString(folder.resolve("recipe"), "fimg-recipe 1\nop rotate=90\nto webp\n");
        Files.writeString(folder.resolve("list"), folder.resolve("in/a.png") + "\n");
        assertThat(fimg("convert --from-list /list -o /out --fit 10x --recipe /recipe --to gif")
                        .status())
                .isZero();
        assertThat(described("out/a.gif")).isEqualTo("gif 10x20");
    }

    @Test
    void eachFailureGetsALineAndTheOthersGoOn() throws IOException {
        Files.createFile(folder.resolve("in/empty.jpg"));
        Files.writeString(folder.resolve("in/notes.txt"), "hello");
        Program.Run run = fimg("convert /in /missing.png -o /out --jobs 1 --report /report");
        assertThat(run.status()).isOne();
        assertThat(run.err())
                .hasLineCount(3)
                .contains(
                        "/in/empty.jpg: it is empty", "/missing.png: no such file", "1 converted, 1 skipped, 2 failed");
        assertThat(folder.resolve("out").toFile().list()).containsExactly("a.png");
        assertThat(Files.readString(folder.resolve("report")).replace(folder.toString(), ""))
                .hasLineCount(4)
                .contains("{\"input\":\"/in/a.png\",\"output\":\"/out/a.png\","
                        + "\"status\":\"converted\",\"error\":null,\"warnings\":[]}");
    }

    @Test
    void aFolderThatCannotBeWrittenIsNamed() {
        Program.Run run = fimg("convert /in -o /in/a.png/out --quiet");
        assertThat(run.status()).isOne();
        assertThat(run.err()).hasLineCount(1).contains("/in/a.png/out", "cannot be written");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "convert /in|--output",
                "convert -o /out|no input",
                "convert /in -o /out --to jpj|'jpj' is not a format",
                "convert /in -o /out --to dds|dds cannot be written",
                "convert /in -o /out --fit 0x5|at least 1",
                "convert /in -o /out --fit large|not a size",
                "convert /in -o /out --quality 101|1 to 100",
                "convert /in -o /out --jobs 0|at least 1",
                "convert /in -o /out --background blurple|not a colour",
                "convert /in -o /out --recipe /none|no such file",
                "convert /in -o /out --overwite|--overwrite",
                "covnert|convert"
            })
    void badUsageIsOneLineAndStatusTwo(String line, String message) {
        Program.Run run = fimg(line);
        assertThat(run.err()).hasLineCount(1).contains(message);
        assertThat(run.status()).isEqualTo(2);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aTerminalGetsABar() {
        terminal = true;
        assertThat(fimg("convert /in -o /out").err()).contains("[---", "0/1");
    }

    @Test
    void namesStayTextInJsonAndInTheTerminal() throws IOException {
        Samples.write(folder.resolve("odd/a\"\n\u001b.png"), 3, 2);
        assertThat(fimg("info --json /odd").out())
                .hasLineCount(1)
                .contains("a\\\"\\u000a\\u001b.png\",\"format\":\"png\",\"width\":3,\"height\":2,\"pages\":1");
        assertThat(fimg("info /odd").out()).endsWith("a\"??.png: png 3x2 rgb8\n");
    }

    @Test
    void theListingsTellOfThisBuild() {
        assertThat(fimg("formats").out())
                .containsPattern("jpeg +yes +yes")
                .containsPattern("dds +yes +no")
                .containsPattern("svg +no +no");
        assertThat(fimg("ops").out()).contains("fit=SIZE", "--op rotate=90");
        assertThat(fimg("doctor").out())
                .contains("FreeImage: 3.18", Diagnostics.libraryPath(), "From:      the natives jar");
    }
}
