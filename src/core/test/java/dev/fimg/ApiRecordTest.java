package dev.fimg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fimg.testing.ApiListing;
import dev.fimg.testing.ApiRecord;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The check of the API promise fails when it should. */
class ApiRecordTest {
    private static final String RELEASED = "class Base { public void inherited() {} }"
            + " public abstract class A extends Base implements Cloneable { public A() {}"
            + " public static final int SIZE = 1; public static long sum(int... terms) { return 0; }"
            + " public java.util.List<String> names() { return null; } }";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "public void inherited|void inherited",
                "implements Cloneable|''",
                "public A()|A()",
                "SIZE|COUNT",
                "static long|static int",
                "static long|long",
                "int... terms|int[] terms",
                "terms)|terms) throws Exception",
                "List<String>|List<Object>",
                "public java|public final java",
                "public A() {}|public A() {} public abstract void more();"
            })
    void aBreakFailsEvenWhileRecording(String before, String after) throws Exception {
        Path file = folder.resolve("api.txt");
        ApiRecord.check(file, listing(RELEASED), true);
        List<String> changed = listing(RELEASED.replace(before, after));
        assertThatThrownBy(() -> ApiRecord.check(file, changed, true)).hasMessageContaining("removed or changed");
    }

    @Test
    void anAdditionMustBeRecorded() throws Exception {
        Path file = folder.resolve("api.txt");
        ApiRecord.check(file, listing(RELEASED), true);
        List<String> grown = listing(RELEASED.replace("public A() {}", "public A() {} public A(int size) {}"));
        assertThatThrownBy(() -> ApiRecord.check(file, grown, false)).hasMessageContaining("A: new(int)");
        ApiRecord.check(file, grown, true);
        assertThat(Files.readAllLines(file)).contains("A: new(int)", "A: new()");
    }

    private List<String> listing(String source) throws IOException, ClassNotFoundException {
        Path classes = Files.createTempDirectory(folder, "classes");
        Path file = Files.writeString(classes.resolve("A.java"), source);
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", file.toString()))
                .isZero();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
            return ApiListing.of(List.of(loader.loadClass("A")));
        }
    }
}
