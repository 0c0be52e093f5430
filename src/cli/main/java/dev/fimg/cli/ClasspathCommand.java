package dev.fimg.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;

@Command(name = "classpath", description = "Print the library's class path, for jshell and single-file scripts.")
final class ClasspathCommand implements Runnable {
    private final Console console;

    ClasspathCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        console.print(Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path"))
                .map(entry -> Path.of(entry).toAbsolutePath())
                .filter(entry -> !String.valueOf(entry.getFileName()).matches("(fimg-cli|picocli).*"))
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator)));
    }
}
