package dev.fimg.capi;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.fimg.Diagnostics;
import dev.fimg.testing.Program;
import java.lang.reflect.Method;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CoverageTest {
    @Test
    void theTestsOfThisPackageCallEveryFunction() {
        Set<String> called = new ClassFileImporter()
                .importPath(Program.ROOT.resolve("tests/target/test-classes/dev/fimg/capi")).stream()
                        .flatMap(type -> type.getAccessesFromSelf().stream())
                        .filter(access -> access.getTargetOwner().isEquivalentTo(FreeImage.class))
                        .map(access -> access.getName())
                        .collect(Collectors.toSet());
        Set<String> functions = Stream.of(FreeImage.class.getMethods())
                .map(Method::getName)
                .filter(name -> name.startsWith("FreeImage_"))
                .collect(Collectors.toSet());
        assertThat(functions).hasSize(251).isSubsetOf(called);
    }

    @Test
    void theLibraryIsTheOneThatWasAskedFor() {
        assertThat(Diagnostics.libraryPath()).endsWith(System.getProperty("fimg.library", "libfreeimage.so.3"));
    }
}
