package dev.fimg.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What a fresh clone installs. */
@Tag("slow")
class ArtifactsTest {
    private static final List<String> POMS = List.of("fimg-parent", "fimg-natives", "fimg-bom");

    private static List<String> libraries() throws IOException {
        return Stream.of(Checkout.shared().group().toFile().list())
                .filter(artifact -> !POMS.contains(artifact))
                .toList();
    }

    private static List<String> entries(String artifact, String ending) throws IOException {
        try (ZipFile jar = new ZipFile(Checkout.shared().file(artifact, ending).toFile())) {
            return jar.stream().map(ZipEntry::getName).toList();
        }
    }

    @Test
    void theBomListsEveryLibraryAndNothingElse() throws IOException {
        String bom = Files.readString(Checkout.shared().file("fimg-bom", ".pom"));
        assertThat(bom).doesNotContain("<parent>");
        assertThat(Pattern.compile("<artifactId>(.*)<").matcher(bom).results().map(match -> match.group(1)))
                .filteredOn(artifact -> !POMS.contains(artifact))
                .containsExactlyInAnyOrderElementsOf(libraries());
    }

    @Test
    void everyLibraryHasANameSourcesAndJavadoc() throws IOException {
        assertThat(libraries()).contains("fimg").allSatisfy(artifact -> {
            assertThat(Checkout.shared().file(artifact, ".pom")).content().contains("<name>", "<description>");
            assertThat(entries(artifact, "-sources.jar")).anyMatch(name -> name.matches(".*\\.(java|c)"));
            assertThat(entries(artifact, "-javadoc.jar")).noneMatch(name -> name.contains("/internal/"));
        });
        assertThat(entries("fimg", "-sources.jar")).contains("dev/fimg/capi/FreeImage.java");
        assertThat(entries("fimg", "-javadoc.jar")).contains("dev.fimg/dev/fimg/Fimg.html");
    }

    @Test
    void aBuildInAnotherFolderGivesTheSameBytes() throws IOException {
        assertThat(Checkout.install("fimg in another place", "TZ=Asia/Tokyo", "LC_ALL=C")
                        .hashes())
                .containsExactlyInAnyOrderElementsOf(Checkout.shared().hashes())
                .anyMatch(line -> line.endsWith("-linux-x86_64.tar.gz"))
                .anyMatch(line -> line.endsWith("-linux-aarch64.tar.gz"));
    }
}
