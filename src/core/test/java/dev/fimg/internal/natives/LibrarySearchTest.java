package dev.fimg.internal.natives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fimg.Diagnostics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LibrarySearchTest {
    private static final String PLATFORM = Host.CURRENT.platform();

    @TempDir
    Path folder;

    private LibrarySearch search(String property, String variable, String platform, Path... caches) {
        return new LibrarySearch(
                property,
                variable,
                Host.CURRENT,
                new NativesJar(platform, List.of(caches)),
                name -> SharedLibraries.open("/nowhere/" + name));
    }

    @Test
    void theJarUnpacksIntoTheFirstCacheThatWorks() throws IOException {
        Path blocked = Files.createFile(folder.resolve("file")).resolve("cache");
        Path open = Files.createDirectory(folder.resolve("open"));
        Files.setPosixFilePermissions(open, PosixFilePermissions.fromString("rwxrwxrwx"));
        LibrarySearch.Found found = search(null, null, PLATFORM, blocked, open, folder.resolve("good"))
                .find();
        assertThat(found.origin()).isEqualTo("the natives jar");
        assertThat(Path.of(found.path())).startsWith(folder.resolve("good"));
        assertThat(found.failures()).hasSize(2);
        assertThat(found.failures().get(1)).contains(open.toString(), "other users can write");
    }

    @Test
    void aDamagedCacheIsMended() throws IOException {
        Path library = Path.of(
                search(null, null, PLATFORM, folder.resolve("cache")).find().path());
        byte[] whole = Files.readAllBytes(library);
        Files.delete(library);
        Files.write(library, new byte[whole.length]);
        search(null, null, PLATFORM, folder.resolve("cache")).find();
        assertThat(library).hasBinaryContent(whole);
    }

    @Test
    void thePropertyComesBeforeTheVariable() {
        String library = Diagnostics.libraryPath();
        assertThat(search(library, "/nowhere", PLATFORM).find().origin()).contains("fimg.library");
        assertThat(search(null, library, PLATFORM).find().origin()).contains("FIMG_LIBRARY");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/nowhere/libfreeimage.so", "libm.so.6"})
    void aChosenLibraryThatFailsIsFinal(String library) {
        assertThatThrownBy(() ->
                        search(null, library, PLATFORM, folder.resolve("cache")).find())
                .isInstanceOf(UnsatisfiedLinkError.class)
                .hasMessageContainingAll("FIMG_LIBRARY", "unset it");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aFailureListsEachPlaceAndWhatToInstall() {
        assertThatThrownBy(() -> search(null, null, "plan9-mips", folder).find())
                .hasMessageContainingAll(
                        "the natives jar", "plan9-mips", "libfreeimage.so.3", "apt install libfreeimage3");
    }

    @Test
    void aJarThatTheBuildCouldNotFillSaysWhy() {
        assertThatThrownBy(() -> search(null, null, "hollow", folder).find())
                .hasMessageContaining("the natives jar: the one for hollow is incomplete: it was built without apt\n");
    }
}
