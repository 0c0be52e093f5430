package dev.fimg.cli;

import dev.fimg.batch.Input;
import dev.fimg.io.Source;
import java.util.List;

/** The INPUT arguments that the commands share. */
final class Inputs {
    static final String STANDARD_STREAM = "-";
    static final String DESCRIPTION = "Files, folders (with all below them), quoted globs, or - for stdin.";

    private Inputs() {}

    static List<Input> find(List<String> arguments, Console console) {
        return arguments.stream()
                .distinct()
                .flatMap(argument -> argument.equals(STANDARD_STREAM)
                        ? List.of(Input.of(stdin(console))).stream()
                        : Input.find(argument).stream())
                .toList();
    }

    static Source stdin(Console console) {
        return Source.of(console.in()).named("stdin");
    }
}
