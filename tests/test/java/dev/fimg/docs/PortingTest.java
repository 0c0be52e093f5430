package dev.fimg.docs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fimg.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The porting tables cover their references, and what they name exists. */
class PortingTest {
    private static final Path REFERENCES = Program.ROOT.resolveSibling("shared/reference");

    private static List<List<String>> rows(String library) throws IOException {
        return Table.rows(Program.ROOT.resolve("docs/porting/" + library + ".md"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cximage", "wximage", "ofimage", "blepo"})
    void everyCallExists(String library) throws IOException {
        assertThat(rows(library))
                .hasSizeGreaterThan(30)
                .allSatisfy(row -> Table.code(row.get(1)).forEach(Calls::resolve));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "cximage # cximage-dsp.txt # CxImage::(\\w+)",
                "wximage # wximage-a.txt # membersection\\{wxImage(?:Handler)?::(\\w+)",
                "wximage # wximage-b.txt # membersection\\{wxImage(?:Handler)?::(\\w+)",
                "ofimage # ofimage.txt # ofImage_::(\\w+)",
                "blepo # blepo.txt # \\b(?!Func\\b)([A-Z]\\w+|ij\\w*)\\("
            })
    void everyMemberOfTheReferenceHasARow(String library, String reference, String member) throws IOException {
        Assumptions.assumeTrue(Files.isDirectory(REFERENCES), "the references are not beside this checkout");
        Set<String> covered = rows(library).stream()
                .flatMap(row -> Pattern.compile("\\W+").splitAsStream(row.get(0)))
                .collect(Collectors.toSet());
        List<String> members = Pattern.compile(member)
                .matcher(Files.readString(REFERENCES.resolve(reference), ISO_8859_1))
                .results()
                .map(found -> found.group(1))
                .distinct()
                .toList();
        assertThat(members).hasSizeGreaterThan(30);
        assertThat(members.stream().filter(name -> !covered.contains(name))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Tone.gama(g)",
                "Tone.invert(1)",
                "Tones.invert()",
                "bitmap.apply(Resize.fit(1))",
                "Bitmap.width()",
                "Convert.to(PixelType.GRAY9)",
                "Resize.fit(w, h).withNothing()",
                "new Rect(1)"
            })
    void aWrongCallIsFound(String call) {
        assertThatThrownBy(() -> Calls.resolve(call)).isInstanceOf(AssertionError.class);
    }
}
