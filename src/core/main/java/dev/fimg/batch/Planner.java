package dev.fimg.batch;

import dev.fimg.format.Format;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Turns inputs into jobs. Names are settled here, in the inputs' order, so every run gives the same ones. */
final class Planner {
    private final Recipe recipe;
    private final Destination destination;
    private final OutputNames names;
    private final boolean overwrite;
    private final Map<Path, Path> realFolders = new HashMap<>();

    Planner(Recipe recipe, Destination destination, OutputNames names, boolean overwrite) {
        this.recipe = recipe;
        this.destination = destination;
        this.names = names;
        this.overwrite = overwrite;
    }

    List<Job> plan(List<Input> inputs) {
        List<Job> jobs = new ArrayList<>();
        Set<Object> seen = new HashSet<>();
        for (Input input : inputs) {
            if (seen.add(identity(input)) && !isEarlierOutput(input)) {
                boolean stray = input.isStray();
                jobs.add(
                        new Job(input, stray, stray ? null : outputFormat(input).orElse(null), false));
            }
        }
        if (destination.takesMany()) {
            // A longer name can meet yet another input's.
            for (boolean renamed = true; renamed; ) {
                renamed = separateNamesakes(jobs);
            }
            jobs.stream()
                    .filter(job -> writes(job) && names.isKnownEarly(job))
                    .forEach(job -> names.reserve(names.early(job), job));
        }
        return jobs;
    }

    /** A file that is named twice, for the same output folder, is converted once. */
    private Object identity(Input input) {
        return input.file()
                .<Object>map(file -> List.of(inRealFolder(file), input.mirroredIn(Path.of(""))))
                .orElse(input);
    }

    /** When the output folder is inside an input folder, a rerun finds its own results there. */
    private boolean isEarlierOutput(Input input) {
        if (destination.folder == null || input.root().isEmpty()) {
            return false;
        }
        Path output = real(destination.folder);
        return inRealFolder(input.file().orElseThrow()).startsWith(output)
                && !real(input.root().get()).startsWith(output);
    }

    private Optional<Format> outputFormat(Input input) {
        Optional<Format> chosen = recipe.chosenFormat(destination.outputName());
        if (chosen.isPresent() || !input.isRereadable()) {
            return chosen;
        }
        try {
            return input.detectFormat().map(format -> recipe.outputFormat(destination.outputName(), format));
        } catch (IOException reportedWhenItsJobRuns) {
            return Optional.empty();
        }
    }

    private boolean separateNamesakes(List<Job> jobs) {
        Map<Output, Set<String>> fileNames = new HashMap<>();
        Function<Job, Set<String>> rivals = job -> fileNames.computeIfAbsent(names.early(job), path -> new HashSet<>());
        for (Job job : jobs) {
            if (writes(job)) {
                rivals.apply(job).add(job.input().fileName());
            }
        }
        boolean renamed = false;
        for (int i = 0; i < jobs.size(); i++) {
            Job job = jobs.get(i);
            if (writes(job) && !job.keepsExtension() && rivals.apply(job).size() > 1 && !isOwnOutput(job)) {
                jobs.set(i, job.keepingExtension());
                renamed = true;
            }
        }
        return renamed;
    }

    /** A file that is its own output is left alone unless we overwrite; most likely an earlier run made it. */
    private boolean writes(Job job) {
        return job.format() != null && job.input().isRereadable() && (overwrite || !isOwnOutput(job));
    }

    private boolean isOwnOutput(Job job) {
        Output output = names.early(job);
        return output.file().isPresent()
                ? job.input()
                        .file()
                        .map(this::inRealFolder)
                        .equals(output.file().map(this::inRealFolder))
                : job.input().name().equals(output.toString());
    }

    private Path inRealFolder(Path file) {
        Path absolute = file.toAbsolutePath();
        Path parent = absolute.getParent();
        return parent == null ? absolute : real(parent).resolve(absolute.getFileName());
    }

    private Path real(Path folder) {
        return realFolders.computeIfAbsent(folder, path -> {
            try {
                return path.toRealPath();
            } catch (IOException notThereYet) {
                return path.toAbsolutePath().normalize();
            }
        });
    }
}
