package dev.fimg.batch;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.fimg.Fimg;
import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.io.Source;
import dev.fimg.ops.Ops;
import dev.fimg.ops.Resize;
import dev.fimg.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {
    private static final Recipe TO_WEBP = Recipe.of(Resize.fit(8, 8)).to(Encoding.webp());

    @TempDir
    Path folder;

    private Path in(String name) throws IOException {
        return Samples.write(folder.resolve("in").resolve(name), 16, 8);
    }

    private Batch toOut() {
        return Batch.of(TO_WEBP, Destination.folder(folder.resolve("out")));
    }

    private List<String> filesIn(String name) throws IOException {
        Path root = folder.resolve(name);
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> root.relativize(file).toString())
                    .sorted()
                    .toList();
        }
    }

    @Test
    void theOutputMirrorsTheFolderAndSeparatesNamesakes() throws IOException {
        for (String name : List.of("a.jpg", "a.png", "b.png", "sub/deep/a.bmp")) {
            in(name);
        }
        assertThat(toOut().run(Input.find(folder.resolve("in")))).isEqualTo(new Batch.Summary(4, 0, 0));
        assertThat(filesIn("out")).containsExactly("a.jpg.webp", "a.png.webp", "b.webp", "sub/deep/a.webp");
    }

    @Test
    void anOperandThatCannotBeOpenedStopsTheBatchAtOnce() throws IOException {
        List<Input> inputs = Input.find(in("a.png"));
        for (Path bad : List.of(folder.resolve("lgoo.png"), folder)) {
            for (String op : List.of("watermark=", "within=0,0,4,4,mix=%s,add", "set-alpha=", "threshold-mask=")) {
                Recipe recipe = Recipe.of(Ops.parse(op.endsWith("=") ? op + bad : op.replace("%s", bad.toString())));
                assertThatIllegalArgumentException()
                        .isThrownBy(() -> Batch.of(recipe, Destination.folder(folder.resolve("out")))
                                .run(inputs))
                        .withMessageContaining(bad.toString());
            }
        }
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aRerunResumesUnlessItOverwrites() throws IOException {
        List<Input> inputs = Input.find(in("a.png"));
        Path output =
                Files.writeString(Files.createDirectory(folder.resolve("out")).resolve("a.webp"), "old");
        assertThat(toOut().run(inputs)).isEqualTo(new Batch.Summary(0, 1, 0));
        assertThat(output).hasContent("old");
        assertThat(toOut().withOverwrite(true).run(inputs)).isEqualTo(new Batch.Summary(1, 0, 0));
        assertThat(Fimg.info(output).width()).isEqualTo(8);
    }

    @Test
    void straysAreSkippedAndBadImagesFailAlone() throws IOException {
        Path root = in("good.png").getParent();
        Files.writeString(root.resolve("notes.txt"), "hello");
        Files.writeString(root.resolve("text.jpg"), "hello");
        Files.createFile(root.resolve("empty.png"));
        Files.write(root.resolve("nameless"), Arrays.copyOf(Samples.file(40, 40, Format.PNG), 60));
        List<Outcome> outcomes = new ArrayList<>();
        assertThat(toOut().run(Input.find(root), outcomes::add)).isEqualTo(new Batch.Summary(1, 1, 3));
        outcomes.forEach(outcome -> outcome.error()
                .ifPresent(error ->
                        assertThat(error).startsWith(outcome.input() + ": ").hasLineCount(1)));
        assertThat(filesIn("out")).containsExactly("good.webp");
    }

    @Test
    void twoInputsNeverWriteOneOutput() throws IOException {
        List<Input> inputs = new ArrayList<>(Input.find(in("x/a.png")));
        inputs.addAll(Input.find(in("y/a.png")));
        assertThat(toOut().withOverwrite(true).run(inputs)).isEqualTo(new Batch.Summary(1, 0, 1));
    }

    @Test
    void anInputIsNotReplacedAndEarlierOutputsAreNotInputs() throws IOException {
        Path file = in("a.webp");
        byte[] before = Files.readAllBytes(file);
        assertThat(Batch.of(TO_WEBP, Destination.folder(file.getParent()))
                        .run(Input.find(file))
                        .skipped())
                .isOne();
        assertThat(file).hasBinaryContent(before);
        for (int run = 0; run < 2; run++) {
            Batch.of(TO_WEBP, Destination.folder(folder.resolve("in/small"))).run(Input.find(file.getParent()));
        }
        assertThat(filesIn("in")).containsExactly("a.webp", "small/a.webp");
    }

    @Test
    void aTemplateNamesOutputsInsideTheFolder() throws IOException {
        Path out = folder.resolve("out");
        Batch.of(TO_WEBP, Destination.folder(out, "{width}/{name}-{height}.{ext}"))
                .run(Input.find(in("a.png")));
        assertThat(filesIn("out")).containsExactly("8/a-4.webp");
        for (String template : List.of("../{name}.{ext}", "/{name}", "{size}.png")) {
            assertThatIllegalArgumentException().isThrownBy(() -> Destination.folder(out, template));
        }
    }

    @Test
    void aDryRunWritesNothing() throws IOException {
        assertThat(toOut().withDryRun(true).run(Input.find(in("a.png"))).converted())
                .isOne();
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void globsListsAndLinkLoopsGiveEachFileOnce() throws IOException {
        String a = in("a.png").toString();
        String b = in("sub/b c.png").toString();
        in("sub/c.jpg");
        Files.createSymbolicLink(folder.resolve("in/sub/loop"), folder.resolve("in"));
        assertThat(Input.find(folder + "/in/**/*.png")).map(Input::name).containsExactly(a, b);
        assertThat(Input.find(folder + "/in/*.png")).map(Input::name).containsExactly(a);
        for (byte[] list :
                List.of((a + "\r\n\r\n\"" + b + "\"\r\n").getBytes(UTF_16), (a + "\0" + b + "\0").getBytes(UTF_8))) {
            assertThat(Input.listedIn(Source.of(list))).map(Input::name).containsExactly(a, b);
        }
    }
}
