package dev.fimg.cli;

import dev.fimg.format.Format;
import dev.fimg.format.Formats;
import picocli.CommandLine.Command;

@Command(name = "formats", description = "List the formats, and which this build reads and writes.")
final class FormatsCommand implements Runnable {
    private static final String ROW = "%-7s %-5s %-6s %-32s %s";

    private final Console console;

    FormatsCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        console.print(ROW.formatted("FORMAT", "READ", "WRITE", "DESCRIPTION", "EXTENSIONS"));
        for (Format format : Formats.all()) {
            console.print(ROW.formatted(
                    format.name(),
                    Formats.canRead(format) ? "yes" : "no",
                    Formats.canWritePages(format) ? "pages" : Formats.canWrite(format) ? "yes" : "no",
                    format.description(),
                    String.join(" ", format.extensions())));
        }
    }
}
