package dev.fimg.platform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.Fimg;
import dev.fimg.cli.Main;
import dev.fimg.oracle.Corpus;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Corpus files of every format, converted by the command in different JVMs. */
final class Spread {
    /** The names of the outputs, and what the command said of the files that have none. */
    record Converted(Path folder, Set<String> names, List<String> errors) {
        double differenceFrom(Converted other, String name) throws IOException {
            return Picture.take(Fimg.load(folder.resolve(name)))
                    .meanDifference(Picture.take(Fimg.load(other.folder.resolve(name))));
        }
    }

    private final Path folder;

    /** Takes the files up to this size. Each one's name starts with its format, and no two outputs can share one. */
    Spread(Path folder, long largest) throws IOException {
        this.folder = folder;
        Path inputs = Files.createDirectory(folder.resolve("in"));
        for (Path file : Corpus.files()) {
            if (Files.size(file) <= largest) {
                String name = file.getFileName().toString();
                Files.copy(
                        file,
                        inputs.resolve(file.getParent().getFileName() + "-" + name.replace('.', '-')
                                + name.substring(name.lastIndexOf('.'))));
            }
        }
    }

    Converted convert(Program java, String outputs, String options) {
        Program.Run run = java.with(Main.class.getName(), "convert", "in", "-o", outputs, "--quiet")
                .with(List.of(options.split(" ")))
                .in(folder)
                .run();
        assertThat(run.status()).as(run.out() + run.err()).isBetween(0, 1);
        assertThat(run.err().lines()).allMatch(line -> line.startsWith("fimg: "));
        Path results = folder.resolve(outputs);
        return new Converted(
                results,
                new TreeSet<>(List.of(results.toFile().list())),
                run.err().lines().toList());
    }
}
