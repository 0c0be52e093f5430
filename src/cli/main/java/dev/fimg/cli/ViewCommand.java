package dev.fimg.cli;

import dev.fimg.batch.Input;
import dev.fimg.batch.Recipe;
import dev.fimg.desktop.Viewer;
import dev.fimg.format.LoadOptions;
import dev.fimg.io.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "view",
        description = "Show images in a window, where ? lists the keys.",
        footer = "%nExit status: 0, 1 if a file failed or there is no display, 2 for bad usage.")
final class ViewCommand implements Callable<Integer> {
    private final Console console;
    private final Isolation isolation;

    @Parameters(paramLabel = "INPUT", arity = "1..*", description = Inputs.DESCRIPTION)
    private List<String> arguments = new ArrayList<>();

    @Option(names = "--lenient", description = "Show what can be read of a damaged file.")
    private boolean lenient;

    @Option(names = "--max-pixels", paramLabel = "N", description = "The largest image to read. Default: 268435456.")
    private @Nullable String maxPixels;

    @Option(names = Isolation.OFF, description = "Decode in this process, where a crash ends the viewer.")
    private boolean inProcess;

    ViewCommand(Console console, Isolation isolation) {
        this.console = console;
        this.isolation = isolation;
    }

    @Override
    public Integer call() throws IOException {
        Recipe limited = maxPixels == null ? Recipe.of() : Recipe.of().with("max-pixels", maxPixels);
        LoadOptions options = limited.loadOptions().withLenient(lenient);
        List<Input> inputs = Inputs.find(arguments, console);
        List<IOException> missing = missing(inputs);
        if (!missing.isEmpty() && missing.size() == inputs.size()) {
            return report(missing);
        }
        Viewer viewer = Viewer.of(inputs).withOptions(options);
        try {
            return report((inProcess ? viewer : viewer.withSandbox(isolation.sandbox())).run());
        } catch (UnsupportedOperationException noDisplay) {
            console.error(String.valueOf(noDisplay.getMessage()));
            return Main.FAILED;
        } catch (InterruptedException controlC) {
            Thread.currentThread().interrupt();
            return Main.FAILED;
        }
    }

    private static List<IOException> missing(List<Input> inputs) {
        List<IOException> problems = new ArrayList<>();
        for (Input input : inputs) {
            try {
                Source source = input.source();
                // Opening words the error. A pipe that exists is left alone, since it can be read only once.
                if (source.file().filter(file -> !Files.isReadable(file)).isPresent()) {
                    source.open().close();
                }
            } catch (IOException e) {
                problems.add(e);
            }
        }
        return problems;
    }

    private int report(List<IOException> failures) {
        failures.forEach(failure -> console.error(String.valueOf(failure.getMessage())));
        return failures.isEmpty() ? Main.OK : Main.FAILED;
    }
}
