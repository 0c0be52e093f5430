package dev.fimg.cli;

import dev.fimg.batch.Batch;
import dev.fimg.batch.Destination;
import dev.fimg.batch.Input;
import dev.fimg.batch.Outcome;
import dev.fimg.batch.Recipe;
import dev.fimg.batch.Sandbox;
import dev.fimg.format.Formats;
import dev.fimg.io.Sink;
import dev.fimg.io.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

@Command(
        name = "convert",
        description = "Convert and resize images, on all cores.",
        customSynopsis = "fimg convert INPUT... -o OUT [options]",
        footer = "%nExit status: 0, 1 if any file failed, 2 for bad usage.")
final class ConvertCommand implements Callable<Integer> {
    private final Console console;
    private final Isolation isolation;

    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(paramLabel = "INPUT", description = Inputs.DESCRIPTION)
    private List<String> arguments = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            description = "A folder; a file with an image's extension, for one input; or - for stdout.")
    private String output = "";

    @Option(
            names = "--recipe",
            paramLabel = "FILE",
            description = "A stored recipe. Its ops run first, and other options override its settings.")
    private @Nullable Path recipe;

    @Option(
            names = "--name",
            paramLabel = "TEMPLATE",
            description = "Output names, from {name}, {ext}, {page}, {width} and {height}. Default: {name}.{ext}")
    private @Nullable String template;

    @Option(names = "--overwrite", description = "Replace existing outputs. Default: skip them, so a rerun resumes.")
    private boolean overwrite;

    @Option(names = "--from-list", paramLabel = "FILE", description = "More inputs, by line or NUL; - for stdin.")
    private @Nullable String list;

    @Option(names = "--jobs", paramLabel = "N", description = "Files at once. Default: enough for all cores.")
    private @Nullable Integer jobs;

    @Option(names = "--report", paramLabel = "FILE", description = "Write a line of JSON for each input; - for stdout.")
    private @Nullable String report;

    @Option(names = "--dry-run", description = "Write no image; list what would be written.")
    private boolean dryRun;

    @Option(names = "--quiet", description = "Print errors only.")
    private boolean quiet;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "The most time for one file. Default: 120.")
    private @Nullable Double timeout;

    @Option(
            names = Isolation.OFF,
            description = "Decode in this process, where a crash ends the run and nothing times out.")
    private boolean inProcess;

    ConvertCommand(Console console, Isolation isolation) {
        this.console = console;
        this.isolation = isolation;
    }

    @Override
    public Integer call() throws IOException {
        requireCoherentStreams();
        ParseResult parsed = Objects.requireNonNull(spec).commandLine().getParseResult();
        Batch batch;
        List<Input> inputs = new ArrayList<>(Inputs.find(arguments, console));
        try {
            if (list != null) {
                inputs.addAll(Input.listedIn(isStandard(list) ? Inputs.stdin(console) : Source.of(Path.of(list))));
            }
            batch = Batch.of(
                    RecipeOptions.apply(parsed, recipe == null ? Recipe.of() : Recipe.read(recipe)),
                    destination(inputs));
        } catch (IOException unreadableListOrRecipe) {
            throw new IllegalArgumentException(unreadableListOrRecipe.getMessage(), unreadableListOrRecipe);
        }
        batch = (jobs == null ? batch : batch.withJobs(jobs))
                .withOverwrite(overwrite)
                .withFilePerPage(RecipeOptions.wantsFilePerPage(parsed))
                .withDryRun(dryRun);
        batch = inProcess ? batch : batch.withSandbox(sandbox());
        boolean listsOutputs = dryRun && !isStandard(report);
        try (Report lines = new Report(report, console);
                Progress progress = new Progress(console, quiet, listsOutputs)) {
            Batch.Summary summary = batch.run(inputs, new Batch.Listener() {
                @Override
                public void started(int total) throws IOException {
                    lines.open();
                    progress.start(total);
                }

                @Override
                public void finished(Outcome outcome) throws IOException {
                    lines.add(outcome);
                    progress.add(outcome);
                }
            });
            progress.summarise(summary, dryRun);
            return summary.failed() == 0 ? Main.OK : Main.FAILED;
        }
    }

    private Sandbox sandbox() throws IOException {
        if (timeout != null && !(timeout >= 0.001)) {
            throw new IllegalArgumentException("--timeout must be above 0 seconds, was " + timeout);
        }
        return timeout == null
                ? isolation.sandbox()
                : isolation.sandbox().withTimeout(Duration.ofMillis((long) (timeout * 1000)));
    }

    private void requireCoherentStreams() {
        if (inProcess && timeout != null) {
            throw new IllegalArgumentException("--timeout needs a worker to stop; leave out " + Isolation.OFF);
        }
        if (arguments.isEmpty() && list == null) {
            throw new IllegalArgumentException("there is no input; name files or folders, or give --from-list");
        }
        if (isStandard(list) && arguments.contains(Inputs.STANDARD_STREAM)) {
            throw new IllegalArgumentException("stdin cannot hold both an image and the list; put one in a file");
        }
        if (isStandard(output) && isStandard(report)) {
            throw new IllegalArgumentException("stdout cannot hold both the image and the report; put one in a file");
        }
        if (output.isEmpty()) {
            throw new IllegalArgumentException("-o is empty; use . for the working folder");
        }
    }

    private Destination destination(List<Input> inputs) {
        Path path = Path.of(output);
        if (!isStandard(output) && !namesOneFile(path, inputs)) {
            return template == null ? Destination.folder(path) : Destination.folder(path, template);
        }
        if (template != null) {
            throw new IllegalArgumentException("--name names the files in a folder, and '" + output + "' is no folder");
        }
        return isStandard(output)
                ? Destination.sink(Sink.of(console.bytesOut()).named("stdout"))
                : Destination.file(path);
    }

    /** A folder or a glob that happens to give one file is still many inputs, so that scripts get one layout. */
    private boolean namesOneFile(Path path, List<Input> inputs) {
        boolean oneInput =
                list == null && inputs.size() == 1 && inputs.get(0).root().isEmpty();
        return oneInput && Formats.byFileName(output).isPresent() && !Files.isDirectory(path);
    }

    private static boolean isStandard(@Nullable String name) {
        return Inputs.STANDARD_STREAM.equals(name);
    }
}
