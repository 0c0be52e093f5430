package dev.fimg.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.AutoComplete;
import picocli.CommandLine;

/** Writes the archive's man page and shell completion, from the command's own options. */
final class ShellFiles {
    private ShellFiles() {}

    /** The argument is the {@code share} folder to fill. */
    public static void main(String[] args) throws IOException {
        Path share = Path.of(args[0]);
        try (Isolation unused = new Isolation(List.of())) {
            CommandLine command = Main.command(Console.system(), unused);
            write(share.resolve("man/man1"), "fimg.1", ManPage.of(command.getCommandSpec()));
            write(share.resolve("bash-completion/completions"), "fimg", AutoComplete.bash("fimg", command));
        }
    }

    private static void write(Path folder, String name, String text) throws IOException {
        Files.writeString(Files.createDirectories(folder).resolve(name), text);
    }
}
