package dev.fimg.internal.natives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fimg.internal.natives.Host.Family;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The search as each platform makes it, with the real FreeImage placed under one name. */
class HostTest {
    @TempDir
    Path cache;

    private LibrarySearch.Found find(Family family, String processor, String installed) {
        return new LibrarySearch(
                        null,
                        null,
                        new Host(family, processor),
                        new NativesJar(Host.CURRENT.platform(), List.of(cache)),
                        name -> SharedLibraries.open(
                                name.equals(installed) ? Linker.library().path() : "/nowhere/" + name))
                .find();
    }

    @ParameterizedTest
    @CsvSource({
        "MACOS, aarch64, freeimage, 0",
        "MACOS, aarch64, /opt/homebrew/lib/libfreeimage.dylib, 1",
        "MACOS, x86-64, /usr/local/lib/libfreeimage.dylib, 2",
        "MACOS, x86-64, /opt/local/lib/libfreeimage.dylib, 3",
        "WINDOWS, x86-64, FreeImage, 0",
        "WINDOWS, aarch64, libfreeimage-3, 2",
        "MUSL, x86-64, libfreeimage.so.3, 0",
        "GLIBC, riscv64, libfreeimage.so.3, 0",
        "OTHER, x86-64, libfreeimage.so.3, 0"
    })
    void theSystemServesAndTheJarIsLeftAlone(Family family, String processor, String installed, int triedBefore) {
        LibrarySearch.Found found = find(family, processor, installed);
        assertThat(found.origin()).isEqualTo("the system's " + installed);
        assertThat(found.failures()).hasSize(triedBefore);
        assertThat(cache).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource({
        "MACOS, aarch64, brew install freeimage",
        "WINDOWS, x86-64, FreeImage.dll in a folder on the PATH",
        "WINDOWS, x86, use a 64-bit JVM",
        "MUSL, aarch64, apk add freeimage",
        "GLIBC, ppc64le, Install FreeImage (apt install"
    })
    void aFailureGivesThatPlatformsRemedy(Family family, String processor, String remedy) {
        assertThatThrownBy(() -> find(family, processor, "nothing"))
                .isInstanceOf(UnsatisfiedLinkError.class)
                .hasMessageContaining(remedy)
                .hasMessageNotContaining("dev.fimg:fimg-natives");
    }

    @Test
    void onlyGlibcHasThePlatformOfANativesJar() {
        assertThat(new Host(Family.GLIBC, "x86-64").platform()).isEqualTo("linux-x86_64");
        assertThat(new Host(Family.GLIBC, "aarch64").howToGetFreeImage()).contains(":fimg-natives-linux-aarch64,");
        assertThat(new Host(Family.MUSL, "x86-64").platform()).isEqualTo("linux-musl-x86_64");
    }

    @ParameterizedTest
    @CsvSource({
        "/usr/lib/x86_64-linux-gnu/libc.so.6, GLIBC",
        "/usr/lib64/libc-2.28.so, GLIBC",
        "/lib/ld-musl-aarch64.so.1, MUSL",
        "/usr/lib/x86_64-linux-musl/libc.so, MUSL"
    })
    void theCLibraryIsTheOneInTheProcess(String file, Family family) {
        String maps = "1000-2000 r-xp 00000000 fe:00 7 /opt/musl-tools/jdk/bin/java\n3000-4000 r-xp 00000000 fe:00 8 ";
        assertThat(Host.linuxThatMaps(maps + file + "\n")).isEqualTo(family);
    }
}
