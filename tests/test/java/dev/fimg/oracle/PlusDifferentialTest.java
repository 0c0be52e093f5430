package dev.fimg.oracle;

import static dev.fimg.capi.FreeImage.FIF_JXR;
import static dev.fimg.capi.FreeImage.FIT_BITMAP;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.plus.FipImage;
import dev.fimg.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The same lines of code through Debian's libfreeimageplus and through {@code dev.fimg.plus}. */
class PlusDifferentialTest {
    private static final Path PEERS = Program.ROOT.resolve("tests/peers");

    /** One of each depth and type, with transparency, a background colour, EXIF and a thumbnail among them. */
    private static final List<String> FILES = List.of(
            "png/pngsuite-basn0g01.png",
            "png/pngsuite-basn3p04.png",
            "png/pngsuite-basn0g08.png",
            "png/pngsuite-tbbn3p08.png",
            "bmp/pillow-rgb16-565.bmp",
            "jpeg/exifsamples-Canon_40D.jpg",
            "png/pngsuite-bgwn6a08.png",
            "png/pngsuite-basi0g16.png",
            "png/pngsuite-basn2c16.png",
            "png/pngsuite-basn4a16.png",
            "pfm/pillow-hopper.pfm",
            "hdr/kde-rgb-landscape.hdr",
            "exr/sail-bpp64-rgba-half.piz.exr");

    @TempDir
    static Path folder;

    private static List<String> steps = List.of();

    @BeforeAll
    static void compile() throws IOException {
        steps = Files.readAllLines(PEERS.resolve("plus-steps.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("//"))
                .toList();
        Files.writeString(folder.resolve("steps.inc"), cases(line -> line.replaceAll(" <> .*", "")));

        Compiler.buildPlus(PEERS.resolve("plus-steps.cpp"), folder.resolve("steps"), "-O0", "-I" + folder);
        Files.writeString(folder.resolve("Steps.java"), """
    import static dev.fimg.capi.FreeImage.*;
    import dev.fimg.plus.*;
    class Steps extends dev.fimg.oracle.PlusScene {
        public static void main(String[] args) throws Exception { play(Steps::new, args); }
        protected void run(int step) throws java.io.IOException { switch (step) { %s } }
    }
    """.formatted(cases(line -> line.replaceAll(".* <> ", ""))));
    }

    private static String cases(UnaryOperator<String> dialect) {
        return IntStream.range(0, steps.size())
                .mapToObj(i -> "case " + i + ": { " + dialect.apply(steps.get(i)) + " } break;\n")
                .collect(Collectors.joining());
    }

    @Test
    void everyStepGivesTheSameResultsPixelsAndBytes() throws IOException {
        List<Path> files = FILES.stream().map(Corpus.folder()::resolve).toList();
        List<String> expected = outcomes(Program.of(folder.resolve("steps")), files);
        List<String> actual = outcomes(Program.java(folder.resolve("Steps.java")), files);

        List<String> differences = IntStream.range(0, expected.size())
                .filter(i -> !actual.get(i).equals(expected.get(i)))
                .mapToObj(i -> "\n" + FILES.get(i / steps.size()) + ": " + steps.get(i % steps.size()) + "\nC++: "
                        + expected.get(i) + "\nJava:" + actual.get(i))
                .toList();
        assertThat(differences).isEmpty();
    }

    private static List<String> outcomes(Program program, List<Path> files) throws IOException {
        String seen = program.with(steps.size(), files)
                .in(Files.createTempDirectory(folder, "run"))
                .succeed()
                .out();
        List<String> outcomes = List.of(seen.split("\f"));
        assertThat(outcomes)
                .hasSize(files.size() * steps.size())
                .allMatch(outcome -> outcome.startsWith(" 1.00"), "the file was loaded");
        return outcomes;
    }

    @Test
    void theFilesHaveEveryDepth() {
        Set<String> kinds = new HashSet<>();
        try (FipImage image = new FipImage()) {
            for (String file : FILES) {
                image.load(Corpus.folder().resolve(file).toString());
                kinds.add(image.getBitsPerPixel() + (image.getImageType() == FIT_BITMAP ? "" : " deep"));
            }
        }
        assertThat(kinds)
                .containsExactlyInAnyOrder(
                        "1",
                        "4",
                        "8",
                        "16",
                        "24",
                        "32",
                        "16 deep",
                        "32 deep",
                        "48 deep",
                        "64 deep",
                        "96 deep",
                        "128 deep");
    }

    @Test
    void jpegXrIsRefusedSinceDebiansPluginAborts() {
        try (FipImage image = new FipImage()) {
            assertThat(image.load(
                            FIF_JXR,
                            Corpus.folder().resolve("jxr/kde-testcard_rgb8.jxr").toString()))
                    .isFalse();
            assertThat(image.getLastError()).contains("cannot read JPEG-XR");
        }
    }

    /** The linker's view tells overloads apart. The few inline members are not in it, and the scene calls those. */
    @Test
    void theStepsCallEveryMethodOfTheLibrary() {
        String library = Program.of("c++", "-print-file-name=libfreeimageplus.so")
                .succeed()
                .out()
                .strip();
        Set<String> methods = methods("T", library);
        assertThat(methods.remove("fipImage::replace(FIBITMAP*)"))
                .as("the protected method")
                .isTrue();

        assertThat(methods).hasSizeGreaterThan(140).isSubsetOf(methods("U", folder.resolve("steps")));
    }

    private static Set<String> methods(String kind, Object binary) {
        return Pattern.compile(" " + kind + " (fip.*)")
                .matcher(Program.of("nm", "--dynamic", "--demangle", binary)
                        .succeed()
                        .out())
                .results()
                .map(match -> match.group(1))
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
