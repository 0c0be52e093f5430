package dev.fimg.packaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.fimg.oracle.Magick;
import dev.fimg.testing.Program;
import dev.fimg.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The tar.gz, unpacked into a read-only folder with a space in its name, and run by a user who has only Java. */
class ArchiveTest {
    private static final String NAME = "fimg-" + Checkout.VERSION + "-linux-"
            + System.getProperty("os.arch").replace("amd64", "x86_64");
    private static final String JAVA_HOME = System.getProperty("java.home");

    @TempDir
    static Path folder;

    private static Path top;
    private static Path fimg;
    private static Path work;

    @BeforeAll
    static void unpack() throws IOException {
        Path archive = Program.ROOT.resolve("dist/archive/target/" + NAME + ".tar.gz");
        assumeTrue(Files.exists(archive) || System.getenv("CI") != null, "mvn package makes the archive");
        Path programs = Files.createDirectory(folder.resolve("my programs"));
        Program.of("tar", "-xf", archive, "-C", programs).succeed();
        assertThat(programs.toFile().list()).containsExactly(NAME);
        top = programs.resolve(NAME).toRealPath();
        fimg = top.resolve("bin/fimg");
        work = Files.createDirectory(folder.resolve("work"));
        Samples.write(work.resolve("a b.png"), 40, 20);
        Program.of("chmod", "-R", "a+rwX", folder).succeed();
        Program.of("chmod", "-R", "a-w", programs).succeed();
    }

    @AfterAll
    static void allowRemoval() {
        Program.of("chmod", "-R", "u+w", folder).succeed();
    }

    /** With only these variables. Root could write anywhere, so it becomes a user who has no account. */
    private static Program user(String... variables) {
        Program program = Program.of("env", "-i", "PATH=/usr/bin:/bin", "JAVA_HOME=" + JAVA_HOME)
                .with("FIMG_JAVA_OPTS=-Duser.home=? -Djava.io.tmpdir=" + work, List.of(variables))
                .in(work);
        return System.getProperty("user.name").equals("root")
                ? program.under("setpriv", "--reuid=54321", "--regid=54321", "--clear-groups")
                : program;
    }

    private static void assertConverts(Program command, String output) {
        Program.Run run =
                command.with("convert", "a b.png", "-o", output, "--quiet").succeed();
        assertThat(run.out() + run.err()).isEmpty();
        assertThat(Magick.read(work.resolve(output)).meanDifference(Magick.read(work.resolve("a b.png"))))
                .isZero();
    }

    @Test
    void itRunsThroughAChainOfLinksWithNoHome() throws IOException {
        Path links = Files.createDirectories(folder.resolve("deep/links"));
        Files.createSymbolicLink(links.resolve("relative"), links.toRealPath().relativize(fimg));
        Files.createSymbolicLink(folder.resolve("linked folder"), links);
        Files.createSymbolicLink(work.resolve("absolute"), folder.resolve("linked folder/relative"));
        assertConverts(user().with("./absolute"), "linked.tif");
    }

    @Test
    void aMissingHomeIsNotCreated() {
        assertThat(user("HOME=" + work.resolve("gone"))
                        .with(fimg, "doctor")
                        .succeed()
                        .out())
                .contains("From:      the natives jar");
        assertThat(work.resolve("gone")).doesNotExist();
    }

    @Test
    void aHomeKeepsTheClassDataForLaterStarts() {
        user().with("mkdir", "my home").succeed();
        String home = "HOME=" + work.resolve("my home");
        // JDK 17 archives no class of a jar that has a space in its path.
        user().with("cp", "-Rp", top, "plain").succeed();
        assertConverts(user(home).with("plain/bin/fimg"), "first.bmp");
        assertThat(user(home, "FIMG_JAVA_OPTS=-Xlog:class+load")
                        .with("plain/bin/fimg", "--version")
                        .succeed()
                        .out())
                .contains("dev.fimg.cli.Main source: shared objects file", "fimg " + Checkout.VERSION);
        assertThat(work.resolve("my home/.cache/fimg/classes").toFile().list()).hasSize(1);
    }

    @Test
    void theClasspathRunsAScript() throws IOException {
        Files.writeString(work.resolve("Origin.java"), """
                class Origin {
                    public static void main(String[] args) {
                        System.out.print(dev.fimg.Diagnostics.libraryOrigin());
                    }
                }
                """);
        String classpath = user().with(fimg, "classpath").succeed().out().strip();
        assertThat(classpath.split(":")).allMatch(jar -> jar.startsWith(top + "/lib/"));
        assertThat(Program.of(JAVA_HOME + "/bin/java", "-cp", classpath, work.resolve("Origin.java"))
                        .succeed()
                        .out())
                .isEqualTo("the natives jar");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.8.0_392", "11.0.21", "16"})
    void anOldJavaIsNamed(String version) throws IOException {
        Path java = Files.createDirectories(work.resolve(version + "/bin")).resolve("java");
        Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"" + version + "\" 2023-10-17' >&2\n");
        assertThat(java.toFile().setExecutable(true, false)).isTrue();
        Program.Run run = user("JAVA_HOME=" + work.resolve(version)).with(fimg).run();
        assertThat(run.status()).isOne();
        assertThat(run.err()).contains("Java 17 or later is needed", "is " + version + ";");
    }

    @Test
    void aMissingJavaIsExplained() {
        assertThat(user("JAVA_HOME=", "PATH=" + work).with(fimg).run().err()).contains("put java on the PATH");
        assertThat(user("JAVA_HOME=" + work).with(fimg).run().err()).contains(work + ", which has no bin/java");
    }

    @Test
    void theManualAndTheCompletionHaveEveryOptionOfTheHelp() {
        List<String> options = Pattern.compile("--[a-z-]+")
                .matcher(user().with(fimg, "convert", "--help").succeed().out())
                .results()
                .map(MatchResult::group)
                .toList();
        assertThat(options).contains("--fit", "--output");

        Program.Run manual = Program.of("groff", "-man", "-ww", "-Tascii", "-P-cbou", top + "/share/man/man1/fimg.1")
                .succeed();
        assertThat(manual.err()).isEmpty();
        assertThat(manual.out()).contains(options).contains("fimg doctor", "50% work");

        String complete = """
                . "$0"; COMP_WORDS=(fimg convert --) COMP_CWORD=2 COMP_LINE='fimg convert --'
                _complete_fimg; printf '%s\\n' "${COMPREPLY[@]}"
                """;
        Program.Run offered = Program.of("bash", "-c", complete, top + "/share/bash-completion/completions/fimg")
                .succeed();
        assertThat(offered.out().lines()).containsAll(options);
    }

    @Test
    void theNoticeCoversEveryBundledFile() throws IOException {
        String notice = Files.readString(top.resolve("NOTICE"));
        List<String> jars = List.of(top.resolve("lib").toFile().list());
        assertThat(jars).filteredOn(jar -> jar.startsWith("fimg-natives")).hasSize(1);
        List<String> files = Program.of("sh", "-c", "ls; \"$0/bin/jar\" -tf fimg-natives*", JAVA_HOME)
                .in(top.resolve("lib"))
                .succeed()
                .out()
                .lines()
                .map(entry -> entry.substring(entry.lastIndexOf('/') + 1))
                .filter(file -> file.matches("(?!fimg).*\\.jar|.*\\.so\\.\\d+"))
                .toList();
        assertThat(files)
                .hasSizeGreaterThan(10)
                .allSatisfy(file -> assertThat(notice)
                        .containsPattern(Pattern.quote(file)
                                + "\n  Version: \\d.*\n  Licence: (?!not classified).+\n  Terms: .+\n  Source: .+"));
        assertThat(notice).containsPattern("libjbig.*\n.*\n  Licence: GPL-2.0-or-later");
        Pattern.compile("licences/\\S+|LICENSE")
                .matcher(notice)
                .results()
                .forEach(terms -> assertThat(top.resolve(terms.group())).isNotEmptyFile());
    }
}
